import { ruleOf } from "../kernel/rule.ts";
import type { State } from "../kernel/state.ts";
import type { AnyStep } from "../kernel/step.ts";
import { resolvesConflict } from "./step-kinds.ts";

/** Whether the step learns a clause that M makes false: a theory lemma, or a backjump clause ahead of its jump. */
function learnsFalse(state: State, step: AnyStep): boolean {
  const { clause } = step;
  const { addsClause, excludesModels } = ruleOf(state, step).does;
  return !!addsClause && !excludesModels && !!clause?.every((literal) => state.trail.isFalse(literal));
}

/**
 * Whether `next` is the first step that deals with a conflict, so that the state before it shows nothing of the
 * answer. `holdsConflict` tells whether the state has a conflict clause under analysis.
 */
export function startsConflict(state: State, last: AnyStep, next: AnyStep, holdsConflict: boolean): boolean {
  if (holdsConflict || learnsFalse(state, last)) return false;
  return (
    !!ruleOf(state, next).does.opensConflict || resolvesConflict(state, next) || learnsFalse(state, next)
  );
}
