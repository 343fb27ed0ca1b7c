import { printNumber } from "../../../logic/number.ts";
import { printTerm } from "../../../logic/print.ts";
import type { Base } from "../atoms.ts";

export const MAX_LENGTH = 32;

export const signed = (offset: bigint): string => (offset > 0n ? `+${offset}` : printNumber(`${offset}`));

/** base + offset. Without a base it is a number, or among Bool terms a truth value. */
export function printShifted(base: Base, offset: bigint, isBool = false): string {
  if (!base) return isBool ? `${offset !== 0n}` : printNumber(`${offset}`);
  const name = printTerm(base, MAX_LENGTH);
  return offset === 0n ? name : offset > 0n ? `${name} + ${offset}` : `${name} − ${-offset}`;
}
