import { type Atom, hashClause, type Literal } from "../logic/clause.ts";
import type { Workspace } from "./engine/workspace.ts";

/** The engine's clauses, in the order of N. */
export interface WatchTable {
  /** The hash of each. */
  readonly keys: Int32Array;
  /** Two for each, with 0 where a clause is too short. */
  readonly watched: Int32Array;
}

export interface WatchMove {
  /** The clause's place in N. */
  readonly index: number;
  readonly from: Literal;
  readonly to: Literal;
}

/** A copy of what the engine holds at one moment. */
export interface EngineReading extends WatchTable {
  readonly trail: readonly Literal[];
  /** By atom. Only their ratios mean anything. */
  readonly activities: Float64Array;
  /** By atom: 1 if its saved phase is false. */
  readonly savedSigns: Uint8Array;
}

export function read({ assignment, store, decider }: Workspace): EngineReading {
  const clauses = Array.from(store.members(), (ref) => store.clauseAt(ref));
  const keys = new Int32Array(clauses.length);
  const watched = new Int32Array(2 * clauses.length);
  clauses.forEach((clause, index) => {
    keys[index] = hashClause(clause);
    watched[2 * index] = clause[0] ?? 0;
    watched[2 * index + 1] = clause[1] ?? 0;
  });
  return {
    keys,
    watched,
    trail: assignment.literals(),
    activities: decider.activity.scores.slice(),
    savedSigns: decider.phases.saved.slice(),
  };
}

export const watchedAt = ({ watched }: WatchTable, index: number): Literal[] =>
  [watched[2 * index], watched[2 * index + 1]].filter((literal) => literal !== 0);

/** Precondition: no clause was forgotten in between. */
export function movesBetween(before: WatchTable, after: WatchTable): WatchMove[] {
  const moves: WatchMove[] = [];
  for (let index = 0; index < before.keys.length; index++) {
    const at = 2 * index;
    if (before.watched[at] === after.watched[at] && before.watched[at + 1] === after.watched[at + 1])
      continue;
    const [old, now] = [watchedAt(before, index), watchedAt(after, index)];
    const arrivals = now.filter((literal) => !old.includes(literal));
    const departures = old.filter((literal) => !now.includes(literal));
    moves.push(...departures.map((from, place) => ({ index, from, to: arrivals[place] })));
  }
  return moves;
}

export function bumpedBetween(before: EngineReading, after: EngineReading): Atom[] {
  const atoms: Atom[] = [];
  after.activities.forEach((activity, atom) => {
    if (activity > before.activities[atom]) atoms.push(atom);
  });
  return atoms;
}
