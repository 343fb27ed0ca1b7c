// What resolution can still add to a clause set, and the model that the set has once that is nothing.

import { membersOf } from "../../analysis/clause-status.ts";
import type { ClauseSet, Member } from "../../kernel/clause-set.ts";
import { cached } from "../../logic/cached.ts";
import { type Atom, atomOf, type Clause, isSubset, isTautology, type Literal } from "../../logic/clause.ts";
import { groupBy, listUnder } from "../../logic/group.ts";
import { type Resolvent, resolvent } from "./rules/resolvent.ts";
import type { ResolutionState } from "./state.ts";

/** The members that hold each literal. */
export function occurrencesIn(clauses: ClauseSet): ReadonlyMap<Literal, readonly Member[]> {
  const occurrences = new Map<Literal, Member[]>();
  for (const member of clauses.members())
    for (const literal of member.clause) listUnder(occurrences, literal, member);
  return occurrences;
}

/** Tells whether a member that is accepted is a part of a clause. Each is listed under its first literal only. */
function subsumptionIn(
  members: readonly Member[],
): (clause: Clause, accept?: (member: Member) => boolean) => boolean {
  const byFirst = groupBy(members, ({ clause }) => clause[0]);
  return (clause, accept) =>
    clause.some((literal) =>
      byFirst
        .get(literal)
        ?.some(
          (member) =>
            member.clause.length <= clause.length &&
            accept?.(member) !== false &&
            isSubset(member.clause, clause),
        ),
    );
}

/** Tautologies and subsumed clauses, which can all be deleted together. Of equal clauses the oldest stays. */
export function* redundantIn(clauses: ClauseSet): Generator<Member> {
  const members = clauses.members();
  const isSubsumed = subsumptionIn(members);
  for (const member of members) {
    const { id, clause } = member;
    if (
      isTautology(clause) ||
      isSubsumed(clause, (other) => other.clause.length < clause.length || other.id < id)
    )
      yield member;
  }
}

/** A resolvent of short clauses that is neither a tautology nor subsumed. Without one the set is closed. */
export const newResolventIn = cached((clauses: ClauseSet): Resolvent | undefined => {
  const members = membersOf(clauses).toSorted((a, b) => a.clause.length - b.clause.length);
  const isSubsumed = subsumptionIn(members);
  const earlier = new Map<Literal, Member[]>();
  for (const second of members) {
    for (const negation of second.clause) {
      for (const first of earlier.get(-negation) ?? []) {
        const clause = resolvent(first.clause, second.clause, -negation);
        if (!isTautology(clause) && !isSubsumed(clause)) return { literal: -negation, first, second, clause };
      }
    }
    for (const literal of second.clause) listUnder(earlier, literal, second);
  }
  return undefined;
});

/**
 * A model of the input, if the set is closed without ⊥. Atoms get their values one by one, each true only if a
 * clause needs that. Two clauses that needed opposite values would have a resolvent that is false already.
 */
export function modelOf({ clauses, own, failedOn, calculus }: ResolutionState): Literal[] | undefined {
  // A model of the clauses alone need not be one of the theory.
  if (failedOn || calculus.theory || newResolventIn(clauses)) return undefined;
  const byHighest = groupBy(
    membersOf(clauses).map(({ clause }) => clause),
    (clause) => clause.reduce((highest, literal) => Math.max(highest, atomOf(literal)), 0),
  );
  const remaining = [...byHighest].sort(([a], [b]) => a - b).map(([atom, clauses]) => ({ atom, clauses }));

  const trueAtoms = new Set<Atom>();
  const isTrue = (literal: Literal): boolean => trueAtoms.has(atomOf(literal)) === literal > 0;
  for (const { atom, clauses } of [...remaining, ...own.eliminations.toReversed()])
    if (clauses.some((clause) => !clause.some(isTrue))) trueAtoms.add(atom);
  return own.atoms.map((atom) => (trueAtoms.has(atom) ? atom : -atom));
}
