import type { Delta } from "./delta.ts";
import type { Solutions } from "./diophantine.ts";
import { denominatorOf, type Exact, numeratorOf, subtract } from "./exact.ts";
import { projectAway, reduceBasis } from "./lattice.ts";
import type { Region, Strip } from "./region.ts";
import type { Sum } from "./sum.ts";

/** Basis reduction takes about the fourth power of this. */
const MOST_PARAMETERS = 60;

/** What is taken for the width of a strip with one bound, beyond the room that the value has now. */
const OPEN_WIDTH = 30;

/** What is taken for the range of a parameter that nothing bounds. */
const UNBOUNDED_WIDTH = 1e7;

const approximate = (value: Exact): number => Number(numeratorOf(value)) / Number(denominatorOf(value));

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
  values: readonly Delta[],
): Sum[] | undefined {
  if (parameters.length > MOST_PARAMETERS) return undefined;
  const widths = strips.map((strip) => widthOf(strip, values[strip.variable]));
  const vectors = parameters.map((parameter, column) => {
    const vector = new Float64Array(strips.length + parameters.length);
    for (const [i, { expression }] of strips.entries())
      vector[i] = approximate(expression.coefficients.get(parameter) ?? 0) / widths[i];
    vector[strips.length + column] = 1 / UNBOUNDED_WIDTH;
    return vector;
  });
  const integers = [...parameters.keys()].filter((i) => solutions.isInteger(parameters[i]));
  const basis = integers.map((i) => vectors[i]);
  projectAway(
    basis,
    vectors.filter((vector) => !basis.includes(vector)),
  );
  return reduceBasis(basis)
    .reverse()
    .map(
      (coordinate) =>
        new Map(integers.flatMap((position, i) => (coordinate[i] === 0 ? [] : [[position, coordinate[i]]]))),
    );
}
