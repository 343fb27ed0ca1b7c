import {
  type Box,
  between,
  centreOf,
  distance,
  grown,
  hits,
  type Point,
  rimOf,
} from "../../../pictures/geometry.ts";
import { TERM_HEIGHT } from "./packing.ts";

export interface PathEnds {
  readonly from: Box;
  readonly to: Box;
}

const SAMPLES = 20;

const rim = (box: Box, towards: Point): Point => rimOf(box, TERM_HEIGHT / 2, towards, 1);

/** What lies within the rounded rims. A line may not run back through its own terms. */
export const coresOf = ({ from, to }: PathEnds): Box[] => [grown(from, -5), grown(to, -5)];

/** A cubic curve from rim to rim. */
export function curve({ from, to }: PathEnds, bends: readonly number[]): Point[] {
  const [a, b] = [centreOf(from), centreOf(to)];
  const normal = [(b[1] - a[1]) / distance(a, b), (a[0] - b[0]) / distance(a, b)];
  const ends = [rim(from, b), rim(to, a)];
  const [c, d] = bends.map((bend, i): Point => {
    const [x, y] = between(ends[i], ends[1 - i], Math.abs(bend) > 30 ? 0.12 : 0.3);
    return [x + bend * normal[0], y + bend * normal[1]];
  });
  const [start, end] = [rim(from, c), rim(to, d)];
  return Array.from({ length: SAMPLES + 1 }, (_, i) => {
    const t = i / SAMPLES;
    const middle = between(c, d, t);
    return between(between(between(start, c, t), middle, t), between(middle, between(d, end, t), t), t);
  });
}

/** The shortest way round the corners of the obstacles. There is one, since terms are further apart than that. */
export function detour({ from, to }: PathEnds, obstacles: readonly Box[]): Point[] {
  const corners = [from, to, ...obstacles].flatMap((box): Point[] => {
    const { left, right, top, bottom } = grown(box, 4);
    return [
      [left, top],
      [right, top],
      [left, bottom],
      [right, bottom],
    ];
  });
  const goal = centreOf(to);
  const [fromCore, toCore] = coresOf({ from, to });
  const open = new Map([...corners, goal].map((point) => [point, { length: Infinity, way: [point] }]));
  for (let length = 0, way = [centreOf(from)]; ; ) {
    const here = way[way.length - 1];
    if (here === goal) return [rim(from, way[1]), ...way.slice(1, -1), rim(to, way[way.length - 2])];
    open.delete(here);
    for (const [point, known] of open) {
      const further = length + distance(here, point);
      const solid = [
        ...obstacles,
        ...(way.length > 1 ? [fromCore] : []),
        ...(point === goal ? [] : [toCore]),
      ];
      if (further < known.length && !solid.some((box) => hits(here, point, box))) {
        open.set(point, { length: further, way: [...way, point] });
      }
    }
    ({ length, way } = [...open.values()].reduce((a, b) => (b.length < a.length ? b : a)));
  }
}

/** For t ≠ t: a low arch on top of the term. */
export function loop(box: Box): Point[] {
  const [x] = centreOf(box);
  return [
    [x - 11, box.top],
    [x - 14, box.top - 11],
    [x + 14, box.top - 11],
    [x + 11, box.top],
  ];
}
