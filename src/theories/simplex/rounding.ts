import { type BoundSide, LOWER, UPPER } from "./bounds.ts";
import { addMultiple, type Delta, isIntegral, plain, roundDown, scaled } from "./delta.ts";
import type { Parameter, Solutions } from "./diophantine.ts";
import { absolute, add, contentOf, divide, type Exact, HALF, multiply, numeratorOf } from "./exact.ts";
import type { Region } from "./region.ts";
import type { Relaxation } from "./relaxation.ts";
import type { Sum, Variable } from "./sum.ts";
import { plus, type Whole } from "./whole.ts";

/** Values for a region's parameters, in their order. */
export type ParameterValues = readonly Delta[];

/** These bounds only guide a guess, so no literal stands behind them. */
const restrict = (simplex: Relaxation, variable: Variable, side: BoundSide, value: Delta): boolean =>
  simplex.assert({ variable, side, value, literal: 0 });

const nearestTo = (value: Delta): Whole => roundDown(addMultiple(value, 1, plain(HALF)));

/**
 * Brings an empty simplex to a point of the region, if there is one. Its first variables are the parameters.
 * The point stays inside if each integer parameter moves by the margin.
 */
function movesInside(
  simplex: Relaxation,
  { parameters, strips }: Region,
  solutions: Solutions,
  start: ParameterValues,
  margin: Exact,
): boolean {
  const numbers = new Map<Parameter, Variable>(
    parameters.map((parameter) => [parameter, simplex.addVariable()]),
  );
  for (const [variable, value] of start.entries()) simplex.update(variable, value);
  for (const { expression, bounds } of strips) {
    const content = contentOf(expression.coefficients.values());
    const sum = new Map<Variable, Whole>();
    let reach: Exact = 0;
    let isInteger = true;
    for (const [parameter, coefficient] of expression.coefficients) {
      const whole = numeratorOf(divide(coefficient, content));
      sum.set(numbers.get(parameter) as Variable, whole);
      if (solutions.isInteger(parameter)) reach = add(reach, multiply(absolute(whole), margin));
      else isInteger = false;
    }
    const slack = simplex.addSlack(sum);
    for (const { side, value } of bounds) {
      const limit = scaled(divide(side, content), addMultiple(value, -1, plain(expression.constant)));
      // After rounding, an integer is within its limit as soon as it is short of the next integer.
      const whole = margin === 0 ? plain(roundDown(limit)) : { real: plus(roundDown(limit), 1), delta: -1 };
      const shrunk = addMultiple(isInteger ? whole : limit, -1, plain(reach));
      if (!restrict(simplex, slack, side, scaled(side, shrunk))) return false;
    }
  }
  return simplex.check();
}

/**
 * Bromberger and Weidenbach's unit cube test: a cube of side 1 inside the region holds an integer point,
 * namely its centre, rounded. It settles wide and unbounded regions, where branching strays.
 */
export function pointInCube(
  simplex: Relaxation,
  region: Region,
  solutions: Solutions,
  start: ParameterValues,
): ParameterValues | undefined {
  if (!movesInside(simplex, region, solutions, start, HALF)) return undefined;
  return region.parameters.map((each, i) =>
    solutions.isInteger(each) ? plain(nearestTo(simplex.valueAt(i))) : simplex.valueAt(i),
  );
}

/**
 * Rounds one coordinate after the other, lets the later ones make up for it, and never goes back. It settles
 * regions that are thin in some directions and endless in others.
 */
export function pointByDiving(
  simplex: Relaxation,
  region: Region,
  solutions: Solutions,
  start: ParameterValues,
  coordinates: readonly Sum[],
): ParameterValues | undefined {
  if (!movesInside(simplex, region, solutions, start, 0)) return undefined;
  const fix = (variable: Variable, whole: Whole): boolean => {
    const size = simplex.bounds.trail.length;
    const value = plain(whole);
    if (
      restrict(simplex, variable, LOWER, value) &&
      restrict(simplex, variable, UPPER, value) &&
      simplex.check()
    )
      return true;
    simplex.bounds.shrinkTo(size);
    return false;
  };
  for (const coordinate of coordinates) {
    const slack = simplex.addSlack(coordinate);
    const value = simplex.valueAt(slack);
    const near = nearestTo(value);
    const far = near === roundDown(value) ? plus(near, 1) : roundDown(value);
    if (!fix(slack, near) && (isIntegral(value) || !fix(slack, far))) return undefined;
  }
  return start.map((_, variable) => simplex.valueAt(variable));
}
