import { type Implied, resolveInReverse } from "../kernel/resolution.ts";
import type { Chain, Step } from "../kernel/step.ts";
import type { Trail, TrailEntry } from "../kernel/trail.ts";
import { type Clause, isSubset, type Literal, sortedByAtom } from "../logic/clause.ts";

/** One clause of the resolution chain, and so one cut of the conflict graph. */
export interface Stage {
  readonly clause: Clause;
  /** The literal of M that was resolved on to get here. The first stage is the conflicting clause. */
  readonly pivot: Implied | undefined;
}

export interface Uip {
  readonly literal: Literal;
  /** The first stage at which it is the only literal of the conflict level. */
  readonly stage: number;
}

export interface Analysis {
  readonly conflict: Clause;
  /** The highest level in the conflicting clause, which may be below the trail's. */
  readonly level: number;
  /** From the conflicting clause down to decisions alone. */
  readonly stages: readonly Stage[];
  /** From the conflict outwards: the first is the 1UIP. */
  readonly uips: readonly Uip[];
}

export type Scheme = "first-uip" | "last-uip" | "decisions";

const levelIn = (trail: Trail, literal: Literal): number => (trail.entryOf(literal) as TrailEntry).level;

/** Precondition: M ⊨ ¬conflict. Assumes nothing about the order in which rules were applied. */
export function analyse(trail: Trail, conflict: Clause): Analysis {
  const level = conflict.reduce((highest, literal) => Math.max(highest, levelIn(trail, literal)), 0);
  const clause = new Set(conflict);
  const stages: Stage[] = [{ clause: conflict, pivot: undefined }];
  const uips: Uip[] = [];
  const atLevel = new Set(conflict.filter((literal) => levelIn(trail, literal) === level));
  const noteUip = (): void => {
    const [only] = atLevel;
    if (level > 0 && atLevel.size === 1 && uips.at(-1)?.literal !== -only) {
      uips.push({ literal: -only, stage: stages.length - 1 });
    }
  };

  noteUip();
  for (const pivot of resolveInReverse(trail, clause)) {
    stages.push(lazyStage([...clause], pivot));
    if (pivot.level < level) continue;
    for (const literal of pivot.reason.clause) if (levelIn(trail, literal) === level) atLevel.add(literal);
    atLevel.delete(pivot.literal);
    atLevel.delete(-pivot.literal);
    noteUip();
  }
  return { conflict, level, stages, uips };
}

/** A long chain has many stages that nobody looks at, so each is sorted only when it is read. */
function lazyStage(literals: Clause, pivot: Implied): Stage {
  let sorted: Clause | undefined;
  return {
    pivot,
    get clause() {
      sorted ??= sortedByAtom(literals);
      return sorted;
    },
  };
}

/** Where a learning scheme stops resolving. A conflict at level 0 has no UIP, and ends in ⊥. */
export function stageOf({ stages, uips }: Analysis, scheme: Scheme): number {
  const uip = scheme === "first-uip" ? uips[0] : scheme === "last-uip" ? uips.at(-1) : undefined;
  return uip?.stage ?? stages.length - 1;
}

/** The literals of a false clause that lie at its highest level, and the highest level of the others. */
export function splitByLevel(trail: Trail, clause: Clause): { level: number; newest: Clause; below: number } {
  const levels = clause.map((literal) => levelIn(trail, literal));
  const level = levels.reduce((a, b) => Math.max(a, b), 0);
  const below = levels.reduce((highest, other) => (other < level ? Math.max(highest, other) : highest), 0);
  return { level, newest: clause.filter((_, i) => levels[i] === level), below };
}

/** The chain from the conflict to a part of the clause, if the reasons on the trail lead there. */
export function chainTo(trail: Trail, conflict: Clause, clause: Clause): Chain | undefined {
  const resolvent = new Set(conflict);
  const pivots = Array.from(resolveInReverse(trail, resolvent, clause), (entry) => entry.literal);
  return isSubset([...resolvent], clause) ? [{ clause: conflict }, ...pivots] : undefined;
}

/**
 * The longest jump that a clause derived from the conflict allows, or undefined if it allows none.
 * From ⊥ anything follows, so it gives the jump that undoes the first decision and lets Fail apply.
 */
export function backjumpWith(trail: Trail, conflict: Clause, derived: Clause): Step<"Backjump"> | undefined {
  if (trail.level === 0) return undefined;
  const clause = derived.length > 0 ? derived : [-trail.decisionOf(1).literal];
  const { level, newest, below } = splitByLevel(trail, clause);
  const chain = level > 0 && newest.length === 1 && chainTo(trail, conflict, clause);
  if (!chain) return undefined;
  return { rule: "Backjump", literal: newest[0], clause, level: below, conflict, evidence: [chain] };
}

/** The scheme's jump from a false clause, if there is a decision to undo. */
export function schemeJump(trail: Trail, conflict: Clause, scheme: Scheme): Step<"Backjump"> | undefined {
  const analysis = analyse(trail, conflict);
  return backjumpWith(trail, conflict, analysis.stages[stageOf(analysis, scheme)].clause);
}
