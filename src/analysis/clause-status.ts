import type { ClauseSet, Member } from "../kernel/clause-set.ts";
import type { State } from "../kernel/state.ts";
import type { Trail } from "../kernel/trail.ts";
import { cached } from "../logic/cached.ts";
import { atomOf, type Clause, type Literal } from "../logic/clause.ts";

export type ClauseStatus = "true" | "conflicting" | "unit" | "open";

export const statusOf = (trail: Trail, clause: Clause): ClauseStatus =>
  statusBy((literal) => trail.isTrue(literal), clause);

function statusBy(isTrue: (literal: Literal) => boolean, clause: Clause): ClauseStatus {
  let undefinedLiterals = 0;
  for (const literal of clause) {
    if (isTrue(literal)) return "true";
    if (!isTrue(-literal)) undefinedLiterals++;
  }
  return undefinedLiterals === 0 ? "conflicting" : undefinedLiterals === 1 ? "unit" : "open";
}

/** The clauses of N that are not true, by status, in order. */
export interface ClassifiedClauses {
  readonly conflicting: readonly Member[];
  readonly unit: readonly Member[];
  /** The first few. Telling all open clauses from true ones would take most of a step's time. */
  readonly someOpen: readonly Member[];
  readonly allOpen: () => readonly Member[];
}

const SAMPLE = 50;

/** For callers that ask again and again about the same N. */
export const membersOf = cached((clauses: ClauseSet): readonly Member[] => clauses.members());

/**
 * For each clause, two places for the literals that last showed it to be neither unit nor false: a true one and 0, or
 * two undefined ones. Like watched literals they mostly still do in the next state, which spares a visit to the clause.
 */
const watchesOf = cached((clauses: ClauseSet) => new Int32Array(2 * clauses.size));

export function classifyClauses({ trail, clauses }: State): ClassifiedClauses {
  // The page asks at every step, so the trail is first spread into an array, with literal 0 in the middle.
  const literals = trail.literals();
  const middle = literals.reduce((highest, literal) => Math.max(highest, atomOf(literal)), 0);
  const values = new Int8Array(2 * middle + 1);
  values[middle] = -1;
  for (const literal of literals) [values[middle + literal], values[middle - literal]] = [1, -1];
  // A true literal counts as two undefined ones: either way the clause is neither unit nor false.
  const slackOf = (literal: Literal): number =>
    literal > middle || literal < -middle ? 1 : values[middle + literal] + 1;
  const isTrue = (literal: Literal): boolean => slackOf(literal) === 2;

  const members = membersOf(clauses);
  const watches = watchesOf(clauses);
  const [conflicting, unit]: Member[][] = [[], []];
  for (let index = 0; index < members.length; index++) {
    if (slackOf(watches[2 * index]) + slackOf(watches[2 * index + 1]) >= 2) continue;
    const { clause } = members[index];
    let slack = 0;
    watches[2 * index] = watches[2 * index + 1] = 0;
    for (let i = 0; i < clause.length && slack < 2; i++) {
      const more = slackOf(clause[i]);
      if (more > 0) watches[2 * index + slack] = clause[i];
      slack += more;
    }
    if (slack < 2) (slack === 0 ? conflicting : unit).push(members[index]);
  }

  const isOpen = (member: Member): boolean => statusBy(isTrue, member.clause) === "open";
  const someOpen: Member[] = [];
  for (let i = 0; i < members.length && someOpen.length < SAMPLE; i++)
    if (!isTrue(watches[2 * i]) && !isTrue(watches[2 * i + 1]) && isOpen(members[i]))
      someOpen.push(members[i]);
  return { conflicting, unit, someOpen, allOpen: () => members.filter(isOpen) };
}

/** M ⊨ N. With a theory this is not yet a T-model. */
export const allTrue = ({ conflicting, unit, someOpen }: ClassifiedClauses): boolean =>
  conflicting.length + unit.length + someOpen.length === 0;

/** The literals with which a run ends here, if the theory agrees. In most systems that is M, once M ⊨ N. */
export function candidateModel(state: State, classified: ClassifiedClauses): readonly Literal[] | undefined {
  const { family } = state.calculus.definition;
  if (family.modelOf) return family.modelOf(state);
  return allTrue(classified) && family.isSettled?.(state) !== false ? state.trail.literals() : undefined;
}
