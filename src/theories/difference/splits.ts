import type { Atom, Clause, Literal } from "../../logic/clause.ts";
import { type Phrase, say } from "../../logic/phrase.ts";
import type { Problem } from "../../logic/problem.ts";
import type { Term } from "../../logic/term.ts";
import { findInequality } from "../inequalities.ts";

/** The equalities whose split would leave no choice, since the literals deny both s < t and s > t. */
export function withNoCaseLeft(
  problem: Problem,
  equalities: readonly Atom[],
  literals: readonly Literal[],
): Atom[] {
  const stack = new Set(literals);
  const isDenied = (lesser: Term, greater: Term): boolean =>
    stack.has(-(findInequality(problem, { lesser, greater, isStrict: true }) ?? 0));
  return equalities.filter((atom) => {
    const [left, right] = (problem.atoms.get(atom) as Term).args;
    return isDenied(left, right) && isDenied(right, left);
  });
}

export function explainSplit(problem: Problem, clause: Clause): Phrase {
  const equality = clause.find((literal) => problem.atoms.get(literal)?.op === "=");
  if (equality === undefined) return say`Each case of ${{ clause }} is an edge of the constraint graph.`;
  return say`${{ literal: -equality }} is no edge of the constraint graph, and the graph's solution makes its two sides equal. One side must be the smaller, and either choice is an edge.`;
}
