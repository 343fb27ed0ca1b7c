import type { Numeral, Rational } from "../../logic/number.ts";
import { gcd, lcm, opposite, over, plus, remainder, times, type Whole, wholeOf } from "./whole.ts";

/** In lowest terms, with a denominator above 1. */
interface Ratio {
  readonly numerator: Whole;
  readonly denominator: Whole;
}

/** The solver's rational. Nearly all are small integers, and those cost no allocation and no BigInt. */
export type Exact = Whole | Ratio;

export const isWhole = (a: Exact): a is Whole => typeof a !== "object";

export const numeratorOf = (a: Exact): Whole => (typeof a === "object" ? a.numerator : a);

const denominatorOf = (a: Exact): Whole => (typeof a === "object" ? a.denominator : 1);

/** Precondition: denominator ≠ 0. */
export function fraction(numerator: Whole, denominator: Whole): Exact {
  if (denominator === 1) return numerator;
  if (denominator === -1) return opposite(numerator);
  const common = denominator < 0 ? opposite(gcd(numerator, denominator)) : gcd(numerator, denominator);
  if (common === denominator) return over(numerator, common);
  return { numerator: over(numerator, common), denominator: over(denominator, common) };
}

export const exactOf = ({ s, n, d }: Rational): Exact => fraction(wholeOf(s * n), wholeOf(d));

export const toNumeral = (a: Exact): Numeral => (isWhole(a) ? `${a}` : `${a.numerator}/${a.denominator}`);

/** For heuristics alone. Beyond the range of floating point it is infinite, or not a number. */
export const approximate = (a: Exact): number =>
  isWhole(a) ? Number(a) : Number(a.numerator) / Number(a.denominator);

export function add(a: Exact, b: Exact): Exact {
  if (isWhole(a) && isWhole(b)) return plus(a, b);
  if (a === 0 || b === 0) return a === 0 ? b : a;
  const below = denominatorOf(a);
  const otherBelow = denominatorOf(b);
  if (below === otherBelow) return fraction(plus(numeratorOf(a), numeratorOf(b)), below);
  const above = plus(times(numeratorOf(a), otherBelow), times(numeratorOf(b), below));
  return fraction(above, times(below, otherBelow));
}

export const negate = (a: Exact): Exact =>
  isWhole(a) ? opposite(a) : { numerator: opposite(a.numerator), denominator: a.denominator };

export const subtract = (a: Exact, b: Exact): Exact => add(a, negate(b));

export function multiply(a: Exact, b: Exact): Exact {
  if (isWhole(a) && isWhole(b)) return times(a, b);
  if (a === 0 || b === 0) return 0;
  if (a === 1 || b === 1) return a === 1 ? b : a;
  return fraction(times(numeratorOf(a), numeratorOf(b)), times(denominatorOf(a), denominatorOf(b)));
}

export const divide = (a: Exact, b: Exact): Exact =>
  fraction(times(numeratorOf(a), denominatorOf(b)), times(denominatorOf(a), numeratorOf(b)));

/** a + b·above/below. Reducing a fraction is what costs, and this does it once. */
export function addShare(a: Exact, b: Exact, above: Whole, below: Whole): Exact {
  if (b === 0) return a;
  const numerator = times(numeratorOf(b), above);
  const denominator = times(denominatorOf(b), below);
  const own = denominatorOf(a);
  if (own === denominator) return fraction(plus(numeratorOf(a), numerator), own);
  return fraction(plus(times(numeratorOf(a), denominator), times(numerator, own)), times(own, denominator));
}

/** Negative, zero or positive, as a − b is. */
export function compare(a: Exact, b: Exact): number {
  if (isWhole(a) && isWhole(b)) return a === b ? 0 : a < b ? -1 : 1;
  const left = times(numeratorOf(a), denominatorOf(b));
  const right = times(numeratorOf(b), denominatorOf(a));
  return left === right ? 0 : left < right ? -1 : 1;
}

export const isNegative = (a: Exact): boolean => numeratorOf(a) < 0;

export const absolute = (a: Exact): Exact => (isNegative(a) ? negate(a) : a);

export function floor(a: Exact): Whole {
  if (isWhole(a)) return a;
  const { numerator, denominator } = a;
  const truncated = over(plus(numerator, opposite(remainder(numerator, denominator))), denominator);
  return numerator < 0 ? plus(truncated, -1) : truncated;
}

export const ceiling = (a: Exact): Whole => (isWhole(a) ? a : plus(floor(a), 1));

export const HALF: Exact = fraction(1, 2);

export const nearest = (a: Exact): Whole => floor(add(a, HALF));

/** The largest number of which all are integer multiples: their gcd, for fractions too. */
export function contentOf(numbers: Iterable<Exact>): Exact {
  let above: Whole = 0;
  let below: Whole = 1;
  for (const each of numbers) {
    above = gcd(above, numeratorOf(each));
    below = lcm(below, denominatorOf(each));
  }
  return fraction(above, below);
}
