// The graph and the cut of a conflict that the system's own steps analyse.
import type { Implied } from "../kernel/resolution.ts";
import type { State } from "../kernel/state.ts";
import type { Trail } from "../kernel/trail.ts";
import { type Clause, clauseOf, type Literal, negateAll } from "../logic/clause.ts";
import { type Analysis, analyse, type Stage, splitByLevel, type Uip } from "./analysis.ts";
import type { ConflictScene, Cutting, HeldConflict } from "./conflict-scene.ts";
import { CONFLICT, conflictGraph, type ImplicationGraph } from "./graph.ts";

/** C */
export const clauseOfHeld = ({ member, explanations }: HeldConflict): Clause =>
  explanations.at(-1)?.clause ?? member.clause;

let latest: { state: State; scene: ConflictScene } | undefined;

export function heldScene(state: State, held: HeldConflict): ConflictScene {
  if (latest?.state === state) return latest.scene;
  const { member, explanations, trail = state.trail } = held;
  const taken = explanations.map(({ literal, reason, clause }) => ({
    clause,
    pivot: { ...trail.entryOf(literal), reason } as Implied,
  }));
  const stages = [{ clause: member.clause, pivot: undefined }, ...taken];
  const graph = graphOf(
    trail,
    member.clause,
    taken.map(({ pivot }) => pivot),
  );
  const scene = { member, graph, cutting: cuttingAfter(trail, stages) };
  latest = { state, scene };
  return scene;
}

/** A literal's edges are those of the clauses that explained it, which need not be its reason on the trail. */
function graphOf(trail: Trail, conflict: Clause, pivots: readonly Implied[]): ImplicationGraph {
  const explained = new Map<Literal, Implied>();
  for (const pivot of pivots) {
    const clause = clauseOf([...(explained.get(pivot.literal)?.reason.clause ?? []), ...pivot.reason.clause]);
    explained.set(pivot.literal, { ...pivot, reason: { ...pivot.reason, clause } });
  }
  return conflictGraph({ entryOf: (literal) => explained.get(literal) ?? trail.entryOf(literal) }, conflict);
}

/** The stages that were taken, and after them those that the reasons on the trail would give. */
function cuttingAfter(trail: Trail, taken: readonly Stage[]): Cutting {
  const stage = taken.length - 1;
  const { clause } = taken[stage];
  const conflict = taken[0].clause;
  const { level } = splitByLevel(trail, conflict);
  const rest = analyse(trail, clause);
  const uips: Uip[] = [];
  const note = (uip: Uip): unknown => uips.at(-1)?.literal === uip.literal || uips.push(uip);
  taken.forEach((each, index) => {
    const split = splitByLevel(trail, each.clause);
    if (level > 0 && split.level === level && split.newest.length === 1)
      note({ literal: -split.newest[0], stage: index });
  });
  if (rest.level === level) for (const uip of rest.uips) note({ ...uip, stage: stage + uip.stage });
  const analysis: Analysis = { conflict, level, stages: [...taken, ...rest.stages.slice(1)], uips };

  // An explained literal that a later step brings back is on the reason side again.
  const inClause = new Set(negateAll(clause));
  const cut = new Set(taken.map(({ pivot }) => pivot?.literal ?? CONFLICT).filter((it) => !inClause.has(it)));
  const { newest, below } = splitByLevel(trail, clause);
  const backjump: Cutting["backjump"] =
    rest.level > 0 && newest.length === 1
      ? { rule: "Backjump", literal: newest[0], clause, level: below }
      : undefined;
  return { analysis, stage, target: stage, own: false, held: true, cut, clause, backjump };
}
