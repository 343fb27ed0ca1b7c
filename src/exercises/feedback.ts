import type { Step } from "../kernel/step.ts";
import type { Phrase } from "../logic/phrase.ts";
import type { Witness } from "../search/solve.ts";

/** The usual mistakes, each with the short name that the student sees. */
export const MISTAKES = {
  "short-jump": "The jump stops too early",
  "long-jump": "The jump goes too far",
  "asserted-as-decision": "The asserted literal is no decision",
  "decision-in-clause": "The decision need not be in the learned clause",
  "true-clause": "A true clause propagates nothing",
  "fail-with-decisions": "Fail needs a trail without decisions",
  "pure-under-theory": "PureLiteral is unsound with a theory",
  "too-new": "The explanation is too new",
  "propositional-model": "A propositional model is not enough",
  "two-pivots": "Resolve on one literal at a time",
  "pivot-kept": "The literal resolved on must go",
  "lost-literal": "A resolvent keeps all other literals",
  "conflict-ignored": "A conflict comes first",
  "unit-ignored": "A unit clause comes first",
  "not-learned": "The backjump clause is not learned",
  "no-analysis": "The clause comes from no conflict",
  "needless-literal": "A literal is needless",
  "past-first-uip": "The chain goes past the first UIP",
} as const;

export type Mistake = keyof typeof MISTAKES;

/** `step` counts from 1 along the main line. For an answer to a question it is the number of given steps. */
export interface MistakeAt {
  readonly name: Mistake;
  readonly step: number;
}

export interface Feedback {
  /** `legal` is allowed by the rules, but is not what the strategy does or the task asks. */
  readonly verdict: "correct" | "legal" | "wrong";
  /** The reason, in this state's literals. */
  readonly text: Phrase;
  readonly mistake?: Mistake;
  /** The text is about what may be entered and not about the solution, so it is shown with hints off too. */
  readonly isAboutInput?: true;
  /** `shows` completes the sentence "This model …". */
  readonly counterModel?: { readonly witness: Witness; readonly shows: Phrase };
}

/** `step`, with its evidence, is present exactly if it should be taken. */
export type StepFeedback = Feedback & { readonly step?: Step };

/** Where to look, which rule, and the step or answer itself. */
export type Hints = readonly [where: Phrase, rule: Phrase, itself: Phrase];
