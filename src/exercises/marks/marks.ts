import type { Phrase } from "../../logic/phrase.ts";
import type { Feedback, MistakeAt } from "../feedback.ts";

/** What some work is worth. docs/marks.md states the rule for each kind. */
export interface Marks {
  readonly finished: boolean;
  /** From 0 to 1, and 1 exactly if the work is finished. */
  readonly share: number;
  readonly mistakes: readonly MistakeAt[];
  readonly fault?: Phrase;
}

/** A legal step that leaves what the exercise is to follow. `step` counts from 1. */
export interface Detour {
  readonly step: number;
  readonly feedback: Feedback;
}

/** No unfinished work gets more, however near it comes. */
export const MAX_PART = 0.95;

export const mistakesAt = (step: number, { mistake }: Pick<Feedback, "mistake"> = {}): MistakeAt[] =>
  mistake ? [{ name: mistake, step }] : [];

/** A wrong tick takes back a right one, or more where that is needed for ticking everything to earn nothing. */
export function shareOfTicks<Choice>(
  choices: readonly Choice[],
  right: readonly Choice[],
  ticked: readonly Choice[],
): number {
  if (right.length === 0) return 0;
  const wanted = new Set(right);
  const distinct = [...new Set(ticked)];
  const hits = distinct.filter((choice) => wanted.has(choice)).length;
  const misses = distinct.length - hits;
  const others = Math.max(1, choices.length - right.length);
  return Math.max(0, hits / right.length - misses / Math.min(right.length, others));
}
