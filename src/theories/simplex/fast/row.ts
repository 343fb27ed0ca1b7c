import { largeGcd, type Whole, wholeOf } from "../whole.ts";

/** Up to here, sums, products and floors of quotients of machine numbers are exact. */
export const LIMIT = 2 ** 52;

/** An empty array that already holds floating point, so that compiled code meets one kind of array. */
export const doubles = (): number[] => [0.5].slice(1);

/** Much faster than `%` on numbers beyond 32 bits. Precondition: both are whole, and within `LIMIT`. */
export function machineGcd(a: number, b: number): number {
  let x = Math.abs(a);
  let y = Math.abs(b);
  while (y > 1) {
    const rest = x - Math.floor(x / y) * y;
    x = y;
    y = rest;
  }
  return y === 1 ? 1 : x;
}

/**
 * (Σ coefficient·key) / denominator, in no order, with whole coefficients and a positive denominator. It is
 * rewritten in place. Machine numbers hold it while they are exact; beyond that they only approximate `large`.
 */
export class SparseRow {
  size = 0;
  readonly keys: number[] = [];
  readonly coefficients = doubles();
  denominator = 1;
  /** The largest magnitude among the coefficients. */
  largest = 0;
  large: bigint[] | undefined = undefined;
  largeDenominator = 1n;

  static of(sum: Iterable<readonly [number, Whole]>): SparseRow {
    const row = new SparseRow();
    const wholes: Whole[] = [];
    for (const [key, coefficient] of sum) {
      row.keys.push(key);
      row.coefficients.push(Number(coefficient));
      row.size = wholes.push(coefficient);
    }
    row.reduce(1);
    if (row.largest > LIMIT) row.large = wholes.map(BigInt);
    return row;
  }

  wholeAt(index: number): Whole {
    return this.large ? wholeOf(this.large[index]) : this.coefficients[index];
  }

  get wholeDenominator(): Whole {
    return this.large ? wholeOf(this.largeDenominator) : this.denominator;
  }

  /** −1 if the key is absent. */
  indexOf(key: number): number {
    const { keys } = this;
    let index = this.size - 1;
    while (index >= 0 && keys[index] !== key) index--;
    return index;
  }

  /** The coefficients as bigints. It also sets `largeDenominator`. */
  widened(): bigint[] {
    if (this.large) return this.large;
    const large: bigint[] = [];
    for (let i = 0; i < this.size; i++) large.push(BigInt(this.coefficients[i]));
    this.largeDenominator = BigInt(this.denominator);
    return large;
  }

  /**
   * After the machine numbers were rewritten: brings the row to lowest terms. Its denominator is a product, of which
   * only the first factor can cancel.
   */
  reduce(denominator: number, coprime = 1): void {
    const { coefficients, size } = this;
    let common = denominator;
    let largest = 0;
    for (let i = 0; i < size; i++) {
      const magnitude = Math.abs(coefficients[i]);
      if (magnitude > largest) largest = magnitude;
      if (common !== 1) common = machineGcd(magnitude, common);
    }
    this.largest = largest / common;
    this.denominator = (denominator / common) * coprime;
    this.large = undefined;
    if (common === 1) return;
    for (let i = 0; i < size; i++) coefficients[i] /= common;
  }

  /** As `reduce`, for these coefficients. It goes back to machine numbers if they are enough. */
  setLarge(large: bigint[], denominator: bigint, coprime = 1n): void {
    const { coefficients, size } = this;
    let common = denominator;
    // The gcd is mostly known after two entries, so each later one is divided on trust and multiplied back.
    for (let i = 0; i < size && common !== 1n; i++) {
      const quotient = large[i] / common;
      if (quotient * common === large[i]) large[i] = quotient;
      else {
        const smaller = largeGcd(common, large[i]);
        if (i > 0) for (let j = 0, factor = common / smaller; j < i; j++) large[j] *= factor;
        common = smaller;
        large[i] /= common;
      }
    }
    let largest = 0;
    for (let i = 0; i < size; i++) {
      coefficients[i] = Number(large[i]);
      largest = Math.max(largest, Math.abs(coefficients[i]));
    }
    this.largest = largest;
    this.largeDenominator = (denominator / common) * coprime;
    const approximate = Number(this.largeDenominator);
    // Dividing by infinity would give a plausible 0.
    this.denominator = Number.isFinite(approximate) ? approximate : Number.NaN;
    this.large = largest <= LIMIT && approximate <= LIMIT ? undefined : large;
  }
}
