import { add, type Bits, constantBits, constantOf, shiftAndAdd, unknowns } from "../../circuits.ts";
import { type GateMaker, HIGH, LOW } from "../../gates.ts";

/** The order of the factors does not depend on their signs, so that equal products more often get equal gates. */
export function product(g: GateMaker, a: Bits, b: Bits): Bits {
  if ((unknowns(a) - unknowns(b) || Math.abs(a[0]) - Math.abs(b[0])) < 0) return product(g, b, a);
  const factor = constantOf(b);
  return factor === undefined ? shiftAndAdd(g, a, b) : multiple(g, a, factor);
}

/** A run of ones in the factor takes one addition and one subtraction, as 15·a = 16·a − a (Booth, 1951). */
function multiple(g: GateMaker, a: Bits, factor: bigint): Bits {
  const added: number[] = [];
  const subtracted: number[] = [];
  for (let i = 0, rest = factor; rest > 0n && i < a.length; i++, rest >>= 1n) {
    if ((rest & 1n) === 0n) continue;
    const startsRun = (rest & 7n) === 7n;
    (startsRun ? subtracted : added).push(i);
    if (startsRun) rest++;
  }
  let sum = constantBits(0n, a.length);
  for (const i of added) sum = sum.slice(0, i).concat(add(g, sum.slice(i), a, LOW).sum);
  const inverted = a.map((bit) => -bit);
  for (const i of subtracted) sum = sum.slice(0, i).concat(add(g, sum.slice(i), inverted, HIGH).sum);
  return sum;
}
