import type { Literal } from "../../logic/clause.ts";
import { isAt, LOWER, UPPER } from "./bounds.ts";
import { isIntegral, roundDown, scaled } from "./delta.ts";
import { ceiling, contentOf, floor, fraction, isNegative, isWhole, multiply, numeratorOf } from "./exact.ts";
import { type Relaxation, valueOfSum } from "./relaxation.ts";
import { addInto, type Sum, type Variable } from "./sum.ts";
import { type Row, slopeOf } from "./tableau.ts";
import type { Variables } from "./variables.ts";
import { magnitude, opposite, over, type Whole } from "./whole.ts";

/** premises → sum ≤ limit */
export interface CuttingPlane {
  readonly premises: readonly Literal[];
  readonly sum: Sum;
  readonly limit: Whole;
}

/** Larger coefficients slow every later pivot, and cut off little. */
const LARGEST_COEFFICIENT = 1000;

/**
 * A Chvátal–Gomory cut from the row of an integer variable whose value is not one. Integer multiples of the
 * non-basic variables move to the left, until the bounds that they sit on keep what is left from growing.
 */
export function cutFrom(row: Row, simplex: Relaxation, variables: Variables): CuttingPlane | undefined {
  const cuts = [1, -1].flatMap((sign) => cutTowards(sign, row, simplex, variables) ?? []);
  return cuts.sort((a, b) => a.sum.size - b.sum.size)[0];
}

function cutTowards(
  sign: number,
  row: Row,
  simplex: Relaxation,
  { sums, isInteger }: Variables,
): CuttingPlane | undefined {
  const { bounds } = simplex;
  const premises: Literal[] = [];
  const sum = new Map<Variable, Whole>();
  addInto(sum, sign, sums[row.basic]);
  for (const variable of row.variables) {
    if (variable === row.basic) continue;
    const slope = multiply(sign, slopeOf(row, variable));
    if (isInteger[variable] && isWhole(slope)) {
      addInto(sum, opposite(slope), sums[variable]);
      continue;
    }
    const needed = bounds.on(isNegative(slope) ? LOWER : UPPER, variable);
    const other = isInteger[variable] ? bounds.on(isNegative(slope) ? UPPER : LOWER, variable) : undefined;
    const bound = [needed, other].find((each) => isAt(simplex.valueAt(variable), each));
    if (!bound) return undefined;
    premises.push(bound.literal);
    if (isInteger[variable])
      addInto(sum, opposite(bound.side === UPPER ? floor(slope) : ceiling(slope)), sums[variable]);
  }

  const value = valueOfSum(simplex, sum);
  if (isIntegral(value)) return undefined;
  const common = numeratorOf(contentOf(sum.values()));
  const reduced = new Map([...sum].map(([variable, each]) => [variable, over(each, common)]));
  if ([...reduced.values()].some((each) => magnitude(each) > LARGEST_COEFFICIENT)) return undefined;
  return { premises, sum: reduced, limit: roundDown(scaled(fraction(1, common), value)) };
}
