import type { ClauseSet } from "../../kernel/clause-set.ts";
import type { AnyStep } from "../../kernel/step.ts";
import { type Atom, atomOf, type Literal } from "../../logic/clause.ts";
import { stopIfAsked } from "../../logic/stop.ts";
import { RULES } from "./rules/index.ts";
import { occurrencesIn, redundantIn } from "./saturation.ts";
import type { ResolutionState } from "./state.ts";

/** The strategy takes no elimination that could leave more clauses than this, counting every pair as one. */
export const MAX_CLAUSES = 2000;

export interface EliminationChoice {
  readonly atom: Atom;
  /** How many pairs of clauses resolve on it. */
  readonly pairs: number;
  readonly isWithinLimit: boolean;
}

/** The first given atom, else one of a unit clause, else the one with the fewest pairs. Ties go to the lowest. */
export function nextElimination(
  clauses: ClauseSet,
  given: readonly Literal[] = [],
): EliminationChoice | undefined {
  const occurrences = occurrencesIn(clauses);
  const choices = [...new Set([...occurrences.keys()].map(atomOf))].map((atom) => {
    const [positive, negative] = [occurrences.get(atom) ?? [], occurrences.get(-atom) ?? []];
    const pairs = positive.length * negative.length;
    const growth = pairs - positive.length - negative.length;
    const isUnit = [positive, negative].some((members) => members.some(({ clause }) => clause.length === 1));
    const place = given.findIndex((literal) => atomOf(literal) === atom);
    const rank = place >= 0 ? place : given.length + (isUnit ? 0 : 1);
    return { atom, pairs, rank, isWithinLimit: clauses.size + growth <= MAX_CLAUSES };
  });
  return choices.sort(
    (a, b) => +b.isWithinLimit - +a.isWithinLimit || a.rank - b.rank || a.pairs - b.pairs || a.atom - b.atom,
  )[0];
}

/** Deletes what is redundant and eliminates an atom, in turn, up to ⊥, the empty set or the limit. */
export function* davisPutnam(from: ResolutionState, given: readonly Literal[]): Generator<AnyStep> {
  let state = from;
  while (!state.failedOn) {
    stopIfAsked();
    for (const { clause } of redundantIn(state.clauses)) {
      const step = { rule: "Delete", clause };
      yield step;
      state = RULES.Delete.effect(state, step);
    }
    const choice = nextElimination(state.clauses, given);
    if (!choice?.isWithinLimit) return;
    const step = { rule: "Eliminate", literal: choice.atom };
    yield step;
    state = RULES.Eliminate.effect(state, step);
  }
}
