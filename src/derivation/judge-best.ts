import type { Input } from "../input/input.ts";
import { type Term, TermTable } from "../logic/term.ts";
import { type Optimised, type Optimum, optimise } from "../models/optimise.ts";
import type { Questions } from "../models/questions.ts";
import type { Statistics } from "../search/engine/statistics.ts";
import { stopIfAsked, unlessStopped } from "../search/stop.ts";
import { type Judgement, type JudgeOptions, judge } from "./judge.ts";

export interface BestJudgement extends Judgement {
  /** One for each objective, if there is a model. */
  readonly optima?: readonly Optimum[];
  readonly rounds?: Optimised["rounds"];
  /** Questions about the best models. */
  readonly questions?: Questions;
}

/** Each question is a check of its own, so its model is evaluated like any other. To be asked within `unlessStopped`. */
function questionsAbout(
  input: Input,
  index: number,
  options: JudgeOptions,
  table: TermTable,
  assertions: readonly Term[],
  total: Statistics,
): Questions {
  const modelWith: Questions["modelWith"] = (further) => {
    stopIfAsked();
    const check = { ...input.checks[index], assertions: assertions.concat(further) };
    const { answer } = judge(
      { ...input, terms: table.terms, checks: input.checks.with(index, check) },
      index,
      options,
    );
    for (const name of Object.keys(total) as (keyof Statistics)[]) total[name] += answer.statistics[name];
    if (answer.verdict === "sat") return answer.witness.model;
    if (answer.verdict === "unsat") return undefined;
    stopIfAsked();
    throw new Error("a search ended without a verdict");
  };
  return { table, assertions, modelWith };
}

/** As `judge`, but the model is optimal. If time runs out before that is proved, the verdict is `unknown`. */
export function judgeBest(
  input: Input,
  index: number,
  options: JudgeOptions & { all?: boolean },
): BestJudgement {
  const judgement = judge(input, index, options);
  const { answer, isAbstract } = judgement;
  const { assertions, objectives = [] } = input.checks[index];
  if (answer.verdict !== "sat" || isAbstract || (objectives.length === 0 && !options.all)) return judgement;
  const table = new TermTable(input.terms);
  const statistics = { ...answer.statistics };
  const about = (terms: readonly Term[]): Questions =>
    questionsAbout(input, index, options, table, terms, statistics);
  const best = unlessStopped(options.shouldStop, () =>
    optimise(about(assertions), objectives, answer.witness.model),
  )?.result;
  if (!best) return { ...judgement, answer: { verdict: "unknown", statistics } };
  // The literals belong to the first model.
  const witness = objectives.length > 0 ? { literals: [], model: best.model } : answer.witness;
  return {
    ...judgement,
    answer: { verdict: "sat", statistics, witness },
    optima: best.optima,
    rounds: best.rounds,
    questions: about(assertions.concat(best.bounds)),
  };
}
