import type { Analysis } from "../../analysis/analysis.ts";
import type { Cutting } from "../../analysis/conflict-scene.ts";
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
/** Of an opened graph. */
const MAX_OPENED = 400;

/** What the user has opened: the node of older literals, the literals inside ⊥, or everything. */
export type Fold = "older" | "resolved" | "all";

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

/** The nodes whose literals are in the cut's clause, and in the clause that the derivation goes on with. */
export function usedBy({ clause, analysis, target }: Cutting): Literal[] {
  const learned = analysis.stages[target]?.clause ?? [];
  return [...new Set([...clause, ...learned])].map((literal) => -literal).sort((a, b) => a - b);
}

interface Wishes {
  /** These keep nodes of their own. If absent, the causes of the conflict, or else of the newest literal. */
  readonly used?: readonly Literal[];
  readonly opened?: readonly Fold[];
}

export function fold(
  graph: ImplicationGraph,
  stages?: Analysis["stages"],
  start = 0,
  to = 0,
  { used, opened = [] }: Wishes = {},
): Folded {
  const { nodes } = graph;
  const isOpen = (part: Fold): boolean => opened.includes(part) || opened.includes("all");
  if (isReadable(graph) || (isOpen("all") && nodes.length <= MAX_OPENED))
    return { entries: nodes, causes: graph.causes, bundled: 0, absorbed: 0 };

  const from = isOpen("resolved") ? Math.max(0, to - MAX_OPENED) : start;
  const expanded = stages
    ? stages
        .slice(from + 1, (isOpen("all") ? from + MAX_OPENED : to) + 1)
        .map(({ pivot }) => pivot as TrailEntry)
    : nodes.slice(isOpen("all") ? -MAX_OPENED : -MAX_EXPANDED);
  const causes = new Map(expanded.map(({ literal }) => [literal, graph.causes.get(literal) ?? []]));
  const ofConflict = stages ? stages[from].clause.map((literal) => -literal) : graph.causes.get(CONFLICT);
  if (ofConflict) causes.set(CONFLICT, ofConflict);

  const named = new Set([...causes.values()].flat());
  const sources = nodes.filter(({ literal }) => named.has(literal) && !causes.has(literal));
  const kept = new Set(used ?? ofConflict ?? causes.get(nodes[nodes.length - 1].literal));
  const older = sources.slice(0, 1 - MAX_SOURCES).filter(({ literal }) => !kept.has(literal));
  const bundle = new Set(older.length > 1 && !isOpen("older") ? older.map(({ literal }) => literal) : []);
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
