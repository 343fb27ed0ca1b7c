import type { Literal } from "../../logic/clause.ts";
import { ABOVE, AT_LEAST, AT_MOST, BELOW } from "./bounds.ts";

/** An edge of a cycle: what a literal says, once the lemma is assumed false. */
export interface CycleEdge {
  readonly literal: Literal;
  /** Only for s = t and s ≠ t: whether it is read as s ≤ t and s < t, or as s ≥ t and s > t. */
  readonly side?: "below" | "above";
}

/** Bounds whose variables cancel and whose weights add up to less than 0. Each starts where the last ends. */
export type Cycle = readonly CycleEdge[];

export interface DifferenceCertificate {
  /** One cycle; or with a disequality s ≠ t two, against s < t and against s > t. */
  readonly cycles: readonly Cycle[];
  readonly disequality?: Literal;
}

/** Where the premise's bound is among those of its atom. */
export function placeOf({ literal, side }: CycleEdge): number {
  if (literal > 0) return side === "above" ? AT_LEAST : AT_MOST;
  return side === "below" ? BELOW : ABOVE;
}
