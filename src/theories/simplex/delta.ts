import { add, compare, type Exact, floor, isNegative, isWhole, multiply } from "./exact.ts";
import { plus, type Whole } from "./whole.ts";

/** real + delta·δ, for a δ > 0 that is as small as need be. It turns x < 3 into x ≤ 3 − δ. */
export interface Delta {
  readonly real: Exact;
  readonly delta: Exact;
}

export const plain = (real: Exact): Delta => ({ real, delta: 0 });

export const ORIGIN: Delta = plain(0);

/** a + factor·b */
export const addMultiple = (a: Delta, factor: Exact, b: Delta): Delta => ({
  real: add(a.real, multiply(factor, b.real)),
  delta: b.delta === 0 ? a.delta : add(a.delta, multiply(factor, b.delta)),
});

export const scaled = (factor: Exact, a: Delta): Delta => addMultiple(ORIGIN, factor, a);

export const difference = (a: Delta, b: Delta): Delta => addMultiple(a, -1, b);

export const compareDeltas = (a: Delta, b: Delta): number =>
  compare(a.real, b.real) || compare(a.delta, b.delta);

export const isIntegral = ({ real, delta }: Delta): boolean => delta === 0 && isWhole(real);

export const roundDown = ({ real, delta }: Delta): Whole =>
  isWhole(real) && isNegative(delta) ? plus(real, -1) : floor(real);
