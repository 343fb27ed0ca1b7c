import { type Clause, type Literal, sortedByAtom } from "../logic/clause.ts";
import type { Member } from "./clause-set.ts";
import { resolveInto } from "./evidence.ts";
import type { Proof } from "./proof.ts";
import type { State } from "./state.ts";
import type { Trail, TrailEntry } from "./trail.ts";

export type Implied = TrailEntry & { readonly reason: Proof };

/**
 * Resolves a false clause with the reasons of its literals, newest first, and yields each entry after
 * resolving on it. `clause` is changed in place. Literals in `keep`, and those without a reason, stay.
 * It ends because a reason holds only older literals.
 */
export function* resolveInReverse(trail: Trail, clause: Set<Literal>, keep: Clause = []): Generator<Implied> {
  const kept = new Set(keep);
  let staying = 0;
  for (let index = trail.size - 1; index >= 0 && staying < clause.size; index--) {
    const entry = trail.at(index);
    if (!clause.has(-entry.literal)) continue;
    if (!entry.reason || kept.has(-entry.literal)) staying++;
    else {
      resolveInto(clause, entry.reason.clause);
      yield entry as Implied;
    }
  }
}

/** Resolves a false clause until only decisions are left in it. */
export function resolveBack(trail: Trail, conflict: Proof): Proof & { kind: "resolution" } {
  const clause = new Set(conflict.clause);
  const premises = [conflict];
  for (const entry of resolveInReverse(trail, clause)) premises.push(entry.reason);
  return { kind: "resolution", clause: sortedByAtom(clause), premises };
}

/** The proof of the empty clause. Precondition: the state is `fail`. */
export function refutationOf({ trail, failedOn }: State): Proof {
  const proof = resolveBack(trail, (failedOn as Member).proof);
  return proof.premises.length === 1 ? proof.premises[0] : proof;
}
