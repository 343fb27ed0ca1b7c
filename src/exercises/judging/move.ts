import { nameOf } from "../../kernel/condition.ts";
import type { RuleName, Step } from "../../kernel/step.ts";
import { listed, type Phrase, say } from "../../logic/phrase.ts";
import type { ProofTask } from "../../search/proof-task.ts";
import { modelWord } from "../../systems/abstract-dpll/wording.ts";
import type { Feedback, Hints, StepFeedback } from "../feedback.ts";
import { correct, mayUse, type Situation, wrong } from "../situation.ts";
import { isAnalysing } from "./analysis-rules.ts";
import { attemptByHand } from "./attempt.ts";
import { departureFromTask } from "./follow.ts";
import { hasRule, roleOf, withRole } from "./roles.ts";
import { groundsOf, instructionFor, ruleIn } from "./words.ts";

/** The reply to a step by a rule that the system has and the exercise does not allow. */
export function forbiddenUse(situation: Situation, { rule }: Step): Feedback | undefined {
  const { state } = situation;
  if (!hasRule(state, rule) || mayUse(situation, rule) || isUnsound(situation, rule)) return undefined;
  const ruleOrder = Object.keys(state.calculus.definition.family.table) as RuleName[];
  const allowed = ruleOrder.filter((each) => mayUse(situation, each)).map((each) => ruleIn(state, each));
  const others = allowed.length > 0 ? say` You may use ${listed(allowed, allowed.length)}.` : [];
  return wrong(say`${ruleIn(state, rule)} is not allowed in this exercise.${others}`, { isAboutInput: true });
}

/** The step comes back, with its evidence, if it is legal and allowed. */
export function* judgeMove(situation: Situation, bare: Step): ProofTask<StepFeedback> {
  const { problem, state } = situation;
  const forbidden = forbiddenUse(situation, bare);
  if (forbidden) return forbidden;
  const tried = yield* attemptByHand(problem, state, bare);
  if (tried.fault) return tried.fault;
  const { step } = tried;
  const praise = correct(say`${ruleIn(state, step.rule)}: ${groundsOf(state, step)}.`);
  return { ...((yield* departureFromTask(situation, step)) ?? praise), step };
}

const isUnsound = ({ theoryStatus, state }: Situation, rule: RuleName): boolean =>
  !!theoryStatus && state.calculus.system === "classical" && roleOf(state, { rule }) === "pure";

/** Without a step, the derivation is at its end. */
export function hintsTowards(situation: Situation, step: Step | undefined): Hints {
  const { state } = situation;
  if (step)
    return [
      whereToLook(situation, step),
      say`${ruleIn(state, step.rule)} applies.`,
      instructionFor(state, step),
    ];
  if (!state.failedOn && isAnalysing(state))
    return [
      say`Look at the levels in the conflict clause.`,
      say`No rule leads on from here.`,
      say`Go back to before the decision that was made while a clause was false.`,
    ];
  return state.failedOn
    ? [
        say`Look at the state.`,
        say`No rule applies to $fail$.`,
        say`You have finished: $N$ has no ${modelWord(state)}.`,
      ]
    : [
        say`Is any clause not yet true?`,
        say`No more steps are needed.`,
        say`Say that $M$ is a ${modelWord(state)}.`,
      ];
}

function whereToLook({ state, classified, last }: Situation, given: Step): Phrase {
  const step = withRole(state, given);
  const { clauses, trail } = state;
  if (isAnalysing(state))
    return say`Look at the conflict clause. How many of its literals are of the last level, and which is the newest?`;
  if (step.role === "other" && step.clause && clauses.find(step.clause))
    return say`Look at ${nameOf(clauses, step.clause)}. What does the trail say of its literals?`;
  switch (step.role) {
    case "unit":
    case "fail":
    case "flip":
    case "forget":
      return say`Look at ${nameOf(clauses, step.clause)}. What does the trail say of its literals?`;
    case "decision":
      return say`Does any clause force a literal? Which atoms have no value yet?`;
    case "pure":
      return say`Look at the signs with which ${{ literal: Math.abs(step.literal) }} occurs in the clauses.`;
    case "theory":
      return say`What does $M$ say about ${{ literal: Math.abs(step.literal) }}, in the theory?`;
    case "restart":
      return say`What does this strategy do with the trail, once it has learned a clause?`;
    default:
      if (roleOf(state, last) === "jump" && step.role === "learn" && !trail.falsifies(step.clause))
        return say`Look at the clause of the last jump. Is it in $N$?`;
      if (classified.conflicting.length > 0) {
        const conflict = step.conflict ?? classified.conflicting[0].clause;
        return say`${nameOf(clauses, conflict)} is false. Follow the reasons of its literals backwards.`;
      }
      return state.calculus.theory
        ? say`Read the literals of $M$ in the theory. Can they hold together, and in which case?`
        : say`Which clause follows from $N$ and is not yet in it?`;
  }
}
