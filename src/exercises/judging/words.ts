import { nameOf } from "../../kernel/condition.ts";
import type { State } from "../../kernel/state.ts";
import type { RuleName, Step } from "../../kernel/step.ts";
import { negateAll, without } from "../../logic/clause.ts";
import { listedLiterals, type Phrase, say } from "../../logic/phrase.ts";
import { ruleTitle } from "../../systems/systems.ts";
import { clash } from "../../teaching/narration.ts";

export const ruleIn = ({ calculus }: Pick<State, "calculus">, rule: RuleName): string =>
  ruleTitle(calculus, rule);

export const decisionAt = ({ trail }: State, level: number): Phrase => [
  { literal: trail.decisionOf(level).literal, decision: true },
];

export const modelIn = ({ calculus }: State): Phrase => (calculus.theory ? say`$T$-model` : say`model`);

/** Why a step is legal, without a full stop. It can follow a colon. */
export function groundsOf(state: State, step: Step): Phrase {
  const { clauses } = state;
  switch (step.rule) {
    case "UnitPropagate":
      return step.clause.length === 1
        ? say`${nameOf(clauses, step.clause)} has only the literal ${{ literal: step.literal }}`
        : say`all of ${nameOf(clauses, step.clause)} is false but ${{ literal: step.literal }}, which must be true`;
    case "Decide":
      return say`${{ literal: step.literal }} has no value yet, so it may be guessed`;
    case "PureLiteral":
      return say`no clause needs ${{ literal: -step.literal }}, so ${{ literal: step.literal }} does no harm`;
    case "Fail":
      return say`${nameOf(clauses, step.clause)} is false, and there is no decision to undo`;
    case "Backtrack":
      return say`${nameOf(clauses, step.clause)} is false, so the last decision gives way to ${{ literal: step.literal }}`;
    case "Backjump":
      return say`${{ clause: step.clause }} follows from $N$, and at level ${step.level} it is unit and gives ${{ literal: step.literal }}`;
    case "Learn":
    case "ExtendedLearn":
      return say`${{ clause: step.clause }} follows from $N$${state.calculus.theory ? " and the theory" : ""}`;
    case "Forget":
      return say`the other clauses entail ${nameOf(clauses, step.clause)}`;
    case "Restart":
      return say`the trail may be emptied at any time, and $N$ stays`;
    case "TheoryPropagate": {
      const causes = negateAll(without(step.clause, step.literal));
      return causes.length > 0
        ? say`in the theory, ${{ literal: step.literal }} follows from ${listedLiterals(causes)}`
        : say`${{ literal: step.literal }} always holds in the theory`;
    }
    case "LazyTheoryLearn":
    case "VeryLazyTheoryLearn":
      return clash(negateAll(step.clause));
  }
}

/** The step as an instruction, with all that must be entered. */
export function instructionFor(state: State, step: Step): Phrase {
  const rule = ruleIn(state, step.rule);
  switch (step.rule) {
    case "Restart":
      return say`Apply ${rule}.`;
    case "Decide":
    case "PureLiteral":
    case "TheoryPropagate":
      return say`Add ${{ literal: step.literal }} by ${rule}.`;
    case "UnitPropagate":
    case "Backtrack":
      return say`Add ${{ literal: step.literal }} by ${rule}, with ${nameOf(state.clauses, step.clause)}.`;
    case "Backjump":
      return say`Jump to level ${step.level} with ${{ clause: step.clause }}, which gives ${{ literal: step.literal }}.`;
    default:
      return say`Apply ${rule} to ${nameOf(state.clauses, step.clause)}.`;
  }
}
