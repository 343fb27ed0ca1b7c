import type { Atom } from "../../logic/clause.ts";
import type { Problem } from "../../logic/problem.ts";
import { BOOL, isConstant, type Term } from "../../logic/term.ts";

export type EufAtoms = ReadonlyMap<Atom, Term>;

const cache = new WeakMap<Problem, { readonly atomCount: number; readonly atoms: EufAtoms }>();

/**
 * The atoms that mean something to EUF. A Bool constant is plain propositional, unless it is an
 * argument or two atoms stand for it. The result is the same object until the problem grows.
 */
export function eufAtomsOf(problem: Problem): EufAtoms {
  const known = cache.get(problem);
  if (known?.atomCount === problem.atomCount) return known.atoms;
  const atoms = findAtoms(problem);
  cache.set(problem, { atomCount: problem.atomCount, atoms });
  return atoms;
}

function findAtoms({ atoms, terms }: Problem): EufAtoms {
  const mentions = new Int32Array(terms.length);
  const visited = new Uint8Array(terms.length);
  const todo = [...atoms.values()];
  for (const term of todo) mentions[term.id]++;
  for (let term = todo.pop(); term; term = todo.pop()) {
    if (visited[term.id]) continue;
    visited[term.id] = 1;
    for (const arg of term.args) {
      if (arg.sort === BOOL) mentions[arg.id]++;
      todo.push(arg);
    }
  }

  const eufAtoms = new Map<Atom, Term>();
  for (const [atom, term] of atoms) if (!isConstant(term) || mentions[term.id] > 1) eufAtoms.set(atom, term);
  return eufAtoms;
}
