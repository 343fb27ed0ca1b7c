import type { Clause, Literal } from "../logic/clause.ts";
import type { ClauseSet, Member } from "./clause-set.ts";
import type { State } from "./state.ts";
import type { Trail } from "./trail.ts";

export type ClauseStatus = "true" | "conflicting" | "unit" | "open";

export function statusOf(trail: Pick<Trail, "isTrue">, clause: Clause): ClauseStatus {
  let undefinedLiterals = 0;
  for (const literal of clause) {
    if (trail.isTrue(literal)) return "true";
    if (!trail.isTrue(-literal)) undefinedLiterals++;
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
  const literals = new Set<Literal>(trail.literals());
  const valuation = { isTrue: (literal: Literal): boolean => literals.has(literal) };
  const found = { conflicting: [] as Member[], unit: [] as Member[], open: [] as Member[] };
  for (const member of membersOf(clauses)) {
    const status = statusOf(valuation, member.clause);
    if (status !== "true") found[status].push(member);
  }
  return found;
}

/** M ⊨ N. With a theory this is not yet a T-model. */
export const allTrue = ({ conflicting, unit, open }: Survey): boolean =>
  conflicting.length + unit.length + open.length === 0;
