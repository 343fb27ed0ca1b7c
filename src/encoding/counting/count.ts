import type { Term } from "../../logic/term.ts";

export const COUNTING_ENCODINGS = ["sequential", "totaliser", "pairwise"] as const;

export type CountingEncoding = (typeof COUNTING_ENCODINGS)[number];

/** Literals that the clauses for all counts of a formula may have. */
export const MAX_COUNTING_LITERALS = 3_000_000;

/** Literals of one sequential counter with unequal weights. Beyond that, arithmetic solves knapsacks faster. */
export const MAX_WEIGHTED_LITERALS = 20_000;

/** A formula that adds its weight, a positive number, where it holds. */
export interface WeightedFormula {
  readonly formula: Term;
  readonly weight: bigint;
}

/** Two formulas whose conjunction is one way to reach a bound. */
export type BoundSplit = readonly [left: Term, right: Term];

/** The weight of the first 0, 1, … of the summands. */
export function runningTotals(summands: readonly WeightedFormula[]): bigint[] {
  const totals = [0n];
  for (const [i, { weight }] of summands.entries()) totals.push(totals[i] + weight);
  return totals;
}

export const totalOf = (summands: readonly WeightedFormula[]): bigint =>
  runningTotals(summands)[summands.length];

export const ascending = (a: bigint, b: bigint): number => (a < b ? -1 : a > b ? 1 : 0);
