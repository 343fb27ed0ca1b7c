import type { Literal } from "../../logic/clause.ts";

/** An edge of a cycle: what a literal says, once the lemma is assumed false. */
export interface Premise {
  readonly literal: Literal;
  /** Only for s = t and s ≠ t: whether it is read as s ≤ t and s < t, or as s ≥ t and s > t. */
  readonly side?: "below" | "above";
}

/** Bounds whose variables cancel and whose weights add up to less than 0. Each starts where the last ends. */
export type Cycle = readonly Premise[];

export interface DifferenceCertificate {
  /** One cycle; or with a disequality s ≠ t two, against s < t and against s > t. */
  readonly cycles: readonly Cycle[];
  readonly disequality?: Literal;
}
