import { create } from "zustand";
import { isHomework, type Posed, type StoredAnswer } from "../../derivation/exercise.ts";
import type { Feedback, Hints } from "../../exercises/feedback.ts";
import type { State } from "../../kernel/state.ts";
import type { RuleName } from "../../kernel/step.ts";
import { markForSaving } from "../session/autosave.ts";
import { current, update, useSession } from "../session/store.ts";

/** What the student has done on the exercise on screen, beyond what its document holds. */
export interface Work {
  /** `count` tells one attempt from the next, even if both get the same words. */
  readonly reply:
    | (Feedback & { readonly about: State; readonly taken?: boolean; readonly count: number })
    | undefined;
  readonly hints: { readonly all: Hints; readonly shown: number; readonly about: State } | undefined;
  /** The last hint was shown, so the exercise does not count as solved. */
  readonly peeked: boolean;
  /** The first step that leaves the strategy, from 1, as found for one state. */
  readonly detour: { readonly step: number; readonly about: State } | undefined;
  readonly searching: boolean;
  readonly openRule: RuleName | undefined;
}

const fresh = (): Work => ({
  reply: undefined,
  hints: undefined,
  peeked: false,
  detour: undefined,
  searching: false,
  openRule: undefined,
});

export const useWork = create<Work>(fresh);

useSession.subscribe(({ derivation: now }, { derivation: before }) => {
  const [task, old] = [now?.exercise, before?.exercise];
  if (now?.problem !== before?.problem || task?.kind !== old?.kind || task?.from !== old?.from)
    useWork.setState(fresh());
});

/** The answer is in the document even before it is checked, so what is handed in or reloaded is what is on screen. */
export function setAnswer(answer: StoredAnswer): void {
  const posed = current() as Posed;
  if (posed.review) return;
  if (isHomework(posed)) markForSaving();
  update({ derivation: { ...posed, exercise: { ...posed.exercise, answer } } });
}

/** A reply to an earlier answer would mislead, so it goes. */
export function changeAnswer(change: StoredAnswer): void {
  setAnswer({ ...current().exercise?.answer, ...change });
  useWork.setState({ reply: undefined });
}

export const toggled = <Item>(items: readonly Item[] | undefined, item: Item): Item[] =>
  items?.includes(item) ? items.filter((other) => other !== item) : [...(items ?? []), item];
