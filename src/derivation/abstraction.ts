import { isNewAtom, withoutNewAtoms } from "../kernel/vocabulary.ts";
import { subscript } from "../logic/print.ts";
import type { Definition, Problem } from "../logic/problem.ts";
import { BOOL, TermTable } from "../logic/term.ts";
import { theoryOf } from "../theories/registry.ts";

/** A goal that speaks of values means nothing without the theory. It goes, with the atoms that it brought. */
function withoutValueGoal(problem: Problem): Problem {
  const { goal } = problem;
  if (!goal) return problem;
  const countsAtoms =
    goal.kind === "models" &&
    goal.constants.length === 0 &&
    !goal.atoms.some((atom) => isNewAtom(problem, atom));
  return countsAtoms ? problem : { ...withoutNewAtoms(problem), goal: undefined };
}

/** The same clauses, with each theory atom replaced by a propositional one: P₁, P₂, …. */
export function abstractionOf(given: Problem): Problem {
  const problem = withoutValueGoal(given);
  const theory = theoryOf(problem);
  if (!theory) return problem;
  const table = new TermTable(problem.terms);
  const taken = new Set(problem.terms.map((term) => term.name));
  const atoms = new Map(problem.atoms);
  const definitions: Definition[] = [...problem.definitions];
  for (const atom of theory.atoms) {
    const meaning = problem.atoms.get(atom);
    let name = `P${subscript(atom)}`;
    while (taken.has(name)) name += "′";
    const constant = table.apply(name, [], BOOL);
    atoms.set(atom, constant);
    if (meaning) definitions.push({ constant, meaning });
  }
  return { ...problem, terms: table.terms, atoms, definitions };
}
