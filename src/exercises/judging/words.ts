import { clash } from "../../analysis/wording.ts";
import { nameOf } from "../../kernel/condition.ts";
import { effectsOf } from "../../kernel/rule.ts";
import type { State } from "../../kernel/state.ts";
import type { AnyStep } from "../../kernel/step.ts";
import { negateAll, without } from "../../logic/clause.ts";
import { listedLiterals, type Phrase, say } from "../../logic/phrase.ts";
import { ruleTitle } from "../../systems/systems.ts";
import { rulesWith, withRole } from "./roles.ts";

export const ruleIn = ({ calculus }: Pick<State, "calculus">, rule: string): string =>
  ruleTitle(calculus, rule);

export const decisionAt = ({ trail }: State, level: number): Phrase => [
  { literal: trail.decisionOf(level).literal, decision: true },
];

/** Why a step is legal, without a full stop. It can follow a colon. */
export function groundsOf(state: State, given: AnyStep): Phrase {
  const step = withRole(state, given);
  const { clauses } = state;
  switch (step.role) {
    case "unit":
      return step.clause.length === 1
        ? say`${nameOf(clauses, step.clause)} has only the literal ${{ literal: step.literal }}`
        : say`all of ${nameOf(clauses, step.clause)} is false but ${{ literal: step.literal }}, which must be true`;
    case "decision":
      return say`${{ literal: step.literal }} has no value yet, so it may be guessed`;
    case "pure":
      return say`no clause needs ${{ literal: -step.literal }}, so ${{ literal: step.literal }} does no harm`;
    case "fail":
      return say`${nameOf(clauses, step.clause)} is false, and there is no decision to undo`;
    case "flip":
      return say`${nameOf(clauses, step.clause)} is false, so the last decision gives way to ${{ literal: step.literal }}`;
    case "jump":
      return say`${{ clause: step.clause }} follows from $N$, and at level ${step.level} it is unit and gives ${{ literal: step.literal }}`;
    case "learn":
    case "split":
      return say`${{ clause: step.clause }} follows from $N$${state.calculus.theory ? " and the theory" : ""}`;
    case "forget":
      return say`the other clauses entail ${nameOf(clauses, step.clause)}`;
    case "restart":
      return say`the trail may be emptied at any time, and $N$ stays`;
    case "theory": {
      const causes = negateAll(without(step.clause, step.literal));
      return causes.length > 0
        ? say`in the theory, ${{ literal: step.literal }} follows from ${listedLiterals(causes)}`
        : say`${{ literal: step.literal }} always holds in the theory`;
    }
    case "lemma":
    case "lemma-and-restart":
      return clash(negateAll(step.clause));
    case "other":
      return groundsInAnalysis(state, step);
  }
}

/** For the rules that work on a conflict clause in the state. */
function groundsInAnalysis(state: State, step: AnyStep): Phrase {
  const [{ literal, clause }, { fails, addsLiteral, undoes }] = [step, effectsOf(state, step)];
  if (fails) return say`there is a conflict, and no decision to undo`;
  if (addsLiteral && literal)
    return say`after the jump, the conflict clause is unit and gives ${{ literal }}`;
  if (clause && literal)
    return say`${nameOf(state.clauses, clause)} forces ${{ literal }}, whose negation is in the conflict clause`;
  if (clause) return say`${nameOf(state.clauses, clause)} is false`;
  const last = undoes === "last-literal" && state.trail.last;
  return last
    ? say`its conditions hold for the last literal, ${{ literal: last.literal }}`
    : say`all of its conditions hold`;
}

/** What ends the derivation of unsatisfiable clauses. */
export const endIn = (state: State): Phrase =>
  rulesWith(state, "fail").length > 0 ? say`the state is $fail$` : say`the conflict clause is $⊥$`;

/** The step as an instruction, with all that must be entered. */
export function instructionFor(state: State, given: AnyStep): Phrase {
  const step = withRole(state, given);
  const rule = ruleIn(state, step.rule);
  switch (step.role) {
    case "restart":
      return say`Apply ${rule}.`;
    case "other": {
      const { literal, clause, level } = step;
      const to = literal ? say` to ${{ literal }}` : [];
      const by = clause ? say` with ${nameOf(state.clauses, clause)}` : [];
      return say`Apply ${rule}${to}${by}${level === undefined ? [] : say`, back to level ${level}`}.`;
    }
    case "decision":
    case "pure":
    case "theory":
      return say`Add ${{ literal: step.literal }} by ${rule}.`;
    case "unit":
    case "flip":
      return say`Add ${{ literal: step.literal }} by ${rule}, with ${nameOf(state.clauses, step.clause)}.`;
    case "jump":
      return say`Jump to level ${step.level} with ${{ clause: step.clause }}, which gives ${{ literal: step.literal }}.`;
    default:
      return say`Apply ${rule} to ${nameOf(state.clauses, step.clause)}.`;
  }
}
