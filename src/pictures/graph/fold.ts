import type { Analysis } from "../../analysis/analysis.ts";
import { CONFLICT, type ImplicationGraph } from "../../analysis/graph.ts";
import type { TrailEntry } from "../../kernel/trail.ts";
import type { Literal } from "../../logic/clause.ts";
import { count } from "../../logic/print.ts";

/** The node that stands for many older literals. */
export const BUNDLE: Literal = 2 ** 31;

const MAX_NODES = 21;
const MAX_EDGES = 33;
/** Of a folded graph. */
const MAX_EXPANDED = 8;
const MAX_SOURCES = 5;

/** The part of a graph that is drawn. */
export interface Folded {
  /** In trail order. */
  readonly entries: readonly TrailEntry[];
  /** Only for the nodes whose causes are drawn. May name BUNDLE and CONFLICT. */
  readonly causes: ReadonlyMap<Literal, readonly Literal[]>;
  /** How many literals BUNDLE stands for. */
  readonly bundled: number;
  /** How many resolved literals lie inside ⊥. */
  readonly absorbed: number;
  /** Says what is left out. */
  readonly note?: string;
}

export function isReadable({ nodes, causes }: ImplicationGraph): boolean {
  return nodes.length <= MAX_NODES && [...causes.values()].flat().length <= MAX_EDGES;
}

/**
 * The first stage of the stretch of the chain that is drawn. It changes only when the cut leaves the
 * stretch, so nodes keep their places, and one stretch ends just past the derivation's own cut.
 */
export function stretchFor({ stage, target }: { stage: number; target: number }): {
  from: number;
  to: number;
} {
  const anchor = Math.max(MAX_EXPANDED, target + 2);
  const to = anchor + MAX_EXPANDED * Math.ceil((Math.max(stage, 1) - anchor) / MAX_EXPANDED);
  return { from: Math.max(0, to - MAX_EXPANDED), to };
}

export function fold(graph: ImplicationGraph, stages?: Analysis["stages"], from = 0, to = 0): Folded {
  const { nodes } = graph;
  if (isReadable(graph)) return { entries: nodes, causes: graph.causes, bundled: 0, absorbed: 0 };

  const expanded = stages
    ? stages.slice(from + 1, to + 1).map(({ pivot }) => pivot as TrailEntry)
    : nodes.slice(-MAX_EXPANDED);
  const causes = new Map(expanded.map(({ literal }) => [literal, graph.causes.get(literal) ?? []]));
  const ofConflict = stages ? stages[from].clause.map((literal) => -literal) : graph.causes.get(CONFLICT);
  if (ofConflict) causes.set(CONFLICT, ofConflict);

  const named = new Set([...causes.values()].flat());
  const sources = nodes.filter(({ literal }) => named.has(literal) && !causes.has(literal));
  const bundle = new Set(
    sources.length > MAX_SOURCES ? sources.slice(0, 1 - MAX_SOURCES).map(({ literal }) => literal) : [],
  );
  for (const [node, literals] of causes) {
    causes.set(node, [...new Set(literals.map((literal) => (bundle.has(literal) ? BUNDLE : literal)))]);
  }
  const entries = nodes.filter(
    ({ literal }) => causes.has(literal) || (named.has(literal) && !bundle.has(literal)),
  );
  const absorbed = stages ? from : 0;
  const rest = nodes.length - entries.length - bundle.size - absorbed;
  const parts = [
    absorbed > 0 && `${absorbed} already resolved are inside ⊥`,
    bundle.size > 0 && `${bundle.size} older ones share a node`,
    rest > 0 && `${rest} further back are left out`,
  ].filter(Boolean);
  const note =
    parts.length > 0 ? `Folded from ${count(nodes.length, "literal")}: ${parts.join(", ")}.` : undefined;
  return { entries, causes, bundled: bundle.size, absorbed, note };
}
