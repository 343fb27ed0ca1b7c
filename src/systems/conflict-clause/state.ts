import type { Member } from "../../kernel/clause-set.ts";
import type { Proof } from "../../kernel/proof.ts";
import type { State } from "../../kernel/state.ts";
import type { Clause, Literal } from "../../logic/clause.ts";

/**
 * A clause of N, or a theory lemma with its proof. The proofs of N's clauses are looked up when they are
 * needed, which keeps the state small enough to send to a worker. Nothing leaves N while C is a clause.
 */
export interface UsedClause {
  readonly clause: Clause;
  readonly lemma?: Proof;
}

export interface Explanation {
  /** Of M. */
  readonly literal: Literal;
  readonly by: UsedClause;
  readonly resolvent: Clause;
}

/** C, and how it came about. N entails it, and M makes it false. */
export interface ConflictClause {
  readonly clause: Clause;
  readonly first: UsedClause;
  readonly explanations: readonly Explanation[];
}

/** The third part of ⟨M, N, C⟩. Undefined is `no`. */
export type ConflictOrNo = ConflictClause | undefined;

export type ConflictState = State<ConflictOrNo>;

export const proofOfUsed = ({ clauses }: State, { clause, lemma }: UsedClause): Proof =>
  lemma ?? (clauses.find(clause) as Member).proof;

/** Why N entails C. */
export function proofOfConflict(state: State, { clause, first, explanations }: ConflictClause): Proof {
  const premises = [first, ...explanations.map(({ by }) => by)].map((used) => proofOfUsed(state, used));
  return premises.length === 1 ? premises[0] : { kind: "resolution", clause, premises };
}

/** The false clause that C began as. A lemma outside N has the number 0. */
export const firstOf = (state: State, { first }: ConflictClause): Member =>
  state.clauses.find(first.clause) ?? {
    id: 0,
    clause: first.clause,
    learned: true,
    proof: proofOfUsed(state, first),
  };
