import type { Atom, Clause, Literal } from "../../logic/clause.ts";
import { growthOf } from "../../logic/growth.ts";
import { type Phrase, say } from "../../logic/phrase.ts";
import type { Problem } from "../../logic/problem.ts";

/** s = t ∨ s < t ∨ s > t */
export function trichotomyOf(problem: Problem, equality: Atom): Clause {
  const { table, atomFor } = growthOf(problem);
  const sides = problem.atoms.get(equality)?.args;
  return [equality, atomFor(table.build("<", sides)), atomFor(table.build(">", sides))];
}

/** The equalities whose split would leave no choice, since the literals deny both s < t and s > t. */
export function withNoCaseLeft(
  problem: Problem,
  equalities: readonly Atom[],
  literals: readonly Literal[],
): Atom[] {
  const keyOf = (atom: Atom, relation?: string): string => {
    const term = problem.atoms.get(atom);
    return `${relation ?? term?.op} ${term?.args.map(({ id }) => id)}`;
  };
  const denied = new Set(literals.filter((literal) => literal < 0).map((literal) => keyOf(-literal)));
  return equalities.filter((atom) => denied.has(keyOf(atom, "<")) && denied.has(keyOf(atom, ">")));
}

export function explainSplit(problem: Problem, clause: Clause): Phrase {
  const equality = clause.find((literal) => problem.atoms.get(literal)?.op === "=");
  if (equality === undefined) return say`Each case of ${{ clause }} is an edge of the constraint graph.`;
  return say`${{ literal: -equality }} is no edge of the constraint graph, and the graph's solution makes its two sides equal. One side must be the smaller, and either choice is an edge.`;
}
