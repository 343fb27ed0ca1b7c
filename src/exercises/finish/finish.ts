import { allTrue } from "../../analysis/clause-status.ts";
import { nameOf } from "../../kernel/condition.ts";
import type { Step } from "../../kernel/step.ts";
import { listed, type Phrase, say } from "../../logic/phrase.ts";
import type { ProofTask } from "../../search/proof-task.ts";
import { RULE_NAMES } from "../../systems/abstract-dpll/rules/index.ts";
import { allows } from "../../systems/systems.ts";
import type { Feedback, Hints } from "../feedback.ts";
import { attemptByHand } from "../judging/attempt.ts";
import { theoryConflict } from "../judging/instances.ts";
import { propositionalModel } from "../judging/mistakes.ts";
import { nextStep } from "../judging/next-step.ts";
import { departureOf } from "../judging/strategy-step.ts";
import { groundsOf, instructionFor, modelIn, ruleIn } from "../judging/words.ts";
import { type Coach, correct, mayUse, type Situation, wrong } from "../situation.ts";

export const finish: Coach = {
  task: ({ state }) =>
    say`Apply rules until the state is $fail$, or until $M$ is a ${modelIn(state)} of $N$, and then say so.`,

  objection: ({ advice, derivation }) =>
    advice && !allows(derivation.system, "Learn")
      ? "This system cannot learn a theory lemma, so the derivation may have no end."
      : undefined,

  *judge(situation, { model }) {
    const { state, survey } = situation;
    if (state.failedOn) {
      const text = say`The state is $fail$, so $N$ has no ${modelIn(state)}.`;
      return model ? wrong(text) : correct(text);
    }
    if (!model)
      return wrong(say`The state is not $fail$. Take another step, or say that $M$ is a ${modelIn(state)}.`);
    if (!allTrue(survey)) {
      const { clause } = survey.conflicting[0] ?? survey.unit[0] ?? survey.someOpen[0];
      const fault = survey.conflicting.length > 0 ? "is false" : "has no true literal yet";
      return wrong(say`${nameOf(state.clauses, clause)} ${fault}. A model makes every clause true.`);
    }
    const lemma = yield* theoryConflict(situation);
    if (lemma) return propositionalModel(lemma.clause);
    return correct(
      say`Every clause is true${situation.advice ? " and the theory agrees" : ""}, so $M$ is a ${modelIn(state)}.`,
    );
  },

  *solution(situation) {
    const step = yield* nextStep(situation);
    return step ? { step } : { answer: situation.state.failedOn ? {} : { model: true } };
  },

  *hints(situation) {
    return hintsTowards(situation, yield* nextStep(situation));
  },
};

/** The step comes back, with its evidence, if it is legal and allowed. */
export function* judgeMove(situation: Situation, bare: Step): ProofTask<Feedback & { step?: Step }> {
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
