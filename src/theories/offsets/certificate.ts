import type { Literal } from "../../logic/clause.ts";
import type { Numeral } from "../../logic/number.ts";

/** A term by its id, or null for 0. False counts as 0 and true as 1. */
export type BaseRef = number | null;

/** The term before it equals `to` + `offset`. */
export type OffsetLink = { readonly to: BaseRef; readonly offset: Numeral } & (
  | {
      /** As assumed, so the clause holds its negation. */
      readonly literal: Literal;
    }
  | {
      /** For each argument, the index of an earlier chain that equates it with its partner, or null if plain arithmetic does. */
      readonly congruence: readonly (number | null)[];
    }
);

/** `from` equals the end of the last link, plus the sum of the offsets. */
export interface OffsetChain {
  readonly from: BaseRef;
  readonly links: readonly OffsetLink[];
}

/** A proof that the negations of a clause's literals contradict each other. */
export interface OffsetCertificate {
  readonly chains: readonly OffsetChain[];
  /** The assumed disequality that the last chain refutes, or null if that chain says t = t + k with k ≠ 0. */
  readonly denied: Literal | null;
}
