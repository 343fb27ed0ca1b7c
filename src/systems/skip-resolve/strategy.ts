import { classifyClauses } from "../../analysis/clause-status.ts";
import { isLegal } from "../../kernel/reducer.ts";
import { ruleOf } from "../../kernel/rule.ts";
import type { State } from "../../kernel/state.ts";
import type { AnyStep } from "../../kernel/step.ts";
import type { Clause, Literal } from "../../logic/clause.ts";
import type { EngineTranslation } from "../family.ts";
import { highestLevel, levelOf, type PendingConflict, type SkipResolveState } from "./state.ts";

/** With a false clause that has no literal of level k, the analysis ends before a decision that it cannot undo. */
export const isDeadEnd = ({ trail }: State, clause: Clause): boolean =>
  clause.length > 0 && highestLevel(trail, clause) < trail.level;

/** A literal of C with the highest level. Backtrack can take no other. */
export function newestLiteral({ trail, own }: SkipResolveState): Literal {
  const clause = own?.proof.clause ?? [];
  const level = highestLevel(trail, clause);
  return clause.find((literal) => levelOf(trail, literal) === level) ?? -(trail.last?.literal ?? -1);
}

/** The next step while C is a clause. Backtrack comes as soon as it applies: a further Skip would change nothing. */
export const analysisStep = (state: SkipResolveState): AnyStep | undefined =>
  [{ rule: "Backtrack", literal: newestLiteral(state) }, { rule: "Resolve" }, { rule: "Skip" }].find((step) =>
    isLegal(state, step),
  );

/** Conflict, and all that follows up to Backtrack or ⊥. */
function analysisOf(start: SkipResolveState, clause: Clause): AnyStep[] {
  const steps: AnyStep[] = [];
  let state = start;
  for (let step: AnyStep | undefined = { rule: "Conflict", clause }; step; step = analysisStep(state)) {
    steps.push(step);
    if (!isLegal(state, step)) break;
    state = ruleOf(state, step).effect(state, step) as SkipResolveState;
  }
  return steps;
}

export const translation: EngineTranslation<PendingConflict | undefined> = {
  resume(state) {
    if (state.own) return isDeadEnd(state, state.own.proof.clause) ? undefined : analysisStep(state);
    // The engine may pick any false clause, so it takes over only where each has a literal of level k.
    const falseClauses = classifyClauses(state).conflicting.map(({ clause }) => clause);
    if (falseClauses.every((clause) => highestLevel(state.trail, clause) === state.trail.level))
      return undefined;
    const clause = falseClauses.find((each) => !isDeadEnd(state, each));
    return clause ? { rule: "Conflict", clause } : { rule: "Restart" };
  },

  stepsFor(state, step) {
    if (step.rule === "Fail") return analysisOf(state, step.clause);
    if (step.rule === "Backjump" && step.conflict) return analysisOf(state, step.conflict);
    // Backtrack learns.
    if (step.rule === "Learn") return [];
    if (step.rule !== "Forget") return [step];
    // The engine may forget the clause of a literal, which has to stay here.
    const forget = { rule: "Forget", clause: step.clause };
    return isLegal(state, forget) ? [forget] : [];
  },
};
