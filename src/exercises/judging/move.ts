import { nameOf } from "../../kernel/condition.ts";
import type { Step } from "../../kernel/step.ts";
import { listed, type Phrase, say } from "../../logic/phrase.ts";
import type { ProofTask } from "../../search/proof-task.ts";
import { RULE_NAMES } from "../../systems/abstract-dpll/rules/index.ts";
import { allows } from "../../systems/systems.ts";
import type { Hints, StepFeedback } from "../feedback.ts";
import { correct, mayUse, type Situation, wrong } from "../situation.ts";
import { attemptByHand } from "./attempt.ts";
import { departureOf } from "./strategy-step.ts";
import { groundsOf, instructionFor, modelIn, ruleIn } from "./words.ts";

/** The step comes back, with its evidence, if it is legal and allowed. */
export function* judgeMove(situation: Situation, bare: Step): ProofTask<StepFeedback> {
  const { problem, state, derivation } = situation;
  if (allows(derivation.system, bare.rule) && !mayUse(situation, bare.rule) && !isUnsound(situation, bare)) {
    const allowed = RULE_NAMES.filter((rule) => mayUse(situation, rule)).map((rule) => ruleIn(state, rule));
    const others = allowed.length > 0 ? say` You may use ${listed(allowed, RULE_NAMES.length)}.` : [];
    return wrong(say`${ruleIn(state, bare.rule)} is not allowed in this exercise.${others}`);
  }
  const tried = yield* attemptByHand(problem, state, bare);
  if (tried.fault) return tried.fault;
  const { step } = tried;
  const praise = correct(say`${ruleIn(state, step.rule)}: ${groundsOf(state, step)}.`);
  return { ...((yield* departureOf(situation, step)) ?? praise), step };
}

const isUnsound = ({ advice }: Situation, { rule }: Step): boolean => !!advice && rule === "PureLiteral";

/** Without a step, the derivation is at its end. */
export function hintsTowards(situation: Situation, step: Step | undefined): Hints {
  const { state } = situation;
  if (step)
    return [
      whereToLook(situation, step),
      say`${ruleIn(state, step.rule)} applies.`,
      instructionFor(state, step),
    ];
  return state.failedOn
    ? [
        say`Look at the state.`,
        say`No rule applies to $fail$.`,
        say`You have finished: $N$ has no ${modelIn(state)}.`,
      ]
    : [
        say`Is any clause not yet true?`,
        say`No more steps are needed.`,
        say`Say that $M$ is a ${modelIn(state)}.`,
      ];
}

function whereToLook({ state, survey, last }: Situation, step: Step): Phrase {
  const { clauses, trail } = state;
  switch (step.rule) {
    case "UnitPropagate":
    case "Fail":
    case "Backtrack":
    case "Forget":
      return say`Look at ${nameOf(clauses, step.clause)}. What does the trail say of its literals?`;
    case "Decide":
      return say`Does any clause force a literal? Which atoms have no value yet?`;
    case "PureLiteral":
      return say`Look at the signs with which ${{ literal: Math.abs(step.literal) }} occurs in the clauses.`;
    case "TheoryPropagate":
      return say`What does $M$ say about ${{ literal: Math.abs(step.literal) }}, in the theory?`;
    case "Restart":
      return say`What does this strategy do with the trail, once it has learned a clause?`;
    default:
      if (last?.rule === "Backjump" && !trail.falsifies(step.clause) && step.rule === "Learn")
        return say`Look at the clause of the last jump. Is it in $N$?`;
      if (survey.conflicting.length > 0) {
        const conflict = (step.rule === "Backjump" && step.conflict) || survey.conflicting[0].clause;
        return say`${nameOf(clauses, conflict)} is false. Follow the reasons of its literals backwards.`;
      }
      return state.calculus.theory
        ? say`Read the literals of $M$ in the theory. Can they hold together, and in which case?`
        : say`Which clause follows from $N$ and is not yet in it?`;
  }
}
