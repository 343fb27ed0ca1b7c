import * as v from "valibot";
import { allTrue } from "../../analysis/clause-status.ts";
import type { Derivation } from "../../derivation/derivation.ts";
import { flag } from "../../derivation/schema.ts";
import { nameOf } from "../../kernel/condition.ts";
import { effectsOf } from "../../kernel/rule.ts";
import type { RuleName } from "../../kernel/step.ts";
import { say } from "../../logic/phrase.ts";
import { conclusionOf } from "../../search/conclusion.ts";
import { modelWord } from "../../systems/abstract-dpll/wording.ts";
import { theoryConflict } from "../../teaching/legal-steps.ts";
import { whatToFollow } from "../judging/follow.ts";
import { propositionalModel } from "../judging/mistakes.ts";
import { hintsTowards, judgeMove } from "../judging/move.ts";
import { nextStep } from "../judging/next-step.ts";
import { rulesWith } from "../judging/roles.ts";
import { endIn } from "../judging/words.ts";
import type { ExerciseKind } from "../kind.ts";
import { firstDetour, marksOfSteps } from "../marks/steps.ts";
import { correct, wrong } from "../situation.ts";
import { drawFormula } from "./generate.ts";

interface Answer {
  /** M is said to be a model. */
  readonly model?: boolean;
}

/** Some formulas cannot be finished without a rule that decides, one that fails and one that undoes a decision. */
function neededRules({ line, position }: Derivation): RuleName[][] {
  const state = line.stateAt(position);
  const ofAnalysis = rulesWith(state, "other").filter((rule) => !effectsOf(state, { rule }).byTheory);
  const groups = [rulesWith(state, "decision"), rulesWith(state, "fail"), rulesWith(state, "jump", "flip")];
  return [...groups.filter(({ length }) => length > 0), ...ofAnalysis.map((rule) => [rule])];
}

export const finish: ExerciseKind<object, Answer> = {
  title: "Finish the derivation",
  taskFields: {},
  answerFields: { model: v.optional(flag) },
  renumber: (answer) => answer,
  display: { endsDerivation: true },
  variants: () => [{ task: {} }],
  generator: { levels: ["Classical DPLL", "Backjumping and learning", "With a theory"], draw: drawFormula },
  work: {
    by: "steps",
    judgeStep: judgeMove,
    isDone: ({ state }) => !!state.failedOn,
    *grade(situation) {
      const { kind } = yield* conclusionOf(situation.problem, situation.state);
      const marks = yield* marksOfSteps(situation, kind === "sat" || kind === "unsat");
      return kind === "inconsistent" && !marks.fault
        ? { ...marks, fault: ["M makes every clause true, but is T-inconsistent"] }
        : marks;
    },
    detour: firstDetour,
    claim: ({ state }) => ({ label: say`$M$ is a ${modelWord(state)}`, answer: { model: true } }),
    neededRules,
  },

  wording: ({ state, derivation }) =>
    say`Apply rules until ${endIn(state)}, or until $M$ is a ${modelWord(state)} of $N$, and then say so.${whatToFollow(derivation)}`,

  objection: ({ theoryStatus, state }) =>
    theoryStatus && rulesWith(state, "learn").length === 0
      ? "This system cannot learn a theory lemma, so the derivation may have no end."
      : undefined,

  *judge(situation, { model }) {
    const { state, classified } = situation;
    if (state.failedOn) {
      const text = say`$N$ has no ${modelWord(state)}, since ${endIn(state)}.`;
      return model ? wrong(text) : correct(text);
    }
    if (!model) return wrong(say`Go on until ${endIn(state)}, or say that $M$ is a ${modelWord(state)}.`);
    if (!allTrue(classified)) {
      const { clause } = classified.conflicting[0] ?? classified.unit[0] ?? classified.someOpen[0];
      const fault = classified.conflicting.length > 0 ? "is false" : "has no true literal yet";
      return wrong(say`${nameOf(state.clauses, clause)} ${fault}. A model makes every clause true.`);
    }
    const lemma = yield* theoryConflict(situation);
    if (lemma) return propositionalModel(lemma.clause);
    return correct(
      say`Every clause is true${situation.theoryStatus ? " and the theory agrees" : ""}, so $M$ is a ${modelWord(state)}.`,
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
