import type { View } from "../../derivation/derivation.ts";
import type { ExerciseKindName } from "../../exercises/registry.ts";
import type { Example } from "../gallery/example.ts";

/** A step with its literals written as the formula writes them. */
export interface WrittenStep {
  readonly rule: string;
  readonly literal?: string;
  /** A clause, or its name in N, such as "C3". */
  readonly clause?: string;
  readonly premises?: readonly string[];
  readonly level?: number;
}

export interface WrittenTask {
  readonly kind: ExerciseKindName;
  readonly rules?: readonly string[];
  readonly rule?: string;
  readonly literal?: string;
  readonly claimed?: readonly WrittenStep[];
}

/** One screen of a lesson. Its state is that of the page before, changed by `start` and then by `steps`. */
export interface Page {
  readonly title: string;
  /** Paragraphs, with mathematics between `$`. */
  readonly text: readonly string[];
  /** Another formula, at ∅ ‖ N. */
  readonly start?: Pick<Example, "input" | "strategy" | "system" | "solver" | "settings" | "decide">;
  /** So many steps of the strategy, or these. */
  readonly steps?: number | readonly WrittenStep[];
  readonly view?: View;
  /** The student's turn. Whatever they do, the next page goes on from this page's state. */
  readonly task?: WrittenTask;
}

export interface Lesson {
  /** Stored in links and in the student's progress. */
  readonly id: string;
  readonly title: string;
  readonly summary: string;
  readonly pages: readonly Page[];
}
