import type { RuleName, Step } from "../../kernel/step.ts";
import { say } from "../../logic/phrase.ts";
import type { ProofTask } from "../../search/proof-task.ts";
import { allows } from "../../systems/systems.ts";
import type { Feedback } from "../feedback.ts";
import { finish, hintsTowards, judgeMove } from "../finish/finish.ts";
import { atOnce, TOO_HARD } from "../judging/at-once.ts";
import { instanceOf } from "../judging/instances.ts";
import { nextStep } from "../judging/next-step.ts";
import { proposalIn } from "../judging/proposal.ts";
import { ruleIn } from "../judging/words.ts";
import { type Coach, correct, known, type Situation, wrong } from "../situation.ts";

const ruleOf = ({ derivation }: Situation): RuleName => derivation.exercise.rule as RuleName;

const titleIn = (situation: Situation): string => ruleIn(situation.state, ruleOf(situation));

/** One step of a given rule. */
export const oneStep: Coach = {
  task: (situation) =>
    situation.derivation.exercise.rule ? say`Apply ${titleIn(situation)} once.` : say`Apply one rule.`,

  objection(situation) {
    const { system, exercise } = situation.derivation;
    if (!exercise.rule) return "The exercise names no rule.";
    if (!allows(system, exercise.rule)) return `This system has no rule ${titleIn(situation)}.`;
    const found = atOnce(stepOfRule(situation));
    if (!found) return TOO_HARD;
    return found.result ? undefined : `${titleIn(situation)} has nothing to work on in this state.`;
  },

  judge(situation) {
    const { line, position, exercise } = situation.derivation;
    const isTaken = line.steps.slice(exercise.from, position).some(({ rule }) => rule === exercise.rule);
    const title = titleIn(situation);
    return known(
      isTaken ? correct(say`You have applied ${title}.`) : wrong(say`The task is to apply ${title}.`),
    );
  },

  *solution(situation) {
    const step = yield* stepOfRule(situation);
    return step ? { step } : yield* finish.solution(situation);
  },

  *hints(situation) {
    return hintsTowards(situation, (yield* stepOfRule(situation)) ?? (yield* nextStep(situation)));
  },
};

function* stepOfRule(situation: Situation): ProofTask<Step | undefined> {
  const proposal = proposalIn(situation);
  return proposal?.rule === ruleOf(situation) ? proposal : yield* instanceOf(situation, ruleOf(situation));
}

/** Only a step of the exercise's rule comes back. */
export function* judgeOneStep(situation: Situation, bare: Step): ProofTask<Feedback & { step?: Step }> {
  const feedback = yield* judgeMove(situation, bare);
  if (!feedback.step) return feedback;
  if (bare.rule === ruleOf(situation)) {
    // The task chose the rule, so only a choice within it can depart from the strategy.
    const isStrategysRule = proposalIn(situation)?.rule === bare.rule;
    return feedback.verdict === "legal" && !isStrategysRule && bare.rule !== "Backjump"
      ? { ...correct(say`Every condition of ${titleIn(situation)} holds.`), step: feedback.step }
      : feedback;
  }
  const text = say`${ruleIn(situation.state, bare.rule)} applies too, but the task is to apply ${titleIn(situation)}.`;
  return { verdict: "legal", text };
}
