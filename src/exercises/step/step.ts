import * as v from "valibot";
import { effectsOf } from "../../kernel/rule.ts";
import type { RuleName, Step } from "../../kernel/step.ts";
import { say } from "../../logic/phrase.ts";
import type { ProofTask } from "../../search/proof-task.ts";
import { legalStepOf } from "../../teaching/legal-steps.ts";
import type { StepFeedback } from "../feedback.ts";
import { finish } from "../finish/finish.ts";
import { atOnce, TOO_HARD } from "../judging/at-once.ts";
import { hintsTowards, judgeMove } from "../judging/move.ts";
import { nextStep } from "../judging/next-step.ts";
import { proposalIn } from "../judging/proposal.ts";
import { hasRule, rulesIn } from "../judging/roles.ts";
import { ruleIn } from "../judging/words.ts";
import type { ExerciseKind } from "../kind.ts";
import { ruleName } from "../rule-names.ts";
import { correct, known, type Situation, wrong } from "../situation.ts";

interface Task {
  /** The rule to apply. */
  readonly rule?: RuleName;
}

const askedRule = ({ derivation }: Situation<Task>): RuleName => derivation.exercise.rule as RuleName;

const titleIn = (situation: Situation<Task>): string => ruleIn(situation.state, askedRule(situation));

const isTaken = ({ derivation: { line, position, exercise } }: Situation<Task>): boolean =>
  line.steps.slice(exercise.from, position).some(({ rule }) => rule === exercise.rule);

/** One step of a given rule. */
export const step: ExerciseKind<Task, object> = {
  title: "Take the step",
  taskFields: { rule: v.optional(ruleName) },
  answerFields: {},
  requiredRule: ({ rule }) => rule,
  renumber: (answer) => answer,
  display: {},
  variants: ({ line }) =>
    rulesIn(line).map((rule) => ({ name: `Take one step: ${ruleIn(line, rule)}`, task: { rule } })),
  generator: null,
  work: {
    by: "steps",
    judgeStep: judgeOneStep,
    isDone: isTaken,
    grade: (situation) => known({ finished: isTaken(situation) }),
  },

  wording: (situation) =>
    situation.derivation.exercise.rule ? say`Apply ${titleIn(situation)} once.` : say`Apply one rule.`,

  objection(situation) {
    const { exercise } = situation.derivation;
    if (!exercise.rule) return "The exercise names no rule.";
    if (!hasRule(situation.state, exercise.rule)) return `This system has no rule ${titleIn(situation)}.`;
    const found = atOnce(stepOfRule(situation));
    if (!found) return TOO_HARD;
    return found.result ? undefined : `${titleIn(situation)} has nothing to work on in this state.`;
  },

  judge(situation) {
    const title = titleIn(situation);
    return known(
      isTaken(situation)
        ? correct(say`You have applied ${title}.`)
        : wrong(say`The task is to apply ${title}.`),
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

function* stepOfRule(situation: Situation<Task>): ProofTask<Step | undefined> {
  const proposal = proposalIn(situation);
  return proposal?.rule === askedRule(situation)
    ? proposal
    : yield* legalStepOf(situation, askedRule(situation));
}

/** Only a step of the exercise's rule comes back. */
function* judgeOneStep(situation: Situation<Task>, bare: Step): ProofTask<StepFeedback> {
  const feedback = yield* judgeMove(situation, bare);
  if (!feedback.step) return feedback;
  if (bare.rule === askedRule(situation)) {
    // The task chose the rule, so only a choice within it can depart from the strategy.
    const isStrategysRule = proposalIn(situation)?.rule === bare.rule;
    return feedback.verdict === "legal" &&
      !isStrategysRule &&
      effectsOf(situation.state, bare).addsLiteral !== "jump"
      ? { ...correct(say`Every condition of ${titleIn(situation)} holds.`), step: feedback.step }
      : feedback;
  }
  const text = say`${ruleIn(situation.state, bare.rule)} applies too, but the task is to apply ${titleIn(situation)}.`;
  return { verdict: "legal", text };
}
