import { constraintOf, isComparison } from "../../logic/linear.ts";
import { ONE, type Rational, signOf } from "../../logic/number.ts";
import { INT, type Term } from "../../logic/term.ts";

/** Undefined is the number 0, which turns x ≤ k into x − 0 ≤ k. */
export type Variable = Term | undefined;

/** minuend − subtrahend ≤ weight, or < if it is strict. Between integers it is whole and never strict. */
export interface Bound {
  readonly minuend: Variable;
  readonly subtrahend: Variable;
  readonly weight: Rational;
  readonly isStrict: boolean;
}

/**
 * What an atom says, as bounds that are each followed by their negation. An inequality has one such pair.
 * s = t has two, in this order: s ≤ t, s > t, s ≥ t, s < t. Undefined if the atom is no difference constraint.
 */
export function boundsOf(atom: Term): Bound[] | undefined {
  if (!isComparison(atom)) return undefined;
  const { sum, relation } = constraintOf(atom);
  const [unit = ONE] = [...sum.coefficients.values()].map((coefficient) => coefficient.abs());
  let minuend: Variable;
  let subtrahend: Variable;
  for (const [variable, coefficient] of sum.coefficients) {
    const isAdded = signOf(coefficient) > 0;
    if (!coefficient.abs().equals(unit) || (isAdded ? minuend : subtrahend)) return undefined;
    if (isAdded) minuend = variable;
    else subtrahend = variable;
  }
  const bound = { minuend, subtrahend, weight: sum.constant.div(unit).neg(), isStrict: relation === "<" };
  const stated = relation === "=" ? [bound, reversed(bound, false)] : [bound];
  const bounds = stated.flatMap((each) => [each, reversed(each, !each.isStrict)]);
  const variables = [...sum.coefficients.keys()];
  return variables.length > 0 && variables.every(({ sort }) => sort === INT) ? bounds.map(rounded) : bounds;
}

const reversed = ({ minuend, subtrahend, weight }: Bound, isStrict: boolean): Bound => ({
  minuend: subtrahend,
  subtrahend: minuend,
  weight: weight.neg(),
  isStrict,
});

const rounded = ({ minuend, subtrahend, weight, isStrict }: Bound): Bound => ({
  minuend,
  subtrahend,
  weight: isStrict ? weight.ceil().sub(ONE) : weight.floor(),
  isStrict: false,
});

/** Places in the result of `boundsOf`. An inequality has only the first two: it holds, or it fails. */
export const AT_MOST = 0;
export const ABOVE = 1;
export const AT_LEAST = 2;
export const BELOW = 3;

export const isEquality = (bounds: readonly Bound[]): boolean => bounds.length > 2;

/** The places of the bounds that a literal asserts. A disequality asserts none. */
export function assertedBy(bounds: readonly Bound[], isPositive: boolean): readonly number[] {
  if (isEquality(bounds)) return isPositive ? [AT_MOST, AT_LEAST] : [];
  return [isPositive ? AT_MOST : ABOVE];
}
