import { subscript } from "../logic/print.ts";
import type { Definition, Problem } from "../logic/problem.ts";
import { BOOL, TermTable } from "../logic/term.ts";
import { theoryOf } from "../theories/registry.ts";

/** The same clauses, with each theory atom replaced by a propositional one: P₁, P₂, …. */
export function abstractionOf(problem: Problem): Problem {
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
