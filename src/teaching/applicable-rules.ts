import { sameStep } from "../derivation/derivation.ts";
import { isLegal } from "../kernel/reducer.ts";
import { effectsOf } from "../kernel/rule.ts";
import { type Calculus, hasFail } from "../kernel/state.ts";
import type { RuleName, Step } from "../kernel/step.ts";
import { SYSTEMS } from "../systems/listing.ts";
import { familyOf } from "../systems/systems.ts";
import type { Scene } from "./scene.ts";

/** What one rule can do in this state. */
export interface Applicability {
  /** `open` is for a rule that may apply to something the user names. */
  readonly status: "applies" | "open" | "blocked";
  readonly summary: string;
  /** A step that applies, or else the nearest miss, whose conditions show why none does. */
  readonly step?: Step;
}

/** The family suggests a step, and the rule's conditions say whether it applies. It takes no search. */
export function applicabilityOf(scene: Scene, rule: string): Applicability {
  const { state, next } = scene;
  if (state.failedOn) {
    const summary = hasFail(state.calculus) ? "the state is fail" : "⊥ is derived";
    return { status: "blocked", summary, step: undefined };
  }
  const suggestion = familyOf(state.calculus.system).candidates[rule].suggest(scene);
  const { summary = "applies", otherwise = "does not apply", isOpen } = suggestion;
  const step = suggestion.step as Step | undefined;
  const applies = !!step && isLegal(state, step);
  const { addsLiteral } = effectsOf(state, { rule });
  // The strategy's own choice comes first, except that a jump follows the cut on screen.
  if (next?.rule === rule && !(addsLiteral === "jump" && scene.conflict?.cutting)) {
    // A summary is about the suggested step, but for the count of unit clauses.
    const fits = applies && (addsLiteral === "unit" || sameStep(step, next));
    return { status: "applies", summary: fits ? summary : "applies", step: next };
  }
  return applies
    ? { status: "applies", summary, step }
    : { status: isOpen ? "open" : "blocked", summary: otherwise, step };
}

/** A system that serves with and without a theory offers the theory's rules only where there is one. */
export function rulesToOffer(calculus: Calculus): RuleName[] {
  const { definition, theory, system } = calculus;
  const isIdle = (rule: string): boolean =>
    !theory && !!SYSTEMS[system].engineRunsIn && !!effectsOf({ calculus }, { rule }).byTheory;
  return definition.rules.filter((rule) => !isIdle(rule)) as RuleName[];
}
