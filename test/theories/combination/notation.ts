import { startDerivation } from "../../../src/derivation/derivation.ts";
import { runOn } from "../../../src/derivation/run-on.ts";
import { printLiteral } from "../../../src/logic/print.ts";
import type { Problem } from "../../../src/logic/problem.ts";
import { type Operator, type Sort, type Term, TermTable } from "../../../src/logic/term.ts";
import { overviewOf } from "../../../src/theories/combination/overview.ts";
import { sharedLiteralsOf } from "../../../src/theories/combination/picture/exchange.ts";
import { problemOf } from "./problems.ts";

/** Builds terms without a reader or the encoding, so that a test says exactly which atoms there are. */
export function notation() {
  const table = new TermTable();
  const op =
    (name: Operator) =>
    (...args: Term[]) =>
      table.build(name, args);
  return {
    table,
    op,
    constants: (names: string, sort: Sort) => names.split(" ").map((name) => table.apply(name, [], sort)),
    f: (arg: Term) => table.apply("f", [arg], arg.sort),
    eq: op("="),
    ne: (left: Term, right: Term) => table.build("not", [table.build("=", [left, right])]),
    le: op("<="),
    read: op("select"),
    write: op("store"),
    all: (...literals: Term[]) =>
      problemOf(
        table,
        literals.map((literal) => [literal]),
      ),
  };
}

/** The whole derivation under the teaching defaults. */
export function derive(problem: Problem) {
  const { line } = runOn(startDerivation({ problem }));
  const state = line.stateAt(line.length);
  const splits = line.steps.flatMap((step) => (step.rule === "ExtendedLearn" ? [step] : []));
  return { line, state, splits, verdict: state.failedOn ? "unsat" : "sat" };
}

/** The equalities that a theory has entailed for the others, in the order of the trail. */
export const equalitiesPassed = (problem, trail) =>
  sharedLiteralsOf(problem, trail, overviewOf(problem, trail))
    .filter(({ kind, literal }) => kind === "entailed" && literal > 0)
    .map(({ from, literal }) => `${from}: ${printLiteral(problem, literal)}`);
