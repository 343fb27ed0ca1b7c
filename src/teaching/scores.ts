import type { State } from "../kernel/state.ts";
import type { Clause, Literal } from "../logic/clause.ts";
import { isScored, MOMS_WEIGHT, type ScoredOrder, scoresOf } from "../search/scores.ts";
import type { Settings } from "../search/settings.ts";

export const SCORE_MEANINGS: Readonly<Record<ScoredOrder, string>> = {
  dlis: "DLIS: a literal scores 1 for each clause that has it and is not yet true.",
  moms: `MOMS: an atom scores ${MOMS_WEIGHT}(p + n) + pn, if p of the shortest clauses not yet true have it and n its negation.`,
  "jeroslow-wang":
    "Jeroslow–Wang: a literal scores 1/2ⁿ for each clause that has it, is not yet true and has n open literals.",
};

/** The clause's undefined literals, or undefined if it is true. */
export const openLiterals = ({ trail }: State, clause: Clause): Clause | undefined =>
  clause.some((literal) => trail.isTrue(literal))
    ? undefined
    : clause.filter((literal) => trail.isUndefined(literal));

/** What the order of decisions gives each literal here, the best first. None for an order without scores. */
export function scoresAt(state: State, { order, phase }: Settings): [literal: Literal, score: number][] {
  if (!isScored(order)) return [];
  const open = state.clauses.members().map(({ clause }) => openLiterals(state, clause));
  return scoresOf(
    order,
    phase,
    open.filter((clause) => clause !== undefined),
  );
}

/** Jeroslow–Wang's sums are exact as fractions, which is how one works them out by hand. */
export function printScore(score: number): string {
  for (let denominator = 1; denominator <= 1024; denominator *= 2) {
    if (Number.isInteger(score * denominator))
      return denominator === 1 ? `${score}` : `${score * denominator}/${denominator}`;
  }
  return score.toPrecision(3);
}
