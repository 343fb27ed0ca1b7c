import type { Literal } from "../../logic/clause.ts";
import { along, type Box, boxAround, grown, hits, overlap, type Point, segmentsOf } from "../geometry.ts";
import { boxOfAll } from "../view.ts";
import type { Drawing } from "./drawing.ts";

const LABEL_HEIGHT = 12;

/** Where along an edge to try, the middle first. */
const FRACTIONS = [0.5, 0.62, 0.38, 0.74, 0.26, 0.84, 0.16];

/**
 * For each edge, a place beside it that is clear of nodes, edges, other labels and the cut. An edge with
 * no such place goes without, since all edges into a node carry the same label.
 */
export function placeLabels(
  { nodes, edges, inLanes }: Drawing,
  widthOf: (target: Literal) => number,
  curve: readonly Point[] = [],
): (Box | undefined)[] {
  const taken = nodes.flatMap(({ box, caption }) => [grown(box, 2), caption]);
  const segments = edges.flatMap(({ points }) => segmentsOf(points));

  const tried = new Set<Literal>();
  return edges.map(({ to, points: whole }) => {
    // In so large a graph, one edge of a node is tried, and only near that node.
    if (inLanes && tried.has(to)) return undefined;
    tried.add(to);
    const points = inLanes ? whole.slice(-3) : whole;
    const width = widthOf(to);
    const near = grown(boxOfAll(points.map((point) => boxAround(point, 0, 0))) as Box, width + LABEL_HEIGHT);
    const boxes = taken.filter((box) => overlap(box, near));
    const lines = segments.filter((segment) => hits(segment[0], segment[1], near));
    const isClear = (box: Box): boolean =>
      !boxes.some((other) => overlap(box, other)) &&
      !lines.some(([a, b]) => hits(a, b, box)) &&
      !curve.some(([x, y]) => x > box.left - 4 && x < box.right + 4 && y > box.top - 4 && y < box.bottom + 4);
    const places = FRACTIONS.flatMap((fraction) => {
      const [[x, y], [nextX, nextY]] = [along(points, fraction), along(points, fraction + 0.01)];
      const angle = Math.atan2(nextY - y, nextX - x);
      const [across, up] = [Math.sin(angle), -Math.cos(angle)];
      const reach = (Math.abs(across) * width + Math.abs(up) * LABEL_HEIGHT) / 2 + 1.5;
      return [1, -1].map((side) =>
        boxAround([x + side * across * reach, y + side * up * reach], width, LABEL_HEIGHT),
      );
    });
    const label = width > 0 ? places.find(isClear) : undefined;
    if (label) taken.push(grown(label, 2));
    return label;
  });
}
