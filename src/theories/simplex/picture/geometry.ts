import { ONE, type Rational, ratio, signOf, ZERO } from "../../../logic/number.ts";
import type { Border } from "./borders.ts";

// All of this is exact, so that a picture far from the origin is as true as one near it.

export type ExactPoint = readonly [Rational, Rational];
export type Range = readonly [Rational, Rational];
export type Window = readonly [Range, Range];
type Edge = Pick<Border, "a" | "b" | "c">;

const heightAt = ({ a, b, c }: Edge, [x, y]: ExactPoint): Rational => a.mul(x).add(b.mul(y)).add(c);

export const turned = ({ a, b, c }: Edge): Edge => ({ a: a.neg(), b: b.neg(), c: c.neg() });

export const samePoint = (p: ExactPoint, q: ExactPoint): boolean => p[0].equals(q[0]) && p[1].equals(q[1]);

export const cornersOf = ([[left, right], [bottom, top]]: Window): ExactPoint[] => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top],
];

/** The part of a convex polygon where a·x + b·y + c ≤ 0. It may be a segment, a point or nothing. */
export function clipped(polygon: readonly ExactPoint[], edge: Edge): ExactPoint[] {
  const points = polygon.flatMap((from, i): ExactPoint[] => {
    const to = polygon[(i + 1) % polygon.length];
    const [here, there] = [heightAt(edge, from), heightAt(edge, to)];
    const inside = signOf(here) <= 0 ? [from] : [];
    if (signOf(here) * signOf(there) >= 0) return inside;
    const share = here.div(here.sub(there));
    const along = (axis: number): Rational => from[axis].add(to[axis].sub(from[axis]).mul(share));
    return [...inside, [along(0), along(1)]];
  });
  return points.filter((point, i) => points.findIndex((other) => samePoint(point, other)) === i);
}

export const segmentOf = (window: Window, edge: Edge): ExactPoint[] =>
  clipped(clipped(cornersOf(window), edge), turned(edge));

/** The closure of the set of real points that satisfy all borders. */
export function regionOf(window: Window, borders: readonly Border[]): ExactPoint[] {
  const edges = borders.flatMap((each) =>
    each.sign === "≠" ? [] : each.sign === "=" ? [each, turned(each)] : [each],
  );
  const region = edges.reduce(clipped, cornersOf(window));
  const shutsOutAll = (each: Border): boolean =>
    (each.sign === "<" || each.sign === "≠") && region.every((point) => signOf(heightAt(each, point)) === 0);
  return borders.some(shutsOutAll) ? [] : region;
}

function crossingOf(one: Edge, other: Edge): ExactPoint[] {
  const determinant = one.a.mul(other.b).sub(one.b.mul(other.a));
  if (signOf(determinant) === 0) return [];
  const x = one.b.mul(other.c).sub(one.c.mul(other.b));
  const y = one.c.mul(other.a).sub(one.a.mul(other.c));
  return [[x.div(determinant), y.div(determinant)]];
}

function nearestOn(edge: Edge, point: ExactPoint): ExactPoint {
  const { a, b } = edge;
  const distance = heightAt(edge, point).div(a.mul(a).add(b.mul(b)));
  return [point[0].sub(a.mul(distance)), point[1].sub(b.mul(distance))];
}

/** Holds the points, a piece of each border, and the corners that at most one border shuts out. */
export function windowOf(
  borders: readonly Border[],
  points: readonly ExactPoint[],
  leastMargin: Rational,
): Window {
  const isNear = (corner: ExactPoint): boolean => {
    let broken = 0;
    return borders.every((each) => signOf(heightAt(each, corner)) <= 0 || ++broken <= 1);
  };
  const corners = borders
    .flatMap((one, i) => borders.slice(0, i).flatMap((other) => crossingOf(one, other)))
    .filter(isNear);
  const shown = [...points, ...corners];
  const [x, y] = borders[0] ? nearestOn(borders[0], [ZERO, ZERO]) : [ZERO, ZERO];
  const anchor: ExactPoint = shown.at(-1) ?? [x.round(), y.round()];
  const all = [anchor, ...shown, ...borders.map((each) => nearestOn(each, anchor))];
  const rangeOn = (axis: number): Range => {
    const values = all.map((point) => point[axis]).sort((a, b) => a.compare(b));
    const [low, high] = [values[0], values[values.length - 1]];
    const margin = low.equals(high) ? ratio(2n) : high.sub(low).mul(ratio(2n, 5n));
    const wider = margin.lt(leastMargin) ? leastMargin : margin;
    return [low.sub(wider), high.add(wider)];
  };
  return [rangeOn(0), rangeOn(1)];
}

export function multiplesWithin([low, high]: Range, step: Rational): Rational[] {
  const multiples: Rational[] = [];
  for (let at = low.div(step).ceil().mul(step); at.lte(high); at = at.add(step)) multiples.push(at);
  return multiples;
}

/** Round numbers, at most `most` + 1 of them. */
export function ticksOf(range: Range, most: number, isInteger: boolean): Rational[] {
  const least = range[1].sub(range[0]).div(most);
  let power = ONE;
  while (!isInteger && power.gt(least)) power = power.div(10);
  while (power.mul(10).lt(least)) power = power.mul(10);
  const step = [1, 2, 5].map((each) => power.mul(each)).find((each) => each.gte(least));
  return multiplesWithin(range, step ?? power.mul(10));
}

/** From 0 at the range's start to 1 at its end. Only here do numbers become approximate. */
export const shareOf = ([low, high]: Range, value: Rational): number =>
  value.sub(low).div(high.sub(low)).mul(1e5).round().valueOf() / 1e5;
