import type { Delta } from "./delta.ts";
import type { Solutions } from "./diophantine.ts";
import { approximate, type Exact, subtract } from "./exact.ts";
import { projectAway, reduceBasis } from "./lattice.ts";
import type { Region, Strip } from "./region.ts";
import type { Relaxation } from "./relaxation.ts";
import type { Sum } from "./sum.ts";

/** Basis reduction takes about the fourth power of this. */
export const MOST_PARAMETERS = 60;

/** What is taken for the width of a strip with one bound, beyond the room that the value has now. */
const OPEN_WIDTH = 30;

/** What is taken for the range of a parameter that nothing bounds, in units of the largest coefficient. */
const UNBOUNDED_WIDTH = 1e6;

function widthOf({ bounds: [first, second] }: Strip, value: Delta): number {
  const distance = Math.abs(approximate(subtract(first.value.real, (second?.value ?? value).real)));
  return second ? Math.max(distance, 1 / UNBOUNDED_WIDTH) : distance + OPEN_WIDTH;
}

/**
 * New coordinates for the region's integer points, as sums of its parameters by position. Those that take the
 * fewest values come first, as in Lenstra's algorithm: scaled by the widths of its strips the region is roughly
 * a ball, and a reduced basis shows in which direction few layers of the lattice meet the ball.
 */
export function thinDirections(
  { parameters, strips }: Region,
  solutions: Solutions,
  simplex: Relaxation,
): Sum[] | undefined {
  if (parameters.length > MOST_PARAMETERS) return undefined;
  const columns = parameters.map((parameter) => [
    ...strips.map(({ expression }) => expression.coefficients.get(parameter) ?? 0),
    ...parameters.map((other) => (other === parameter ? 1 : 0)),
  ]);
  const largest = columns
    .flat()
    .reduce<number>((most, each) => Math.max(most, Math.abs(approximate(each))), 1);
  const widths = [
    ...strips.map((strip) => widthOf(strip, simplex.valueAt(strip.variable))),
    ...parameters.map(() => UNBOUNDED_WIDTH * largest),
  ];
  // A real parameter makes up for any move along its own column.
  const free: Float64Array[] = [];
  const embed = (column: readonly Exact[]): Float64Array => {
    const vector = new Float64Array(column.length);
    for (let i = 0; i < column.length; i++) vector[i] = approximate(column[i]) / widths[i];
    return projectAway(vector, free);
  };
  const integers: number[] = [];
  for (const [i, parameter] of parameters.entries()) {
    if (solutions.isInteger(parameter)) integers.push(i);
    else free.push(embed(columns[i]));
  }
  const coordinates = reduceBasis(
    integers.map((i) => columns[i]),
    embed,
  ).reverse();
  return coordinates.map(
    (each) => new Map(integers.flatMap((position, i) => (each[i] === 0 ? [] : [[position, each[i]]]))),
  );
}
