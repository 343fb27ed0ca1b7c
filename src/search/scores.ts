import { atomOf, type Clause, type Literal } from "../logic/clause.ts";
import type { Settings } from "./settings.ts";

export type ScoredOrder = "dlis" | "moms" | "jeroslow-wang";

/** Whether the order of decisions is worked out from the clauses that are not yet true. */
export const isScored = (order: string): order is ScoredOrder =>
  order === "dlis" || order === "moms" || order === "jeroslow-wang";

/** The 2ᵏ of MOMS. */
export const MOMS_WEIGHT = 16;

/** The best literal first. `open` has the undefined literals of each clause that is not yet true. */
export function scoresOf(
  order: ScoredOrder,
  phase: Settings["phase"],
  open: readonly Clause[],
): [literal: Literal, score: number][] {
  const shortest = open.reduce((least, { length }) => Math.min(least, length), Number.POSITIVE_INFINITY);
  const sums = new Map<Literal, number>();
  for (const clause of open) {
    if (order === "moms" && clause.length > shortest) continue;
    const weight = order === "jeroslow-wang" ? 2 ** -clause.length : 1;
    for (const literal of clause) sums.set(literal, (sums.get(literal) ?? 0) + weight);
  }
  const sign = phase === "true" ? 1 : -1;
  const ofAtom = (atom: Literal): [Literal, number] => {
    const [positive, negative] = [sums.get(atom) ?? 0, sums.get(-atom) ?? 0];
    return [sign * atom, (positive + negative) * MOMS_WEIGHT + positive * negative];
  };
  const scores = order === "moms" ? [...new Set([...sums.keys()].map(atomOf))].map(ofAtom) : [...sums];
  return scores.sort(([a, x], [b, y]) => y - x || atomOf(a) - atomOf(b) || sign * (b - a));
}
