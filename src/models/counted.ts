import type { Atom } from "../logic/clause.ts";
import { isCountable } from "../logic/countable.ts";
import type { ModelsGoal } from "../logic/goal.ts";
import type { Lowering } from "../logic/lowered.ts";
import { isRelation, OPPOSITES } from "../logic/print.ts";
import type { Problem } from "../logic/problem.ts";
import { BOOL, isConstant, subtermsOf, type Term, type TermTable } from "../logic/term.ts";
import type { Projection } from "./enumerate.ts";

/**
 * The projection in the problem's own atoms and constants, so that a derivation counts what `solve --all` does.
 * Nothing if the encoding has left one of its terms without a counterpart. `table` holds the projection's terms.
 */
export function countedIn(
  problem: Problem,
  { terms }: Projection,
  table: TermTable,
  lowerings: readonly Lowering[],
): ModelsGoal | undefined {
  const meanings = new Map(problem.definitions.map(({ constant, meaning }) => [constant, meaning]));
  const images = new Map<Term, Term>();
  /** The term as the input has it, without the constants of the encoding. */
  const imageOf = (root: Term): Term => {
    for (const term of images.has(root) ? [] : subtermsOf([root])) {
      const args = term.args.map((arg) => images.get(arg) as Term);
      images.set(term, images.get(term) ?? table.withArgs(term, args));
    }
    return images.get(root) as Term;
  };
  // A meaning mentions only constants that were defined before it.
  for (const [constant, meaning] of meanings) images.set(constant, imageOf(meaning));

  const atomsByImage = new Map<Term, Atom>();
  for (let atom = problem.atomCount; atom > 0; atom--) {
    const term = problem.atoms.get(atom);
    if (term && meanings.has(term)) continue;
    atomsByImage.set(term ? imageOf(term) : table.apply(`${atom}`, [], BOOL), atom);
  }
  const below = subtermsOf(problem.atoms.values()).filter(isCountable);
  const constantsByImage = new Map(below.map((term) => [imageOf(term), term]));
  const bitsByWord = new Map(lowerings.flatMap(({ parts }) => [...(parts?.(Infinity) ?? [])]));

  const atoms = new Set<Atom>();
  const constants: Term[] = [];
  for (const written of terms) {
    const bits = bitsByWord.get(written);
    if (bits && !bits.every(isConstant)) return undefined;
    for (const term of bits?.map((bit) => table.withArgs(bit, [])) ?? [written]) {
      const opposite = isRelation(term.op) ? table.build(OPPOSITES[term.op], term.args) : term;
      const atom = atomsByImage.get(term) ?? atomsByImage.get(opposite);
      const constant = constantsByImage.get(term);
      if (atom) atoms.add(atom);
      else if (constant) constants.push(constant);
      else return undefined;
    }
  }
  return { kind: "models", atoms: [...atoms].sort((a, b) => a - b), constants };
}
