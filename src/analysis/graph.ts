import type { Trail, TrailEntry } from "../kernel/trail.ts";
import { type Clause, type Literal, sortedByAtom } from "../logic/clause.ts";
import type { Analysis } from "./analysis.ts";

/** The node ⊥. Every other node is a literal of M. */
export const CONFLICT: Literal = 0;

export interface ImplicationGraph {
  /** In trail order. */
  readonly nodes: readonly TrailEntry[];
  /** For each node, and for ⊥ if there is a conflict: the nodes with an edge to it. */
  readonly causes: ReadonlyMap<Literal, readonly Literal[]>;
}

export const causesOf = ({ literal, reason }: TrailEntry): Literal[] =>
  (reason?.clause ?? []).filter((other) => other !== literal).map((other) => -other);

export function implicationGraph(trail: Trail): ImplicationGraph {
  const nodes = trail.entries();
  return { nodes, causes: new Map(nodes.map((entry) => [entry.literal, causesOf(entry)])) };
}

/** The part of the implication graph from which the conflict can be reached. */
export function conflictGraph(trail: Pick<Trail, "entryOf">, conflict: Clause): ImplicationGraph {
  const causes = new Map([[CONFLICT, conflict.map((literal) => -literal)]]);
  const nodes: TrailEntry[] = [];
  for (const literals of causes.values()) {
    for (const literal of literals) {
      if (causes.has(literal)) continue;
      const entry = trail.entryOf(literal) as TrailEntry;
      nodes.push(entry);
      causes.set(literal, causesOf(entry));
    }
  }
  return { nodes: nodes.sort((a, b) => a.index - b.index), causes };
}

/** The conflict side of a cut. ⊥ is always on it, a decision never, and no edge leaves it. */
export type Cut = ReadonlySet<Literal>;

export function cutAt({ stages }: Analysis, stage: number): Cut {
  return new Set(stages.slice(0, stage + 1).map(({ pivot }) => pivot?.literal ?? CONFLICT));
}

/** The negations of the literals whose edges cross the cut. */
export function clauseOfCut({ causes }: ImplicationGraph, cut: Cut): Clause {
  const crossing = [...cut].flatMap((node) => causes.get(node) ?? []).filter((cause) => !cut.has(cause));
  return sortedByAtom(new Set(crossing.map((literal) => -literal)));
}

/**
 * Moves a node to the other side, with whatever must follow so that no edge leaves the conflict side.
 * A node without a reason cannot be resolved on, so it stays.
 */
export function moveAcross({ nodes, causes }: ImplicationGraph, cut: Cut, literal: Literal): Cut {
  if (!nodes.find((entry) => entry.literal === literal)?.reason) return cut;
  const moved = new Set([literal]);
  if (cut.has(literal)) {
    for (const node of moved) for (const cause of causes.get(node) ?? []) moved.add(cause);
    return new Set([...cut].filter((node) => !moved.has(node)));
  }
  for (const node of nodes) {
    if (causes.get(node.literal)?.some((cause) => moved.has(cause))) moved.add(node.literal);
  }
  return new Set([...cut, ...moved]);
}
