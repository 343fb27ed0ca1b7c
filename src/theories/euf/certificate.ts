import type { Literal } from "../../logic/clause.ts";

/** A term by its id, or a truth value. The terms `true` and `false` always appear as truth values. */
export type TermRef = number | boolean;

/** A step that an assumed literal makes: s = t joins s and t, and any atom equals its truth value. */
export interface LiteralLink {
  readonly to: TermRef;
  /** The literal as assumed, so the clause holds its negation. */
  readonly literal: Literal;
}

/** A step from f(s₁, …, sₙ) to f(t₁, …, tₙ). */
export interface CongruenceLink {
  readonly to: TermRef;
  /** For each i, the index of an earlier equation between sᵢ and tᵢ, or null where they are one term. */
  readonly congruence: readonly (number | null)[];
}

export type Link = LiteralLink | CongruenceLink;

/** left = … = right. Each link starts where the one before it ended. It may be used in either direction. */
export interface Equation {
  readonly left: TermRef;
  readonly right: TermRef;
  readonly links: readonly Link[];
}

/** A proof that the negations of a clause's literals contradict each other. */
export interface EufCertificate {
  /** The last one equates the sides of the violated disequality. */
  readonly equations: readonly Equation[];
  /** The assumed literal s ≠ t, or null for true ≠ false. */
  readonly violated: Literal | null;
}
