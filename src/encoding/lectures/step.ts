import type { Term } from "../../logic/term.ts";
import type { Signed } from "../clausify.ts";

/** The encodings that lectures give. See docs/encodings.md. */
export const LECTURE_ENCODINGS = [
  "tseitin",
  "tseitin-negations",
  "plaisted-greenbaum",
  "distribution",
] as const;

export type LectureEncoding = (typeof LECTURE_ENCODINGS)[number];

/** Its members are atoms and truth values. */
export type DefiningClause = readonly Signed[];

/** A name implies its meaning, follows from it, or both. */
export type DefinedDirection = "→" | "←" | "↔";

export type EncodingStep = {
  /** The index of the assertion that it works on. */
  readonly assertion: number;
  /** That assertion, in the form that it has after the step. */
  readonly root: Term;
  readonly subformula: Term;
  /** Those that join the result. */
  readonly clauses: readonly DefiningClause[];
} & (
  | { readonly kind: "keep" | "assert" | "normalise" | "collect" }
  | {
      readonly kind: "name";
      readonly name: Term;
      readonly meaning: Term;
      readonly direction: DefinedDirection;
    }
  | { readonly kind: "distribute"; readonly equivalent: readonly DefiningClause[] }
);
