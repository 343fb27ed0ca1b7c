import { encodeWith } from "../encoding/options.ts";
import { restoreModel } from "../encoding/restore.ts";
import { type Simplified, simplify } from "../encoding/simplify/simplify.ts";
import type { Check, Input } from "../input/read.ts";
import { evaluate } from "../logic/model.ts";
import { type Problem, propositionalProblem } from "../logic/problem.ts";
import { valuationOf } from "../logic/valuation.ts";
import { noStatistics } from "../search/engine/statistics.ts";
import { type SearchResult, solve, type Witness } from "../search/solve.ts";
import { type ShouldStop, unlessStopped } from "../search/stop.ts";
import { abstractionOf } from "./abstraction.ts";
import { judgeWords } from "./judge-words.ts";
import { withSolver } from "./solver-choice.ts";
import { requireFit, type StrategyOptions } from "./strategy-options.ts";

export interface JudgeOptions extends StrategyOptions {
  readonly shouldStop: ShouldStop;
}

export interface Judgement {
  readonly answer: SearchResult;
  readonly problem: Problem;
  /** The theory's atoms were replaced, so a model says nothing about the input's symbols. */
  readonly isAbstract: boolean;
}

/** Solves one check. `solve` has evaluated a model against the clauses; here it meets the input, to check the encoding. */
export function judge(input: Input, index: number, options: JudgeOptions): Judgement {
  const check = input.checks[index];
  const ofWords = mayChooseClauses(options) ? judgeWords(check, options.shouldStop) : undefined;
  const judgement = ofWords ? withoutClauses(ofWords) : judgeClauses(input, index, options);
  const { answer, problem, isAbstract } = judgement;
  const question = isAbstract ? { assertions: [], clauses: problem.clauses } : check;
  if (answer.verdict === "sat" && !satisfies(answer.witness, question, input.terms)) {
    throw new Error(`the model that was found for line ${check.line} does not satisfy the input`);
  }
  return judgement;
}

/** Whoever names a strategy, or asks for the abstraction, means the clauses that the page would show. */
const mayChooseClauses = ({ strategy, abstraction, ackermann }: StrategyOptions): boolean =>
  !(strategy || abstraction || ackermann);

const withoutClauses = (answer: SearchResult): Judgement => ({
  answer,
  problem: propositionalProblem([]),
  isAbstract: false,
});

function judgeClauses(input: Input, index: number, options: JudgeOptions): Judgement {
  const { strategy, abstraction, shouldStop } = options;
  const encoded = unlessStopped(shouldStop, () => clausesFor(input, index, options))?.result;
  if (!encoded) return withoutClauses({ verdict: "unknown", statistics: noStatistics() });
  const meant = withSolver(encoded.problem, options.solver);
  const problem = abstraction ? abstractionOf(meant) : meant;
  const isAbstract = problem !== meant;
  requireFit(strategy, problem, input.checks[index].line);
  let answer = solve(problem, { strategy, shouldStop });
  if (answer.verdict === "sat" && !isAbstract)
    answer = { ...answer, witness: { ...answer.witness, model: encoded.restore(answer.witness) } };
  return { answer, problem, isAbstract };
}

function clausesFor(input: Input, index: number, options: StrategyOptions): Simplified {
  const { strategy, abstraction, ackermann } = options;
  const check = input.checks[index];
  if (mayChooseClauses(options) && !check.clauses) return simplify(input, index);
  const { problem, encoding } = encodeWith(input, index, {
    preprocess: options.preprocess || !(strategy || abstraction),
    ackermann,
    eager: strategy === "eager" && !abstraction,
  });
  return { problem, restore: ({ model }) => restoreModel(check, encoding, problem, model) };
}

export function satisfies(
  { literals, model }: Witness,
  { clauses, assertions }: Pick<Check, "clauses" | "assertions">,
  terms: Input["terms"],
): boolean {
  if (clauses) {
    const isTrue = valuationOf(literals);
    return clauses.every((clause) => clause.some(isTrue));
  }
  const values = evaluate(terms, model);
  return assertions.every(({ id }) => values[id] === true);
}
