import type { Condition } from "../kernel/condition.ts";
import type { RuleName, Step } from "../kernel/step.ts";
import { markUp, type Phrase, say, withoutTheory } from "../logic/phrase.ts";
import type { Problem } from "../logic/problem.ts";
import { elaborate } from "../search/elaborate.ts";
import type { ProofTask } from "../search/proof-task.ts";
import type { Witness } from "../search/solve.ts";
import { stopIfAsked } from "../search/stop.ts";
import { ruleTitle } from "../systems/systems.ts";
import type { StepHistory } from "./step-history.ts";

export interface IllegalStep {
  /** From 1. */
  readonly number: number;
  readonly rule: RuleName;
  /** The rule as the reader sees it. */
  readonly title: string;
  readonly refusal: Condition;
  readonly counterModel?: Witness;
  /** From 1, if the step is not on the main line. */
  readonly branch?: number;
}

/** Appends steps that come without evidence, up to the first that is illegal. */
export function* replay(
  problem: Problem,
  line: StepHistory,
  steps: readonly Step[],
  onStep?: () => void,
): ProofTask<IllegalStep | undefined> {
  for (const bare of steps) {
    stopIfAsked();
    onStep?.();
    if (line.length % 512 === 511) yield undefined;
    const { step, counterModel } = yield* elaborate(problem, line.stateAt(line.length), bare);
    const refusal = line.append(step);
    if (refusal)
      return {
        number: line.length + 1,
        rule: step.rule,
        title: ruleTitle(line.calculus, step.rule),
        refusal,
        counterModel,
      };
  }
  return undefined;
}

export function describeIllegal(
  { number, title, refusal, branch }: IllegalStep,
  withTheory: boolean,
): Phrase {
  const schema = markUp(withTheory ? refusal.schema : withoutTheory(refusal.schema));
  const place = branch ? `step ${number} of branch ${branch}` : `step ${number}`;
  return say`${place} (${title}) fails the condition “${schema}”: ${refusal.detail()}`;
}
