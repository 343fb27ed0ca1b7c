import type { Atom, Clause } from "../../logic/clause.ts";
import { growthOf } from "../../logic/growth.ts";
import { type Phrase, say } from "../../logic/phrase.ts";
import type { Problem } from "../../logic/problem.ts";

/** s = t ∨ s < t ∨ s > t */
export function trichotomyOf(problem: Problem, equality: Atom): Clause {
  const { table, atomFor } = growthOf(problem);
  const sides = problem.atoms.get(equality)?.args;
  return [equality, atomFor(table.build("<", sides)), atomFor(table.build(">", sides))];
}

export function explainSplit(problem: Problem, clause: Clause): Phrase {
  const equality = clause.find((literal) => problem.atoms.get(literal)?.op === "=");
  if (equality === undefined) return say`Each case of ${{ clause }} is an edge of the constraint graph.`;
  return say`${{ literal: -equality }} is no edge of the constraint graph, and the graph's solution makes its two sides equal. One side must be the smaller, and either choice is an edge.`;
}
