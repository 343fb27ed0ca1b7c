import type { Model } from "../../logic/model.ts";
import type { Bound } from "./bounds.ts";
import { type Delta, difference, scaled } from "./delta.ts";
import { add, compare, divide, type Exact, HALF, isNegative, multiply, negate, toNumeral } from "./exact.ts";
import type { Relaxation } from "./relaxation.ts";
import type { Variables } from "./variables.ts";

const concrete = ({ real, delta }: Delta, small: Exact): Exact => add(real, multiply(delta, small));

/** The values with a number for δ, small enough for every bound and missing each value that is to be avoided. */
export function modelOf(simplex: Relaxation, { terms }: Variables, avoided: readonly Bound[]): Model {
  let small: Exact = 1;
  for (const { variable, side, value } of simplex.bounds.trail) {
    const room = scaled(side, difference(value, simplex.valueAt(variable)));
    if (!isNegative(room.delta)) continue;
    const largest = divide(room.real, negate(room.delta));
    if (compare(largest, small) < 0) small = largest;
  }
  // A gap that depends on δ closes for one δ only, so halving ends.
  const gaps = avoided.map(({ variable, value }) => difference(value, simplex.valueAt(variable)));
  while (gaps.some((gap) => gap.delta !== 0 && concrete(gap, small) === 0)) small = multiply(small, HALF);

  return new Map(
    terms.flatMap((term, variable) =>
      term
        ? [
            [
              term.name,
              { rows: [{ args: [], value: toNumeral(concrete(simplex.valueAt(variable), small)) }] },
            ],
          ]
        : [],
    ),
  );
}
