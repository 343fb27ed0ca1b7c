import { membersOf, statusOf } from "../../analysis/clause-status.ts";
import type { Derivation } from "../../derivation/derivation.ts";
import type { Member } from "../../kernel/clause-set.ts";
import { effectsOf } from "../../kernel/rule.ts";
import type { State } from "../../kernel/state.ts";
import type { AnyStep } from "../../kernel/step.ts";
import type { Trail } from "../../kernel/trail.ts";
import { type Atom, hashClause, type Literal } from "../../logic/clause.ts";
import { groupBy } from "../../logic/group.ts";
import { type Inspection, propagatesInBatches } from "../../search/inspect.ts";
import { type WatchMove, watchedAt } from "../../search/inspect-space.ts";

/** What the engine holds, set beside the state on screen. */
export interface EngineScene {
  readonly derivation: Derivation;
  readonly state: State;
  readonly inspection: Inspection;
  /** The literals of the engine's batch that are not yet on the trail on screen. */
  readonly ahead: readonly Literal[];
  /** M with the literals ahead, since that is what the watches answer to. */
  readonly trail: Trail;
  /** By place in N. */
  readonly moves: ReadonlyMap<number, readonly WatchMove[]>;
}

export function engineScene(derivation: Derivation, inspection: Inspection): EngineScene {
  const { line, position, strategy, settings } = derivation;
  const state = line.stateAt(position);
  const inBatch =
    effectsOf(state, inspection.proposal).addsLiteral === "unit" && propagatesInBatches(strategy, settings);
  const ahead = inBatch ? inspection.reading.trail.slice(state.trail.size) : [];
  const trail = ahead.reduce((shorter, literal) => shorter.push(literal, "UnitPropagate"), state.trail);
  const moves = groupBy(inspection.moves, ({ index }) => index);
  return { derivation, state, inspection, ahead, trail, moves };
}

/** `resting`: no watch is false. The next three let a false watch stay; an `unvisited` one is still to be seen. */
export type Standing = "resting" | "true" | "unit" | "conflicting" | "unvisited" | "unwatched";

export interface WatchRow {
  readonly member: Member;
  readonly watched: readonly Literal[];
  readonly moves: readonly WatchMove[];
  readonly standing: Standing;
}

export function watchRow(scene: EngineScene, index: number): WatchRow {
  const { reading } = scene.inspection;
  const member = membersOf(scene.state.clauses)[index];
  // The engine forgets many clauses in one move, so it may still list some that N has lost.
  const place = reading.keys.indexOf(hashClause(member.clause), index);
  if (place < 0) return { member, watched: [], moves: [], standing: "unwatched" };
  const watched = watchedAt(reading, place);
  const status = statusOf(scene.trail, member.clause);
  const disturbed = watched.some((literal) => scene.trail.isFalse(literal));
  const overlooked =
    status === "open" || (status === "unit" && watched.every((it) => scene.trail.isFalse(it)));
  const standing =
    !disturbed && (status === "open" || status === "true") ? "resting" : overlooked ? "unvisited" : status;
  return { member, watched, moves: scene.moves.get(index) ?? [], standing };
}

export interface Ranking {
  /** The atoms of N, the most active first. */
  readonly atoms: readonly Atom[];
  /** The literal that the engine decides in its next step, if that is a Decide. */
  readonly decision: Literal | undefined;
  /** Otherwise the atom that it would take now, where the ranking alone tells. */
  readonly firstInLine: Atom | undefined;
}

export function rankingOf({ derivation, state, inspection, trail }: EngineScene): Ranking {
  const { order, prefer, decide } = derivation.settings;
  const { reading } = inspection;
  const proposal: AnyStep | undefined = inspection.proposal;
  const atoms = Array.from({ length: derivation.problem.atomCount }, (_, index) => index + 1)
    .filter((atom) => state.clauses.hasAtomOf(atom))
    .sort((a, b) => reading.activities[b] - reading.activities[a] || a - b);
  const decision = effectsOf(state, proposal).addsLiteral === "decision" ? proposal?.literal : undefined;
  const isOpen = (literal: Literal): boolean => trail.isUndefined(literal);
  const ranked = proposal && !decision && order !== "berkmin" && ![...prefer, ...decide].some(isOpen);
  return { atoms, decision, firstInLine: ranked ? atoms.find(isOpen) : undefined };
}
