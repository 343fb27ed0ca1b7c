import { type Atom, atomOf, type Literal } from "../logic/clause.ts";
import type { Problem } from "../logic/problem.ts";
import { isConstant, subtermsOf, type Term } from "../logic/term.ts";

/** The atoms that are arguments of terms, in all atoms or in those up to a number. */
export function argumentAtomsOf({ atoms, terms }: Problem, upTo = Number.POSITIVE_INFINITY): Atom[] {
  const isBelow = new Uint8Array(terms.length);
  for (const [atom, { args }] of atoms) if (atom <= upTo) for (const arg of args) isBelow[arg.id] = 1;
  for (let id = terms.length - 1; id >= 0; id--)
    if (isBelow[id]) for (const arg of terms[id].args) isBelow[arg.id] = 1;
  const found: Atom[] = [];
  for (const [atom, term] of atoms) if (isBelow[term.id]) found.push(atom);
  return found;
}

const inputCounts = new WeakMap<Problem, number>();

/**
 * The input's atoms are numbered up to this. Later ones came with a split, perhaps on another branch or in a
 * search that left no step, so they matter only to a state that holds them.
 */
export function inputAtomCount(problem: Problem): number {
  const known = inputCounts.get(problem);
  if (known !== undefined) return known;
  let count = problem.atoms.size === 0 ? problem.atomCount : 0;
  for (const clause of problem.clauses)
    for (const literal of clause) count = Math.max(count, atomOf(literal));
  for (const [atom, term] of problem.atoms) if (isConstant(term)) count = Math.max(count, atom);
  for (const atom of argumentAtomsOf(problem, count)) count = Math.max(count, atom);
  inputCounts.set(problem, count);
  return count;
}

export const isNewAtom = (problem: Problem, literal: Literal): boolean =>
  atomOf(literal) > inputAtomCount(problem);

/** A copy of the problem without the atoms that came with splits, but for those given. Numbers stay. */
export function withoutNewAtoms(problem: Problem, kept: ReadonlySet<Atom> = new Set()): Problem {
  let atomCount = inputAtomCount(problem);
  const atoms = new Map([...problem.atoms].filter(([atom]) => !isNewAtom(problem, atom) || kept.has(atom)));
  for (const atom of kept) atomCount = Math.max(atomCount, atom);
  return { ...problem, terms: problem.terms.slice(), atoms, atomCount };
}

/** The atoms in which one of the constants occurs. */
export function atomsMentioning({ atoms }: Pick<Problem, "atoms">, constants: readonly Term[]): Atom[] {
  const mentions = new Set(constants);
  for (const term of subtermsOf(atoms.values()))
    if (term.args.some((arg) => mentions.has(arg))) mentions.add(term);
  return [...atoms].flatMap(([atom, term]) => (mentions.has(term) ? [atom] : []));
}
