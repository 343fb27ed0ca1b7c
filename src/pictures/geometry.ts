export type Point = readonly [x: number, y: number];

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export const boxAround = ([x, y]: Point, width: number, height: number): Box => ({
  left: x - width / 2,
  right: x + width / 2,
  top: y - height / 2,
  bottom: y + height / 2,
});

export const grown = (box: Box, by: number): Box => ({
  left: box.left - by,
  right: box.right + by,
  top: box.top - by,
  bottom: box.bottom + by,
});

export const centreOf = (box: Box): Point => [(box.left + box.right) / 2, (box.top + box.bottom) / 2];

export const contains = (box: Box, [x, y]: Point): boolean =>
  box.left <= x && x <= box.right && box.top <= y && y <= box.bottom;

export const encloses = (outer: Box, inner: Box): boolean =>
  contains(outer, [inner.left, inner.top]) && contains(outer, [inner.right, inner.bottom]);

export const overlap = (a: Box, b: Box): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

export const between = (a: Point, b: Point, t: number): Point => [
  a[0] + t * (b[0] - a[0]),
  a[1] + t * (b[1] - a[1]),
];

export const distance = (a: Point, b: Point): number => Math.hypot(b[0] - a[0], b[1] - a[1]);

/** Whether the segment from a to b enters the box. */
export function hits(a: Point, b: Point, box: Box): boolean {
  if (Math.max(a[0], b[0]) <= box.left || Math.min(a[0], b[0]) >= box.right) return false;
  if (Math.max(a[1], b[1]) <= box.top || Math.min(a[1], b[1]) >= box.bottom) return false;
  let [enter, leave] = [0, 1];
  for (const [from, to, low, high] of [
    [a[0], b[0], box.left, box.right],
    [a[1], b[1], box.top, box.bottom],
  ]) {
    if (from === to) continue;
    const [s, t] = [(low - from) / (to - from), (high - from) / (to - from)];
    enter = Math.max(enter, Math.min(s, t));
    leave = Math.min(leave, Math.max(s, t));
  }
  return enter < leave;
}

export const segmentsOf = (points: readonly Point[]): [Point, Point][] =>
  points.slice(1).map((point, i) => [points[i], point]);

export const lengthOf = (points: readonly Point[]): number =>
  segmentsOf(points).reduce((sum, [a, b]) => sum + distance(a, b), 0);

/** Whether the polyline enters the box. */
export const enters = (points: readonly Point[], box: Box): boolean =>
  points.some((point, i) => i > 0 && hits(points[i - 1], point, box));

/** The point at a fraction of a polyline's length. */
export function along(points: readonly Point[], fraction: number): Point {
  let left = fraction * lengthOf(points);
  for (const [a, b] of segmentsOf(points)) {
    if (left <= distance(a, b)) return between(a, b, left / (distance(a, b) || 1));
    left -= distance(a, b);
  }
  return points[points.length - 1];
}

/** Where a ray from the centre of a rounded box towards a point leaves it, `gap` further out. */
export function rimOf(box: Box, radius: number, towards: Point, gap: number): Point {
  const centre = centreOf(box);
  const core = grown(box, -radius);
  const isInside = ([x, y]: Point): boolean =>
    Math.hypot(Math.max(core.left - x, 0, x - core.right), Math.max(core.top - y, 0, y - core.bottom)) <
    radius + gap;
  let [low, high] = [0, 1];
  for (let i = 0; i < 16; i++) {
    const middle = (low + high) / 2;
    if (isInside(between(centre, towards, middle))) low = middle;
    else high = middle;
  }
  return between(centre, towards, high);
}

const at = ([x, y]: Point): string => `${x.toFixed(1)} ${y.toFixed(1)}`;

export const polylinePath = (points: readonly Point[]): string => `M${points.map(at).join("L")}`;

/** Each inner point of a polyline, with the places where its rounding begins and ends. */
export function cornersOf(points: readonly Point[]): [before: Point, corner: Point, after: Point][] {
  const near = (corner: Point, other: Point): Point =>
    between(corner, other, Math.min(0.5, 14 / (distance(corner, other) || 1)));
  return points
    .slice(1, -1)
    .map((corner, i) => [near(corner, points[i]), corner, near(corner, points[i + 2])]);
}

/** An SVG path along the points, with its corners rounded. */
export function roundedPath(points: readonly Point[]): string {
  const corners = cornersOf(points).map(
    ([before, corner, after]) => `L${at(before)}Q${at(corner)} ${at(after)}`,
  );
  return `M${at(points[0])}${corners.join("")}L${at(points[points.length - 1])}`;
}
