import { effectsOf } from "../kernel/rule.ts";
import type { State } from "../kernel/state.ts";
import type { RuleName } from "../kernel/step.ts";
import type { Clause, Literal } from "../logic/clause.ts";
import type { SystemName } from "../systems/listing.ts";

/** A state as plain data: all that the engine needs to go on from it, in any thread. */
export interface Snapshot {
  readonly system: SystemName;
  readonly clauses: readonly Clause[];
  /** Which clauses a strategy may forget without evidence, and why they follow. It keeps every split. */
  readonly removable: ReadonlyMap<number, "lemma" | "derived">;
  readonly trail: readonly { readonly literal: Literal; readonly rule: RuleName; readonly reason?: Clause }[];
  /** How many clauses at the end of N are splits. */
  readonly splits: number;
  /** The last step was a Backjump whose clause is not in N. */
  readonly unlearned: boolean;
  /** The last step learned a theory lemma that M makes false. */
  readonly rejected: boolean;
  /** Restart keeps level 0. */
  readonly keepsLevelZero?: boolean;
  /** The part of the state that its system owns. */
  readonly own?: unknown;
}

export function snapshotOf(state: State): Snapshot {
  const { calculus, clauses, trail, afterLemma, own } = state;
  const members = clauses.members();
  const removable = new Map<number, "lemma" | "derived">();
  members.forEach((member, index) => {
    if (!clauses.isEssential(member) && !member.split)
      removable.set(index, member.proof.kind === "theory" ? "lemma" : "derived");
  });
  const { last } = trail;
  const { family } = calculus.definition;
  return {
    system: calculus.system,
    clauses: members.map((member) => member.clause),
    removable,
    trail: trail.entries().map(({ literal, rule, reason }) => ({ literal, rule, reason: reason?.clause })),
    splits: members.length - 1 - members.findLastIndex((member) => !member.split),
    unlearned:
      effectsOf(state, last).addsLiteral === "jump" && !!last?.reason && !clauses.find(last.reason.clause),
    rejected: afterLemma && trail.falsifies(members[members.length - 1].clause),
    own: family.forWorker ? family.forWorker(own) : own,
  };
}

/** ∅ ‖ N */
export function startOf(clauses: readonly Clause[], system: SystemName): Snapshot {
  return { system, clauses, removable: new Map(), trail: [], splits: 0, unlearned: false, rejected: false };
}
