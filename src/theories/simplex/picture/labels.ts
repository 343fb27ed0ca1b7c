import { least } from "d3";
import {
  type Box,
  between,
  boxAround,
  encloses,
  hits,
  overlap,
  type Point,
} from "../../../pictures/geometry.ts";

export type Segment = readonly [Point, Point];

const LABEL_HEIGHT = 17;
const GAP = 6;
const SHARES = [0.9, 0.1, 0.8, 0.2, 0.7, 0.3, 0.6, 0.4, 0.5, 0.96, 0.04];

function normalOf([[x1, y1], [x2, y2]]: Segment): Point {
  const length = Math.hypot(x2 - x1, y2 - y1) || 1;
  return [(y1 - y2) / length, (x2 - x1) / length];
}

function nextTo([x, y]: Point, direction: Point, width: number, gap: number): Box {
  const [dx, dy] = direction;
  // The box's nearest corner, or side, comes to lie at the point.
  const shift = (towards: number, size: number): number =>
    Math.abs(towards) < 0.05 ? 0 : (Math.sign(towards) * size) / 2;
  return boxAround(
    [x + dx * gap + shift(dx, width), y + dy * gap + shift(dy, LABEL_HEIGHT)],
    width,
    LABEL_HEIGHT,
  );
}

export function placesAlong(segment: Segment, width: number): Box[] {
  const [dx, dy] = normalOf(segment);
  const at = (share: number): Point => between(...segment, share);
  const beside = SHARES.flatMap((share) =>
    [1, -1].map((side) => nextTo(at(share), [side * dx, side * dy], width, GAP / 2)),
  );
  const astride = SHARES.map((share) => nextTo(at(share), [0, 0], width, 0));
  return [...beside, ...astride];
}

export const placesAround = (centre: Point, width: number): Box[] =>
  [0, 4, 7, 5, 1, 3, 6, 2].flatMap((eighth) => {
    const angle = (eighth * Math.PI) / 4;
    return [GAP, 2.5 * GAP].map((gap) => nextTo(centre, [Math.cos(angle), Math.sin(angle)], width, gap));
  });

/** For each label in turn, the free place that the fewest lines cross, or none. */
export function placeLabels(
  places: readonly (readonly Box[])[],
  room: Box,
  lines: readonly Segment[],
  obstacles: readonly Box[],
): (Box | undefined)[] {
  const taken = [...obstacles];
  return places.map((candidates) => {
    const free = candidates.filter(
      (box) => encloses(room, box) && !taken.some((other) => overlap(box, other)),
    );
    const best = least(free, (box) => lines.filter((line) => hits(...line, box)).length);
    if (best) taken.push(best);
    return best;
  });
}
