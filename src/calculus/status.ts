import { atomOf, type Clause, type Literal } from "../logic/clause.ts";
import type { ClauseSet, Member } from "./clause-set.ts";
import type { State } from "./state.ts";
import type { Trail } from "./trail.ts";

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
export type Survey = Readonly<Record<Exclude<ClauseStatus, "true">, readonly Member[]>>;

const memberLists = new WeakMap<ClauseSet, readonly Member[]>();

/** For callers that ask again and again about the same N. */
export function membersOf(clauses: ClauseSet): readonly Member[] {
  const members = memberLists.get(clauses) ?? clauses.members();
  memberLists.set(clauses, members);
  return members;
}

export function survey({ trail, clauses }: State): Survey {
  // The page asks at every step, so the trail is first spread into an array, with literal 0 in the middle.
  const literals = trail.literals();
  const middle = literals.reduce((highest, literal) => Math.max(highest, atomOf(literal)), 0);
  const truths = new Uint8Array(2 * middle + 1);
  for (const literal of literals) truths[middle + literal] = 1;
  const isTrue = (literal: Literal): boolean => atomOf(literal) <= middle && truths[middle + literal] === 1;

  const found = { conflicting: [] as Member[], unit: [] as Member[], open: [] as Member[] };
  for (const member of membersOf(clauses)) {
    const status = statusBy(isTrue, member.clause);
    if (status !== "true") found[status].push(member);
  }
  return found;
}

/** M ⊨ N. With a theory this is not yet a T-model. */
export const allTrue = ({ conflicting, unit, open }: Survey): boolean =>
  conflicting.length + unit.length + open.length === 0;
