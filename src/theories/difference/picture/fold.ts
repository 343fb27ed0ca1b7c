import type { Literal } from "../../../logic/clause.ts";
import type { DifferenceBound, DifferenceVariable } from "../bounds.ts";
import { printAmount, printWeight, totalOf } from "./notation.ts";
import type { EdgeSum } from "./sums.ts";
import {
  type Direction,
  type EdgeEnds,
  endsOf,
  isLoop,
  joinSameNodes,
  type LiteralEdge,
  type TrailGraph,
} from "./view-model.ts";

export interface Arrow {
  readonly ends: EdgeEnds;
  readonly label: string;
  /** 0 for a stretch of several edges. */
  readonly literal: Literal;
  /** A `supposed` edge is part of a lemma but not of the trail. A `stretch` stands for the middle of a long sum. */
  readonly kind: "asserted" | "supposed" | "implied" | "stretch";
  readonly isSummed: boolean;
}

export interface Capacity {
  readonly nodes: number;
  readonly arrows: number;
  /** The user has asked for more than the sums. */
  readonly isOpened?: boolean;
}

export interface Excerpt {
  readonly variables: readonly DifferenceVariable[];
  /** The most important first. */
  readonly arrows: readonly Arrow[];
  /** How many of the trail's edges have an arrow of their own. */
  readonly edgeCount: number;
}

/** More arrows than this between two nodes cannot be told apart. */
const MOST_PARALLEL = 4;

/** As much as can be read: the sums, and then the newest edges. */
export function excerptOf(
  graph: TrailGraph,
  sums: readonly EdgeSum[],
  direction: Direction,
  capacity: Capacity,
): Excerpt {
  const onTrail = new Set(graph.arcs.map(({ bound }) => bound));
  const drawn = new Set<DifferenceBound>();
  const arrows: Arrow[] = [];
  const draw = ({ literal, bound }: LiteralEdge, kind: Arrow["kind"], isSummed: boolean): void => {
    if (drawn.has(bound) || isLoop(bound)) return;
    drawn.add(bound);
    arrows.push({ ends: endsOf(bound, direction), label: printWeight(bound), literal, kind, isSummed });
  };

  const fits = graph.variables.length <= capacity.nodes;
  const longest = fits ? capacity.nodes : Math.floor(capacity.nodes / sums.length);
  for (const { arcs, implied } of sums) {
    const room = longest - (implied && !fits ? 1 : 0);
    const stretch = arcs.length > room ? arcs.slice(1, arcs.length - room + 2) : [];
    const hidden = new Set(stretch);
    if (implied) draw(implied, "implied", false);
    for (const arc of arcs)
      if (!hidden.has(arc)) draw(arc, onTrail.has(arc.bound) ? "asserted" : "supposed", true);
    if (stretch.length > 0) arrows.push(arrowOver(stretch, direction));
  }

  const variables = new Set(fits ? graph.variables : arrows.flatMap(({ ends }) => ends));
  // Beside a sum, other nodes of a large graph would only distract.
  const mostNodes = !fits && variables.size > 0 && !capacity.isOpened ? variables.size : capacity.nodes;
  for (const arc of graph.arcs.toReversed()) {
    if (arrows.length >= capacity.arrows) break;
    const ends = endsOf(arc.bound, direction);
    if (variables.size + ends.filter((end) => !variables.has(end)).length > mostNodes) continue;
    if (arrows.filter((arrow) => joinSameNodes(arrow.ends, ends)).length >= (fits ? MOST_PARALLEL : 2))
      continue;
    for (const end of ends) variables.add(end);
    draw(arc, "asserted", false);
  }
  return {
    variables: [...variables],
    arrows,
    edgeCount: [...drawn].filter((bound) => onTrail.has(bound)).length,
  };
}

function arrowOver(stretch: readonly LiteralEdge[], direction: Direction): Arrow {
  const bounds = stretch.map(({ bound }) => bound);
  const ends: EdgeEnds = [endsOf(bounds[0], direction)[0], endsOf(bounds[bounds.length - 1], direction)[1]];
  return { ends, label: printAmount(totalOf(bounds)), literal: 0, kind: "stretch", isSummed: true };
}
