import type { Atom } from "./clause.ts";
import type { Problem } from "./problem.ts";
import { type Term, TermTable } from "./term.ts";

/**
 * Splitting on demand brings new atoms, so a problem's terms and atoms may grow. They are only ever
 * appended: a number keeps its meaning, and all that was derived from the smaller problem stays true.
 */
export interface Growth {
  /** Makes terms that join the problem. */
  readonly table: TermTable;
  /** The number of an atom, which joins the problem if it is new. Its Bool subterms must be atoms already. */
  atomFor(term: Term): Atom;
}

const growths = new WeakMap<Problem, Growth>();

export function growthOf(problem: Problem): Growth {
  const known = growths.get(problem);
  if (known) return known;
  const growing: { -readonly [Key in keyof Problem]: Problem[Key] } = problem;
  const atoms = new Map(problem.atoms);
  const table = new TermTable(problem.terms);
  // Other problems may share these, and must not grow along.
  growing.terms = table.terms;
  growing.atoms = atoms;
  const numbers = new Map([...problem.atoms].map(([atom, term]) => [term, atom]));
  const atomFor = (term: Term): Atom => {
    const atom = numbers.get(term) ?? ++growing.atomCount;
    numbers.set(term, atom);
    atoms.set(atom, term);
    return atom;
  };
  growths.set(problem, { table, atomFor });
  return { table, atomFor };
}

/** The same problem, but free to grow without the original. */
export const copyOf = (problem: Problem): Problem => ({
  ...problem,
  terms: problem.terms.slice(),
  atoms: new Map(problem.atoms),
});
