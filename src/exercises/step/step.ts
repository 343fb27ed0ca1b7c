import * as v from "valibot";
import { followOf } from "../../derivation/exercise.ts";
import { effectsOf } from "../../kernel/rule.ts";
import type { AnyStep, RuleName, Step } from "../../kernel/step.ts";
import { isTautology } from "../../logic/clause.ts";
import { say } from "../../logic/phrase.ts";
import type { ProofTask } from "../../search/proof-task.ts";
import { legalStepOf } from "../../teaching/legal-steps.ts";
import type { StepFeedback } from "../feedback.ts";
import { finish } from "../finish/finish.ts";
import { atOnce, TOO_HARD } from "../judging/at-once.ts";
import { whatToFollow } from "../judging/follow.ts";
import { hintsTowards, judgeMove } from "../judging/move.ts";
import { nextStep } from "../judging/next-step.ts";
import { proposalIn } from "../judging/proposal.ts";
import { hasRule, rulesIn } from "../judging/roles.ts";
import { ruleIn } from "../judging/words.ts";
import type { ExerciseKind } from "../kind.ts";
import { type Detour, mistakesAt } from "../marks/marks.ts";
import { describeDetour } from "../marks/steps.ts";
import { ruleName } from "../rule-names.ts";
import { correct, departs, known, type Situation, situationOf, wrong } from "../situation.ts";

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
    *grade(situation) {
      const { derivation } = situation;
      const detour = followOf(derivation.exercise) === "rules" ? undefined : yield* detourIn(situation);
      const finished = isTaken(situation) && !detour;
      const mistakes = detour ? mistakesAt(detour.step, detour.feedback) : [];
      return {
        finished,
        share: finished ? 1 : 0,
        mistakes,
        fault: detour && describeDetour(derivation, detour),
      };
    },
    detour: detourIn,
  },

  wording: (situation) =>
    situation.derivation.exercise.rule
      ? say`Apply ${titleIn(situation)} once.${whatToFollow(situation.derivation)}`
      : say`Apply one rule.`,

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
    const { clause }: AnyStep = feedback.step;
    const isIdle = clause && (isTautology(clause) || situation.state.clauses.find(clause));
    const isBound = followOf(situation.derivation.exercise) !== "rules";
    if (isBound && isIdle && feedback.verdict === "legal" && effectsOf(situation.state, bare).addsClause)
      return { ...departs(say`That clause tells nothing new.`), step: feedback.step };
    // The task chose the rule, so only a choice within it can depart from the strategy.
    const isStrategysRule = proposalIn(situation)?.rule === bare.rule;
    return feedback.verdict === "legal" &&
      !isStrategysRule &&
      effectsOf(situation.state, bare).addsLiteral !== "jump"
      ? { ...correct(say`Every condition of ${titleIn(situation)} holds.`), step: feedback.step }
      : feedback;
  }
  const text = say`${ruleIn(situation.state, bare.rule)} applies too, but the task is to apply ${titleIn(situation)}.`;
  return { verdict: "legal", text, isAboutInput: true };
}

/** The task is about the given state, so only the first step after it counts. */
function* detourIn({ derivation }: Situation<Task>): ProofTask<Detour | undefined> {
  const { from } = derivation.exercise;
  if (derivation.position <= from) return undefined;
  const feedback = yield* judgeOneStep(
    situationOf({ ...derivation, position: from }),
    derivation.line.steps[from],
  );
  return feedback.verdict === "correct" ? undefined : { step: from + 1, feedback };
}
