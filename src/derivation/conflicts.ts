// What counts as a conflict, for the footer, the search tree, the timeline and Compare alike.
import type { Step } from "../kernel/step.ts";
import type { Clause } from "../logic/clause.ts";

export const resolvesConflict = (step: Step): boolean =>
  step.rule === "Backjump" ? step.conflict !== undefined : step.rule === "Backtrack" || step.rule === "Fail";

export const isRestart = ({ rule }: Step): boolean => rule === "Restart" || rule === "VeryLazyTheoryLearn";

/** Whether the clause rests on the theory alone. */
export function isTheoryLemma({ evidence = [] }: Step<"Learn" | "ExtendedLearn">): boolean {
  const fromTheory = (chain: (typeof evidence)[number]): boolean =>
    chain.every((premise) => typeof premise === "object" && !("clause" in premise));
  return evidence.length > 0 && evidence.every(fromTheory);
}

/** Whether the step learns a theory lemma that M makes false. */
export function rejectsTrail(step: Step, isFalse: (clause: Clause) => boolean): boolean {
  if (step.rule === "Learn" || step.rule === "ExtendedLearn")
    return isTheoryLemma(step) && isFalse(step.clause);
  return step.rule === "LazyTheoryLearn" || step.rule === "VeryLazyTheoryLearn";
}

/** Whether the step gives up the branch of the search that M is in. */
export const leavesBranch = (step: Step): boolean =>
  step.rule === "Backjump" || resolvesConflict(step) || isRestart(step);

/** A conflict is counted at the step that ends it. That may be a restart, if the theory has rejected M. */
export const endsConflict = (step: Step, isRejected: boolean): boolean =>
  resolvesConflict(step) || (isRejected && leavesBranch(step));
