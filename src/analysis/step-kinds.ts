// What counts as a conflict, for the footer, the search tree, the timeline and Compare alike.
import { effectsOf, ruleOf } from "../kernel/rule.ts";
import type { State } from "../kernel/state.ts";
import type { AnyStep } from "../kernel/step.ts";
import type { Clause } from "../logic/clause.ts";

/** A state or a history. It tells which system the step belongs to. */
type Context = Pick<State, "calculus">;

export function resolvesConflict(context: Context, step: AnyStep): boolean {
  const { does, fields } = ruleOf(context, step);
  if (does.undoes === "to-level") return !fields.conflict || step.conflict !== undefined;
  return does.undoes === "last-level" || !!does.fails;
}

export const isRestart = (context: Context, step: AnyStep): boolean =>
  effectsOf(context, step).undoes === "all";

/** Whether the clause rests on the theory alone. */
export function isTheoryLemma({ evidence = [] }: AnyStep): boolean {
  const fromTheory = (chain: (typeof evidence)[number]): boolean =>
    chain.every((premise) => typeof premise === "object" && !("clause" in premise));
  return evidence.length > 0 && evidence.every(fromTheory);
}

/** Whether the step learns a theory lemma that M makes false, or makes one the conflict clause. */
export function rejectsTrail(context: Context, step: AnyStep, isFalse: (clause: Clause) => boolean): boolean {
  const { does, entailedBy } = ruleOf(context, step);
  if (!(does.addsClause || does.opensConflict) || !step.clause) return false;
  return entailedBy === "theory" || (isTheoryLemma(step) && isFalse(step.clause));
}

/** Whether the step gives up the branch of the search that M is in. */
export function leavesBranch(context: Context, step: AnyStep): boolean {
  const { undoes, fails } = effectsOf(context, step);
  return !!fails || (!!undoes && undoes !== "last-literal");
}

/** A conflict is counted at the step that ends it. That may be a restart, if the theory has rejected M. */
export const endsConflict = (context: Context, step: AnyStep, isRejected: boolean): boolean =>
  resolvesConflict(context, step) || (isRejected && leavesBranch(context, step));
