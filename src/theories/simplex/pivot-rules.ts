import type { Bound } from "./bounds.ts";
import type { Delta } from "./delta.ts";
import { approximate } from "./exact.ts";
import type { Variable } from "./sum.ts";
import { coefficientOf, type Row, type Tableau } from "./tableau.ts";
import { magnitude } from "./whole.ts";

/** The least rank wins, and among equals the first variable. A rank only chooses, so it need not be exact. */
export interface PivotRule {
  rankLeaving(row: Row, value: Delta, violated: Bound): number;
  rankEntering(row: Row, variable: Variable, tableau: Tableau): number;
}

/** A pivot rewrites every row of its column, so this keeps the short repairs cheap. */
const SPARSEST: PivotRule = {
  rankLeaving: () => 0,
  rankEntering: (_, variable, { columns }) => columns[variable].length,
};

/** Mends the bound that lies farthest away, by the variable that has to move least. Long repairs get shorter. */
const STEEPEST: PivotRule = {
  rankLeaving: (row, value, violated) => {
    const gap = approximate(value.real) - approximate(violated.value.real);
    const length = Math.sqrt(row.coefficients.reduce<number>((sum, each) => sum + Number(each) ** 2, 0));
    return -Math.abs((gap * Number(coefficientOf(row, row.basic))) / length);
  },
  rankEntering: (row, variable) => -Number(magnitude(coefficientOf(row, variable))),
};

/** Slow, but it cannot cycle. */
const BLAND: PivotRule = { rankLeaving: () => 0, rankEntering: () => 0 };

/** The rule for a check that has made so many pivots. Every check ends, since Bland's rule has the last word. */
export const ruleAfter = (pivots: number): PivotRule =>
  pivots < 3 ? SPARSEST : pivots < 300 ? STEEPEST : BLAND;
