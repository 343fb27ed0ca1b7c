import { type GateMaker, HIGH, LOW, type Wire } from "./gates.ts";
import { binary, type WordOperatorName } from "./signature.ts";

/** The lowest bit comes first. */
export type Bits = readonly Wire[];

export const constantBits = (value: bigint, width: number): Bits =>
  Array.from(binary(value, width), (digit) => (digit === "1" ? HIGH : LOW)).reverse();

const isFixed = (wire: Wire): boolean => Math.abs(wire) === HIGH;

export const constantOf = (bits: Bits): bigint | undefined =>
  bits.every(isFixed)
    ? BigInt(
        `0b${bits
          .map((bit) => Number(bit === HIGH))
          .reverse()
          .join("")}`,
      )
    : undefined;

const not = (a: Bits): Bits => a.map((bit) => -bit);
const signOf = (a: Bits): Wire => a[a.length - 1];
const extend = (a: Bits, more: number, fill: Wire): Bits => a.concat(Array(more).fill(fill));
export const unknowns = (a: Bits): number => a.filter((bit) => !isFixed(bit)).length;

/** Signed order is unsigned order with the sign bits inverted. */
const biased = (a: Bits): Bits => a.with(-1, -signOf(a));

const rotate = (a: Bits, left: number): Bits => a.map((_, i) => a.at((i - left) % a.length) as Wire);

export const choose = (g: GateMaker, condition: Wire, a: Bits, b: Bits): Bits =>
  a.map((bit, i) => g.ite(condition, bit, b[i]));

export const equal = (g: GateMaker, a: Bits, b: Bits): Wire => g.all(a.map((bit, i) => -g.xor(bit, b[i])));

/** A ripple-carry adder. */
export function add(g: GateMaker, a: Bits, b: Bits, carryIn = LOW): { sum: Bits; carry: Wire } {
  let carry = carryIn;
  const sum = a.map((bit, i) => {
    const digit = g.xor(g.xor(bit, b[i]), carry);
    carry = g.majority(bit, b[i], carry);
    return digit;
  });
  return { sum, carry };
}

const subtract = (g: GateMaker, a: Bits, b: Bits): Bits => add(g, a, not(b), HIGH).sum;

const less = (g: GateMaker, a: Bits, b: Bits): Wire =>
  a.reduce((below, bit, i) => g.majority(-bit, b[i], below), LOW);

/** Negation inverts the bits above the lowest 1. */
function negateIf(g: GateMaker, condition: Wire, a: Bits): Bits {
  let seen = LOW;
  return a.map((bit) => {
    const digit = g.xor(bit, g.and(condition, seen));
    seen = g.or(seen, bit);
    return digit;
  });
}

const magnitude = (g: GateMaker, a: Bits): Bits => negateIf(g, signOf(a), a);

/** With one row for each bit of the factor that has fewer unknown ones. */
function multiply(g: GateMaker, a: Bits, b: Bits): Bits {
  if ((unknowns(a) - unknowns(b) || a[0] - b[0]) < 0) return multiply(g, b, a);
  const ones = b.filter((bit) => bit === HIGH).length;
  if (unknowns(b) === 0 && 2 * ones > b.length + 2)
    return negateIf(g, HIGH, multiply(g, a, negateIf(g, HIGH, b)));
  return shiftAndAdd(g, a, b);
}

export function shiftAndAdd(g: GateMaker, a: Bits, b: Bits): Bits {
  g.reserve(unknowns(a) * unknowns(b));
  let product = constantBits(0n, a.length);
  for (const [i, digit] of b.entries()) {
    if (digit === LOW) continue;
    const row = a.slice(0, a.length - i).map((bit) => g.and(bit, digit));
    product = product.slice(0, i).concat(add(g, product.slice(i), row).sum);
  }
  return product;
}

/** Long division. By zero it gives all ones and the dividend, as SMT-LIB asks. */
function divide(g: GateMaker, a: Bits, b: Bits): { quotient: Bits; remainder: Bits } {
  g.reserve(a.length * Math.max(unknowns(a), unknowns(b)));
  const quotient: Wire[] = [];
  const hasBitFrom = b.map(() => LOW);
  for (let i = b.length - 1; i >= 0; i--) hasBitFrom[i] = g.or(b[i], hasBitFrom[i + 1] ?? LOW);
  let remainder: Bits = [];
  for (const bit of a.toReversed()) {
    const part = [bit, ...remainder];
    const { sum, carry } = add(g, part, not(b), HIGH);
    const fits = g.and(carry, -(hasBitFrom[part.length] ?? LOW));
    quotient.push(fits);
    remainder = choose(g, fits, sum, part);
  }
  return { quotient: quotient.reverse(), remainder };
}

const signedRemainder = (g: GateMaker, a: Bits, b: Bits): Bits =>
  negateIf(g, signOf(a), divide(g, magnitude(g, a), magnitude(g, b)).remainder);

/** What gives a signed remainder the divisor's sign: the divisor, or 0. */
export function modulusCorrection(g: GateMaker, a: Bits, b: Bits): Bits {
  const { remainder } = divide(g, magnitude(g, a), magnitude(g, b));
  const isNeeded = g.and(g.xor(signOf(a), signOf(b)), g.any(remainder));
  return b.map((bit) => g.and(bit, isNeeded));
}

/** A barrel shifter. */
function shiftRight(g: GateMaker, a: Bits, amount: Bits, fill: Wire): Bits {
  const stages = 32 - Math.clz32(a.length - 1);
  let word = a;
  for (const [i, digit] of amount.slice(0, stages).entries())
    word = choose(g, digit, extend(word.slice(2 ** i), 2 ** i, fill), word);
  const isTooFar = g.any(amount.slice(stages));
  return word.map((bit) => g.ite(isTooFar, fill, bit));
}

function rotateBy(g: GateMaker, a: Bits, amount: Bits, direction: number): Bits {
  let word = a;
  let step = direction;
  for (const digit of amount) {
    word = choose(g, digit, rotate(word, step), word);
    step = (2 * step) % a.length;
  }
  return word;
}

const signedSumOverflows = (g: GateMaker, a: Bits, b: Bits, carry: Wire): Wire =>
  g.and(-g.xor(signOf(a), signOf(b)), g.xor(signOf(a), signOf(add(g, a, b, carry).sum)));

const productOverflows = (g: GateMaker, a: Bits, b: Bits): Wire =>
  g.any(multiply(g, extend(a, a.length, LOW), extend(b, a.length, LOW)).slice(a.length));

const isLeast = (g: GateMaker, a: Bits): Wire => -g.any(biased(a));

/** A formula is a word of one bit. */
type Circuit = (g: GateMaker, a: Bits, b: Bits, indices: readonly number[]) => Bits;

export type CircuitName = Exclude<WordOperatorName, "bv2nat" | "sbv_to_int" | "int2bv">;

export const CIRCUITS: Record<CircuitName, Circuit> = {
  bvnot: (_, a) => not(a),
  bvneg: (g, a) => negateIf(g, HIGH, a),
  bvand: (g, a, b) => a.map((bit, i) => g.and(bit, b[i])),
  bvor: (g, a, b) => a.map((bit, i) => g.or(bit, b[i])),
  bvxor: (g, a, b) => a.map((bit, i) => g.xor(bit, b[i])),
  bvnand: (g, a, b) => a.map((bit, i) => -g.and(bit, b[i])),
  bvnor: (g, a, b) => a.map((bit, i) => -g.or(bit, b[i])),
  bvxnor: (g, a, b) => a.map((bit, i) => -g.xor(bit, b[i])),
  bvadd: (g, a, b) => add(g, a, b).sum,
  bvsub: subtract,
  bvmul: multiply,
  bvudiv: (g, a, b) => divide(g, a, b).quotient,
  bvurem: (g, a, b) => divide(g, a, b).remainder,
  bvsdiv: (g, a, b) =>
    negateIf(g, g.xor(signOf(a), signOf(b)), divide(g, magnitude(g, a), magnitude(g, b)).quotient),
  bvsrem: signedRemainder,
  bvsmod: (g, a, b) => add(g, signedRemainder(g, a, b), modulusCorrection(g, a, b)).sum,
  bvshl: (g, a, b) => shiftRight(g, a.toReversed(), b, LOW).toReversed(),
  bvlshr: (g, a, b) => shiftRight(g, a, b, LOW),
  bvashr: (g, a, b) => shiftRight(g, a, b, signOf(a)),
  ext_rotate_left: (g, a, b) => rotateBy(g, a, b, 1),
  ext_rotate_right: (g, a, b) => rotateBy(g, a, b, -1),
  bvcomp: (g, a, b) => [equal(g, a, b)],
  bvredor: (g, a) => [g.any(a)],
  bvredand: (g, a) => [g.all(a)],
  concat: (_, a, b) => b.concat(a),
  extract: (_, a, __, [high, low]) => a.slice(low, high + 1),
  zero_extend: (_, a, __, [more]) => extend(a, more, LOW),
  sign_extend: (_, a, __, [more]) => extend(a, more, signOf(a)),
  repeat: (_, a, __, [times]) => Array<Bits>(times).fill(a).flat(),
  rotate_left: (_, a, __, [by]) => rotate(a, by),
  rotate_right: (_, a, __, [by]) => rotate(a, -by),
  bvult: (g, a, b) => [less(g, a, b)],
  bvule: (g, a, b) => [-less(g, b, a)],
  bvugt: (g, a, b) => [less(g, b, a)],
  bvuge: (g, a, b) => [-less(g, a, b)],
  bvslt: (g, a, b) => [less(g, biased(a), biased(b))],
  bvsle: (g, a, b) => [-less(g, biased(b), biased(a))],
  bvsgt: (g, a, b) => [less(g, biased(b), biased(a))],
  bvsge: (g, a, b) => [-less(g, biased(a), biased(b))],
  bvnego: (g, a) => [isLeast(g, a)],
  bvuaddo: (g, a, b) => [add(g, a, b).carry],
  bvsaddo: (g, a, b) => [signedSumOverflows(g, a, b, LOW)],
  bvusubo: (g, a, b) => [less(g, a, b)],
  bvssubo: (g, a, b) => [signedSumOverflows(g, a, not(b), HIGH)],
  bvumulo: (g, a, b) => [productOverflows(g, a, b)],
  bvsmulo(g, a, b) {
    const product = multiply(g, extend(a, a.length, signOf(a)), extend(b, a.length, signOf(b)));
    return [g.any(product.slice(a.length).map((bit) => g.xor(bit, product[a.length - 1])))];
  },
  bvsdivo: (g, a, b) => [g.and(isLeast(g, a), g.all(b))],
  bvumul_noovfl: (g, a, b) => [-productOverflows(g, a, b)],
};
