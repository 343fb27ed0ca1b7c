// Which bound to mend, and by which variable. The least rank wins, and among equals the first variable.

import type { Inverse } from "./inverse.ts";
import type { SparseRow } from "./row.ts";

/** A short row and a short column, as with Markowitz. Most checks need only a few pivots, and these are cheap. */
const SPARSE = 0;
/** Also a bound that lies far away, and a variable that has to move little. Long repairs get much shorter. */
const STEEP = 1;
/** Slow, but it cannot cycle. */
export const BLAND = 2;

export type PivotChoice = typeof SPARSE | typeof STEEP | typeof BLAND;

/** The rule for a check that has made so many pivots. Every check ends, since Bland's rule has the last word. */
export const ruleFor = (pivots: number, variableCount: number): PivotChoice =>
  pivots < 10 ? SPARSE : pivots < 1000 + 2 * variableCount ? STEEP : BLAND;

/** For a variable that misses its bound by the gap. */
export function leavingRank(
  rule: PivotChoice,
  definition: SparseRow,
  { rows }: Inverse,
  gap: number,
): number {
  if (rule === BLAND) return 0;
  let length = 0;
  for (let i = 0; i < definition.size; i++) length += rows[definition.keys[i]].size;
  return rule === SPARSE ? length : -gap / (definition.largest * length);
}

/** For a variable that occurs in `count` rows, and has the coefficient in the one to be mended. */
export function enteringRank(
  rule: PivotChoice,
  definition: SparseRow,
  count: number,
  coefficient: number,
): number {
  if (rule === BLAND) return 0;
  return rule === SPARSE ? count : (count * count * count) / (Math.abs(coefficient) * definition.largest);
}
