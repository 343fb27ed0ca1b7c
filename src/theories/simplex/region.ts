import type { Bound, Bounds } from "./bounds.ts";
import type { Parameter, ParametricSum, Solutions } from "./diophantine.ts";
import type { Variable } from "./sum.ts";
import type { Variables } from "./variables.ts";

/** A variable that has a bound but is not fixed, in the free parameters of the equations. */
export interface Strip {
  readonly variable: Variable;
  readonly expression: ParametricSum;
  readonly bounds: readonly Bound[];
}

/** Strips that share parameters with each other, and with no other strip. */
export interface Region {
  readonly parameters: readonly Parameter[];
  readonly strips: readonly Strip[];
}

export function stripsOf(bounds: Bounds, { sums }: Variables, solutions: Solutions): Strip[] {
  return sums.flatMap((sum, variable) => {
    const own = [bounds.lower[variable], bounds.upper[variable]].filter((bound) => bound !== undefined);
    if (own.length === 0 || bounds.fixing(variable)) return [];
    return [{ variable, expression: solutions.express(sum), bounds: own }];
  });
}

/** All that the parameter is tied to. */
export function regionAround(parameter: Parameter, all: readonly Strip[]): Region {
  const occurrences = new Map<Parameter, Strip[]>();
  for (const strip of all) {
    for (const each of strip.expression.coefficients.keys()) {
      if (!occurrences.has(each)) occurrences.set(each, []);
      occurrences.get(each)?.push(strip);
    }
  }
  const parameters = new Set([parameter]);
  const strips = new Set<Strip>();
  for (const reached of parameters) {
    for (const strip of occurrences.get(reached) ?? []) {
      if (strips.has(strip)) continue;
      strips.add(strip);
      for (const each of strip.expression.coefficients.keys()) parameters.add(each);
    }
  }
  return { parameters: [...parameters], strips: [...strips] };
}
