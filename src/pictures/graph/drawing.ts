import type { Literal } from "../../logic/clause.ts";
import { type Box, boxAround, grown, hits, type Point, rimOf, type Size } from "../geometry.ts";
import { type Columned, NODE_ROOM } from "./columns.ts";
import type { NodeHeights } from "./node-order.ts";

export const NODE_HEIGHT = 30;
const CAPTION_HEIGHT = 13;

/** Room for the cut's name above, and for the names of its sides below. */
const MARGIN = { top: 14, bottom: 12, side: 10 };
/** A gap is squeezed only if that saves scrolling, since edge labels may then find no room. */
const COLUMN_GAP = { squeezed: 20, least: 34, most: 110 };
/** Type is not made smaller than this to fit. The picture pans instead. */
const MIN_SCALE = 0.68;
const MAX_SCALE = 1.7;

/** What the drawing must know of a node's text. */
export interface Measures {
  readonly width: number;
  readonly radius: number;
  readonly captionWidth: number;
  /** Of the label on its incoming edges. */
  readonly labelWidth: number;
}

export interface DrawnNode {
  readonly id: Literal;
  readonly centre: Point;
  readonly box: Box;
  readonly caption: Box;
}

export interface DrawnEdge {
  readonly from: Literal;
  readonly to: Literal;
  readonly points: readonly Point[];
}

export interface Drawing extends Size {
  readonly scale: number;
  readonly inLanes?: boolean;
  readonly nodes: readonly DrawnNode[];
  readonly edges: readonly DrawnEdge[];
}

export interface GraphRoom extends Size {
  /** Where type must have a certain size, as in a presentation. */
  readonly leastScale?: number;
}

/** Fits an arrangement to the room there is. Postcondition: no edge touches a node not its own. */
export function draw(
  graph: Columned,
  arrangement: NodeHeights,
  measure: (id: Literal) => Measures,
  room: GraphRoom,
): Drawing {
  const widths: number[] = [];
  for (const { id, column } of graph.nodes) {
    widths[column] = Math.max(widths[column] ?? 0, measure(id).width, measure(id).captionWidth);
  }
  const gaps = widths.length - 1;
  const solid = widths.reduce((sum, each) => sum + each, 2 * MARGIN.side);
  const least = {
    width: solid + gaps * COLUMN_GAP.least,
    height: arrangement.height + MARGIN.top + MARGIN.bottom,
  };
  const comfortable = Math.max(1, Math.min(MAX_SCALE, room.width / 580, room.height / 300));
  const scale = Math.max(
    MIN_SCALE,
    room.leastScale ?? 0,
    Math.min(comfortable, room.width / least.width, room.height / least.height),
  );
  const fits = solid + gaps * COLUMN_GAP.squeezed <= room.width / scale;
  const width = fits ? room.width / scale : least.width;
  const height = Math.max(least.height, room.height / scale);

  const gap = Math.min(COLUMN_GAP.most, (width - solid) / Math.max(gaps, 1));
  let edge = MARGIN.side + (width - solid - gaps * gap) / 2;
  const lefts = widths.map((each) => {
    edge += each + gap;
    return edge - each - gap;
  });
  const spread = arrangement.height - NODE_ROOM;
  const stretch = Math.min(1.9, 1 + (height - least.height) / Math.max(spread, 1));
  const top = MARGIN.top + (height - least.height - (stretch - 1) * spread) / 2;
  const yOf = (at: number): number => top + NODE_HEIGHT / 2 + 2 + (at - NODE_ROOM / 2) * stretch;

  const nodes = graph.nodes.map(({ id, column }, index): DrawnNode => {
    const centre: Point = [lefts[column] + widths[column] / 2, yOf(arrangement.nodes[index])];
    const below: Point = [centre[0], centre[1] + (NODE_HEIGHT + CAPTION_HEIGHT) / 2 + 1];
    const { width, captionWidth } = measure(id);
    return {
      id,
      centre,
      box: boxAround(centre, width, NODE_HEIGHT),
      caption: boxAround(below, captionWidth, CAPTION_HEIGHT),
    };
  });

  const indexOf = new Map(graph.nodes.map(({ id }, index) => [id, index]));
  const edges = graph.edges.map(({ from, to }, index) => {
    const [source, target] = [from, to].map((id) => indexOf.get(id) as number);
    const first = graph.nodes[source].column;
    const [tail, head] = [nodes[source], nodes[target]];
    const sides: Point[] = [
      [tail.box.right, tail.centre[1]],
      [head.box.left - 2, head.centre[1]],
    ];
    if (arrangement.inLanes) {
      const last = graph.nodes[target].column;
      const lane = arrangement.edges[index].flatMap((at): Point[] => [
        [lefts[first + 1] - 6, yOf(at + 7)],
        [lefts[last - 1] + widths[last - 1] + 2, yOf(at + 7)],
      ]);
      const leaving: Point = [lefts[first] + widths[first] + 2, tail.centre[1]];
      return {
        from,
        to,
        points: [sides[0], leaving, ...lane, [lefts[last] - 13, head.centre[1]] as Point, sides[1]],
      };
    }
    const heights = [
      nodes[source].centre[1],
      ...arrangement.edges[index].map((at) => yOf(at + 7)),
      nodes[target].centre[1],
    ];
    // Level through each column and slanted only between them, this route is sure to be clear.
    const safe = heights.flatMap((y, i): Point[] => [
      [lefts[first + i] - 6, y],
      [lefts[first + i] + widths[first + i] + 6, y],
    ]);
    const obstacles = nodes.flatMap(({ id, box, caption }) =>
      id === from || id === to ? [caption] : [grown(box, 4), grown(caption, 2)],
    );
    // An edge aims at the centres if it can, and else at the sides, which keeps it off their captions.
    const points = straightened(
      [tail.centre, sides[0], ...safe.slice(1, -1), sides[1], head.centre],
      obstacles,
    );
    if (points[1] === sides[0]) points.shift();
    else points[0] = rimOf(tail.box, measure(from).radius, points[1], 0);
    if (points.at(-2) === sides[1]) points.pop();
    else points[points.length - 1] = rimOf(head.box, measure(to).radius, points[points.length - 2], 2);
    return { from, to, points };
  });
  return { width, height, scale, nodes, edges, inLanes: arrangement.inLanes };
}

/** Leaves out as many corners as the obstacles allow. */
function straightened(points: readonly Point[], obstacles: readonly Box[]): Point[] {
  const kept = [points[0]];
  for (let at = 0; at < points.length - 1; ) {
    const reach = (from: number): number => {
      let to = points.length - 1;
      while (to > from + 1 && obstacles.some((box) => hits(points[from], points[to], box))) to--;
      return to;
    };
    // Leaving from the side, the second point, costs no corner.
    at = at === 0 && reach(0) < points.length - 2 && reach(1) > reach(0) ? 1 : reach(at);
    kept.push(points[at]);
  }
  return kept;
}
