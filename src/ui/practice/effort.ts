import type { Feedback, Mistake } from "../../exercises/feedback.ts";

/** A hint that was shown, or a step or answer that was tried. `step` is the position at which it was tried. */
export type EffortEvent =
  | { readonly type: "hint" }
  | {
      readonly type: "try";
      readonly verdict: Feedback["verdict"];
      readonly mistake: Mistake | undefined;
      readonly step: number;
    };

const listeners = new Set<(effort: EffortEvent) => void>();

/** Hears of each hint and try on the exercise on screen. Returns the way to stop. */
export function onEffort(listener: (effort: EffortEvent) => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function reportEffort(effort: EffortEvent): void {
  for (const listener of listeners) listener(effort);
}
