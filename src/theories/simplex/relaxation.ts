import type { Bound, Bounds } from "./bounds.ts";
import { addMultiple, type Delta, ORIGIN } from "./delta.ts";
import type { Sum, Variable } from "./sum.ts";
import type { Row } from "./tableau.ts";

/** Bounds on sums, solved over the reals. It is what the two forms of the simplex have in common. */
export interface Relaxation {
  readonly bounds: Bounds;
  addVariable(): Variable;
  /** A new variable that equals a sum of variables from `addVariable`. */
  addSlack(sum: Sum): Variable;
  /** False if the bound contradicts the opposite one of its variable. */
  assert(bound: Bound): boolean;
  /** Pivots until all values are within bounds. False if they cannot be. */
  check(): boolean;
  valueAt(variable: Variable): Delta;
  isBasic(variable: Variable): boolean;
  /** Undefined unless the variable is basic. */
  rowOf(variable: Variable): Row | undefined;
  /** Gives a non-basic variable a value. The basic ones follow. */
  update(variable: Variable, value: Delta): void;
}

export function valueOfSum(relaxation: Relaxation, sum: Sum): Delta {
  let value = ORIGIN;
  for (const [variable, factor] of sum) value = addMultiple(value, factor, relaxation.valueAt(variable));
  return value;
}
