import type { Example } from "./example.ts";
import { lines, OWN } from "./sources.ts";

export const OVERFLOW = lines("x, y : BitVec(3)", "x + y < x");

export const IDENTITY = lines("x : BitVec(3)", "x & (x − 1) ≠ x − (x & −x)");

export const BIT_VECTORS: readonly Omit<Example, "group">[] = [
  {
    id: "bv-overflow",
    title: "An overflow",
    point: "A sum of two words can be less than one of them, as the adder drops its last carry.",
    credit: OWN,
    input: OVERFLOW,
    strategy: "cdcl",
    view: { tab: "circuit" },
  },
  {
    id: "bv-identity",
    title: "An identity on words",
    point: "Both sides clear the lowest 1 of x, so no choice of its bits makes the two circuits differ.",
    credit: `${OWN}, after Warren, “Hacker’s Delight”, section 2-1`,
    input: IDENTITY,
    strategy: "cdcl",
    view: { tab: "circuit" },
  },
];
