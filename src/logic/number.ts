import Fraction from "fraction.js";

/** An exact number of any size. */
export type Rational = Fraction;

/** A rational in lowest terms as plain data, for terms, models and certificates: "3", "-5/2". */
export type Numeral = string;

export const ZERO: Rational = new Fraction(0n);
export const ONE: Rational = new Fraction(1n);

export const ratio = (numerator: bigint, denominator = 1n): Rational => new Fraction(numerator, denominator);

export const numeralOf = ({ s, n, d }: Rational): Numeral => (d === 1n ? `${s * n}` : `${s * n}/${d}`);

export const isNumeral = (value: unknown): value is Numeral =>
  typeof value === "string" && /^-?\d+(\/[1-9]\d*)?$/.test(value);

/** Most numerals are among these few. */
const SHORT = new Map<Numeral, Rational>([
  ["0", ZERO],
  ["1", ONE],
]);

export function rationalOf(numeral: Numeral): Rational {
  let number = SHORT.get(numeral);
  if (!number) {
    const [numerator, denominator = "1"] = numeral.split("/");
    number = ratio(BigInt(numerator), BigInt(denominator));
    if (numeral.length <= 3) SHORT.set(numeral, number);
  }
  return number;
}

export const signOf = ({ s, n }: Rational): -1 | 0 | 1 => (n === 0n ? 0 : s < 0n ? -1 : 1);

export const isInteger = ({ d }: Rational): boolean => d === 1n;

/** With a true minus sign. */
export const printNumber = (numeral: Numeral): string => numeral.replace("-", "−");

export const printRational = (number: Rational): string => printNumber(numeralOf(number));

/** SMT-LIB's `div`: it rounds so that the remainder is never negative. Precondition: divisor ≠ 0. */
export const quotient = (dividend: Rational, divisor: Rational): Rational =>
  signOf(divisor) > 0 ? dividend.div(divisor).floor() : dividend.div(divisor).ceil();
