// (M; N; U; k; C). The kernel's clause set is N ∪ U, where U is what was learned, and k is the trail's level.
import type { Member } from "../../kernel/clause-set.ts";
import type { Proof } from "../../kernel/proof.ts";
import type { State } from "../../kernel/state.ts";
import type { Trail } from "../../kernel/trail.ts";
import type { Clause, Literal } from "../../logic/clause.ts";

export interface PendingConflict {
  /** Its clause is C. */
  readonly proof: Proof;
  /** The false clause and M, as Conflict found them. No rule reads this: the graph is drawn from it. */
  readonly origin?: { readonly member: Member; readonly trail: Trail };
}

/** Its own part is undefined where C is ⊤. */
export type SkipResolveState = State<PendingConflict | undefined>;

/** At C = ⊥ the run is over, which the kernel knows as `failedOn`. */
export function withConflict(state: SkipResolveState, own: PendingConflict): SkipResolveState {
  const { proof } = own;
  const failedOn = proof.clause.length === 0 ? { id: 0, clause: [], learned: true, proof } : undefined;
  return { ...state, own, failedOn };
}

export const levelOf = (trail: Trail, literal: Literal): number => trail.entryOf(literal)?.level ?? 0;

/** It is 0 for the empty clause. */
export const highestLevel = (trail: Trail, clause: Clause): number =>
  clause.reduce((highest, literal) => Math.max(highest, levelOf(trail, literal)), 0);

/** The clause as a member of U. N may hold it as well. */
export function learnedCopy({ clauses }: State, clause: Clause): Member | undefined {
  const member = clauses.findNewest(clause);
  return member?.learned ? member : undefined;
}
