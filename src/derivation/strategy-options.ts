import { InputError } from "../input/error.ts";
import { printLiteral } from "../logic/print.ts";
import type { Problem } from "../logic/problem.ts";
import { objectionTo, type StrategyName } from "../search/strategies.ts";
import { theoryOf } from "../theories/registry.ts";

export interface StrategyOptions {
  readonly strategy?: StrategyName;
  readonly solver?: Problem["solver"];
  readonly abstraction?: boolean;
  readonly ackermann?: boolean;
  readonly preprocess?: boolean;
}

/** Throws an InputError at the line of the check if the strategy knows no theory and the problem has one. */
export function requireFit(strategy: StrategyName | undefined, problem: Problem, line: number): void {
  const theory = theoryOf(problem);
  const objection = strategy && objectionTo(strategy, theory);
  if (!objection || !theory) return;
  const example = printLiteral(problem, theory.atoms[0], 60);
  const theoryStatus = "Choose another strategy, or add --abstraction for the propositional abstraction.";
  throw new InputError(`${objection}, such as ${example}. ${theoryStatus}`, { line, column: 1 });
}
