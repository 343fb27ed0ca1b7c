import { constraintOf, isComparison } from "../../logic/linear.ts";
import { isInteger, ONE, type Rational, ratio, rationalOf, signOf } from "../../logic/number.ts";
import { INT, isConstant, type Term } from "../../logic/term.ts";

/** Undefined is the number 0, which turns x ≤ k into x − 0 ≤ k. */
export type DifferenceVariable = Term | undefined;

/** minuend − subtrahend ≤ weight, or < if it is strict. Between integers it is whole and never strict. */
export interface DifferenceBound {
  readonly minuend: DifferenceVariable;
  readonly subtrahend: DifferenceVariable;
  readonly weight: Rational;
  readonly isStrict: boolean;
}

/**
 * What an atom says, as bounds that are each followed by their negation. An inequality has one such pair.
 * s = t has two, in this order: s ≤ t, s > t, s ≥ t, s < t. Undefined if the atom is no difference constraint.
 */
export function boundsOf(atom: Term): readonly DifferenceBound[] | undefined {
  const bounds = known.get(atom) ?? normalise(atom);
  if (bounds) known.set(atom, bounds);
  return bounds;
}

/** A problem is copied before it grows, and the copies share their terms. */
const known = new WeakMap<Term, readonly DifferenceBound[]>();

function normalise(atom: Term): DifferenceBound[] | undefined {
  if (!isComparison(atom)) return undefined;
  return plainBoundsOf(atom) ?? generalBoundsOf(atom);
}

/** Large problems consist of x − y ≤ k and x − y ≥ k, which need no linear algebra. */
function plainBoundsOf({ op, args: [sum, limit] }: Term): DifferenceBound[] | undefined {
  if ((op !== "<=" && op !== ">=") || limit.op !== "number" || sum.op !== "-" || sum.args.length !== 2)
    return undefined;
  const [x, y] = sum.args;
  if (x === y || !isConstant(x) || !isConstant(y)) return undefined;
  const weight = rationalOf(limit.name);
  const bound =
    op === "<="
      ? { minuend: x, subtrahend: y, weight, isStrict: false }
      : { minuend: y, subtrahend: x, weight: weight.neg(), isStrict: false };
  return x.sort === INT && y.sort === INT ? integerPair(bound) : realPair(bound);
}

function generalBoundsOf(atom: Term): DifferenceBound[] | undefined {
  const { sum, relation } = constraintOf(atom);
  const [unit = ONE] = [...sum.coefficients.values()].map((coefficient) => coefficient.abs());
  let minuend: DifferenceVariable;
  let subtrahend: DifferenceVariable;
  for (const [variable, coefficient] of sum.coefficients) {
    const isAdded = signOf(coefficient) > 0;
    if (!coefficient.abs().equals(unit) || (isAdded ? minuend : subtrahend)) return undefined;
    if (isAdded) minuend = variable;
    else subtrahend = variable;
  }
  const limit = (unit.equals(ONE) ? sum.constant : sum.constant.div(unit)).neg();
  const isWhole = minuend !== subtrahend && [minuend, subtrahend].every((each) => !each || each.sort === INT);
  const pairOf = isWhole ? integerPair : realPair;
  const bounds = pairOf({ minuend, subtrahend, weight: limit, isStrict: relation === "<" });
  if (relation !== "=") return bounds;
  return bounds.concat(
    pairOf({ minuend: subtrahend, subtrahend: minuend, weight: limit.neg(), isStrict: false }),
  );
}

/** ¬(x − y ≤ k) is y − x < −k. */
function realPair(bound: DifferenceBound): DifferenceBound[] {
  const { minuend, subtrahend, weight, isStrict } = bound;
  return [bound, { minuend: subtrahend, subtrahend: minuend, weight: weight.neg(), isStrict: !isStrict }];
}

/** ¬(x − y ≤ k) is y − x ≤ −k − 1. */
function integerPair({ minuend, subtrahend, weight, isStrict }: DifferenceBound): DifferenceBound[] {
  const { s, n } = isInteger(weight) ? weight : weight.floor();
  const most = s * n - (isStrict && isInteger(weight) ? 1n : 0n);
  return [
    { minuend, subtrahend, weight: ratio(most), isStrict: false },
    { minuend: subtrahend, subtrahend: minuend, weight: ratio(-most - 1n), isStrict: false },
  ];
}

/** Places in the result of `boundsOf`. An inequality has only the first two: it holds, or it fails. */
export const AT_MOST = 0;
export const ABOVE = 1;
export const AT_LEAST = 2;
export const BELOW = 3;

export const isEquality = (bounds: readonly DifferenceBound[]): boolean => bounds.length > 2;

/** The places of the bounds that a literal asserts. A disequality asserts none. */
export function assertedBy(bounds: readonly DifferenceBound[], isPositive: boolean): readonly number[] {
  if (isEquality(bounds)) return isPositive ? [AT_MOST, AT_LEAST] : [];
  return [isPositive ? AT_MOST : ABOVE];
}
