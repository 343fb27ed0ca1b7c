import { type Derivation, startDerivation } from "../../derivation/derivation.ts";
import { printClause, printLiteral } from "../../logic/print.ts";
import { propositionalProblem } from "../../logic/problem.ts";
import { TEACHING } from "../../search/settings.ts";
import type { Example } from "./example.ts";
import { JACM, lines, NIEUWENHUIS_OLIVERAS_2005 } from "./sources.ts";

const PROBLEM = propositionalProblem([
  [-9, -6, 7, -8],
  [8, 7, -5],
  [-6, 8, 4],
  [-4, -1],
  [-4, 5, 2],
  [5, 7, -3],
  [1, -2, 3],
]);

const DECISIONS = [6, -7, 9];

/** The page opens on this. Its text is printed from its clauses, so that the first screen needs no reader. */
export const FIRST_EXAMPLE: Omit<Example, "group"> = {
  id: "jacm-2.6",
  title: "Conflict graph and 1UIP",
  point: "Resolution moves the cut away from the conflict until $¬8$ alone is left of level 3.",
  credit: `${JACM}, Example 2.6; ${NIEUWENHUIS_OLIVERAS_2005}, Example 6`,
  input: lines(...PROBLEM.clauses.map((clause) => printClause(PROBLEM, clause))),
  strategy: "cdcl",
  decide: DECISIONS.map((literal) => printLiteral(PROBLEM, literal)).join(", "),
};

export function openFirstExample(): Derivation {
  const { title, strategy, input } = FIRST_EXAMPLE;
  const settings = { ...TEACHING, decide: DECISIONS };
  return startDerivation({ problem: { ...PROBLEM }, title, strategy, settings, source: { text: input } });
}
