import type { Cut } from "../../analysis/graph.ts";
import { type Box, between, type Point, segmentsOf } from "../geometry.ts";
import type { Drawing } from "./drawing.ts";

/** Always the same, so that the browser can morph one curve into the next. */
const ROWS = 240;

/** The clearances to try, most generous first. */
const CLEARANCES = [18, 12, 7, 3, 1];

/**
 * A curve from top to bottom that crosses each cut edge once and nothing else, or undefined if this
 * drawing has none. In each row, all of the reason side lies to its left and all of the conflict side
 * to its right; within those bounds it is pulled taut, like a string.
 */
export function cutCurve(drawing: Drawing, cut: Cut): Point[] | undefined {
  // The search below takes too long for so many edges.
  if (drawing.inLanes) return straightCut(drawing, cut);
  const crossing = drawing.edges.filter(({ from, to }) => !cut.has(from) && cut.has(to));
  const pins: Pin[] = [];
  for (let attempt = 0; attempt <= crossing.length; attempt++) {
    const curve = separate(drawing, cut, pins);
    const weaving = curve && crossing.find(({ points }) => crossings(points, curve) !== 1);
    if (!curve || !weaving) return curve;

    // The curve meets this edge more than once, so give one end of the edge to its own side.
    const samples = samplesOf(weaving.points);
    const sides = samples.map((point) => isRightOf(curve, point));
    const tail = { points: samples.slice(0, sides.lastIndexOf(false) + 1), onConflictSide: false };
    const head = { points: samples.slice(sides.indexOf(true)), onConflictSide: true };
    pins.push(separate(drawing, cut, [...pins, tail]) ? tail : head);
  }
  return undefined;
}

/** Edges run from left to right, so a line between the two sides crosses just the cut's, and each once. */
function straightCut({ nodes, height }: Drawing, cut: Cut): Point[] | undefined {
  const boxes = (onConflictSide: boolean): Box[] =>
    nodes.filter(({ id }) => cut.has(id) === onConflictSide).flatMap(({ box, caption }) => [box, caption]);
  const left = Math.max(0, ...boxes(false).map((box) => box.right));
  const right = Math.min(...boxes(true).map((box) => box.left));
  if (left >= right) return undefined;
  return Array.from({ length: ROWS + 1 }, (_, row) => [(left + right) / 2, (row * height) / ROWS]);
}

/** A line that the curve must keep on one side. */
interface Pin {
  readonly points: readonly Point[];
  readonly onConflictSide: boolean;
}

function separate(drawing: Drawing, cut: Cut, pins: readonly Pin[]): Point[] | undefined {
  const step = drawing.height / ROWS;
  const { lows, highs } = boundsOf(drawing, cut, pins, step);
  const middle = (Math.max(0, ...lows) + Math.min(drawing.width, ...highs)) / 2;
  for (const clearance of CLEARANCES) {
    const left = widened(lows, clearance, step);
    const right = widened(
      highs.map((x) => -x),
      clearance,
      step,
    ).map((x) => -x);
    if (left.every((x, row) => x <= right[row]))
      return taut(middle, left, right).map((x, row) => [x, row * step]);
  }
  return undefined;
}

function boundsOf(
  { nodes, edges }: Drawing,
  cut: Cut,
  pins: readonly Pin[],
  step: number,
): { lows: number[]; highs: number[] } {
  const lows = new Array<number>(ROWS + 1).fill(Number.NEGATIVE_INFINITY);
  const highs = new Array<number>(ROWS + 1).fill(Number.POSITIVE_INFINITY);
  const avoid = (box: Box, onConflictSide: boolean): void => {
    for (
      let row = Math.max(0, Math.round(box.top / step));
      row <= Math.min(ROWS, Math.round(box.bottom / step));
      row++
    ) {
      if (onConflictSide) highs[row] = Math.min(highs[row], box.left);
      else lows[row] = Math.max(lows[row], box.right);
    }
  };
  for (const { id, box, caption } of nodes) {
    avoid(box, cut.has(id));
    if (caption.right > caption.left) avoid(caption, cut.has(id));
  }
  const uncut = edges
    .filter(({ from, to }) => cut.has(from) === cut.has(to))
    .map(({ to, points }) => ({ points, onConflictSide: cut.has(to) }));
  for (const { points, onConflictSide } of [...uncut, ...pins]) {
    for (const [a, b] of segmentsOf(points)) {
      const pieces = Math.ceil(Math.abs(b[1] - a[1]) / step) + 1;
      for (let i = 0; i < pieces; i++) {
        const [p, q] = [between(a, b, i / pieces), between(a, b, (i + 1) / pieces)];
        avoid(
          { left: p[0], right: q[0], top: Math.min(p[1], q[1]), bottom: Math.max(p[1], q[1]) },
          onConflictSide,
        );
      }
    }
  }
  return { lows, highs };
}

/** Pushes a left bound out by a disc, which rounds its corners. */
function widened(bounds: readonly number[], radius: number, step: number): number[] {
  const reach = Math.floor(radius / 2 / step);
  return bounds.map((_, row) => {
    let bound = Number.NEGATIVE_INFINITY;
    for (let other = Math.max(0, row - reach); other <= Math.min(ROWS, row + reach); other++) {
      bound = Math.max(bound, bounds[other] + Math.sqrt(radius ** 2 - (2 * (other - row) * step) ** 2));
    }
    return bound;
  });
}

function taut(middle: number, left: readonly number[], right: readonly number[]): number[] {
  const clamp = (x: number, row: number): number => Math.max(left[row], Math.min(right[row], x));
  const xs = left.map((_, row) => clamp(middle, row));
  for (let pass = 0; pass < 200; pass++) {
    for (let row = 0; row <= ROWS; row++) {
      const mean = (xs[Math.max(0, row - 1)] + xs[Math.min(ROWS, row + 1)]) / 2;
      xs[row] = clamp(0.998 * mean + 0.002 * middle, row);
    }
  }
  return xs;
}

const samplesOf = (points: readonly Point[]): Point[] =>
  segmentsOf(points).flatMap(([a, b]) => Array.from({ length: 65 }, (_, i) => between(a, b, i / 64)));

/** The curve has one point in each row. */
function isRightOf(curve: readonly Point[], [x, y]: Point): boolean {
  const step = curve[1][1];
  const row = Math.max(0, Math.min(curve.length - 2, Math.floor(y / step)));
  return x > between(curve[row], curve[row + 1], y / step - row)[0];
}

/** How often a polyline changes sides of the curve. */
export function crossings(points: readonly Point[], curve: readonly Point[]): number {
  const sides = samplesOf(points).map((point) => isRightOf(curve, point));
  return sides.filter((side, i) => i > 0 && side !== sides[i - 1]).length;
}
