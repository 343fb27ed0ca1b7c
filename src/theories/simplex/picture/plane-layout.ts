import { ONE, printRational, type Rational, ratio, ZERO } from "../../../logic/number.ts";
import { printTerm } from "../../../logic/print.ts";
import { INT, type Term } from "../../../logic/term.ts";
import {
  type Box,
  boxAround,
  overlap,
  type Point,
  type Size,
  segmentsOf,
} from "../../../pictures/geometry.ts";
import { widthOf } from "../../../pictures/metrics.ts";
import type { Border, Split } from "./borders.ts";
import {
  clipped,
  cornersOf,
  type ExactPoint,
  multiplesWithin,
  regionOf,
  segmentOf,
  shareOf,
  ticksOf,
  turned,
  windowOf,
} from "./geometry.ts";
import { placeLabels, placesAlong, placesAround, type Segment } from "./labels.ts";

export interface PlaneContents {
  /** One for a number line. */
  readonly axes: readonly Term[];
  readonly borders: readonly Border[];
  readonly splits: readonly Split[];
  /** Ends at the current point. */
  readonly path: readonly ExactPoint[];
  readonly next: ExactPoint | undefined;
  readonly pointText: string;
  /** How many comparisons of the trail were folded away. */
  readonly omitted: number;
  /** All that any pivot shows, so that the window holds still from one to the next. */
  readonly extent: { readonly borders: readonly Border[]; readonly points: readonly ExactPoint[] };
}

export interface DrawnBorder {
  readonly border: Border;
  readonly segment: Segment;
  /** A strip along the side that the border allows. */
  readonly band: readonly Point[];
  readonly label: Box | undefined;
}

export interface PlaneLayout extends Size {
  readonly plot: Box;
  readonly names: readonly string[];
  readonly ticks: readonly (readonly { readonly at: number; readonly text: string }[])[];
  readonly region: readonly Point[];
  readonly lattice: readonly Point[];
  readonly borders: readonly DrawnBorder[];
  readonly strips: readonly (readonly Point[])[];
  readonly path: readonly Point[];
  readonly next: Point | undefined;
  readonly pointLabel: Box | undefined;
}

export const FONT_SIZE = 15;
const textWidth = (text: string): number => widthOf(text, FONT_SIZE, "math");

const BAND = 7;
const MAX_LATTICE = 30;
const MAX_TICK_WIDTH = 60;

export function planeLayoutOf(contents: PlaneContents, room: Size): PlaneLayout {
  const { axes, splits, extent } = contents;
  const isLine = axes.length === 1;
  const isInteger = axes.map(({ sort }) => sort === INT);
  const margin = isInteger.includes(true) ? ratio(3n, 2n) : ZERO;
  const [xs, fitted] = windowOf([...extent.borders, ...splits.flat()], extent.points, margin);
  const ys = isLine ? ([ZERO, ONE] as const) : fitted;
  const window = [xs, ys] as const;

  const fits = (tick: Rational): boolean => textWidth(printRational(tick)) <= MAX_TICK_WIDTH;
  const widest = (ticks: Rational[]): number =>
    Math.max(0, ...ticks.map((each) => textWidth(printRational(each))));
  const yTicks = isLine ? [] : ticksOf(ys, 8, isInteger[1]).filter(fits);
  const { width } = room;
  const height = isLine ? Math.min(room.height, 90 + 24 * extent.borders.length) : room.height;
  const plot = { left: widest(yTicks) + 8, right: width - 4, top: isLine ? 2 : 18, bottom: height - 32 };
  const across = plot.right - plot.left;
  const most = Math.max(1, Math.floor(across / (widest(ticksOf(xs, 8, isInteger[0])) + 14)));
  const xOf = (x: Rational): number => plot.left + shareOf(xs, x) * across;
  const yOf = (y: Rational): number => plot.bottom - shareOf(ys, y) * (plot.bottom - plot.top);
  const pixelOf = ([x, y]: ExactPoint): Point => [xOf(x), yOf(y)];
  const xTicks = ticksOf(xs, Math.min(most, 8), isInteger[0]).filter(
    (tick) => widest([tick]) / 2 <= Math.min(xOf(tick), width - xOf(tick)),
  );

  const lines = contents.borders.flatMap((border) => {
    const [from, to] = segmentOf(window, border).map(pixelOf);
    if (!to) return [];
    const segment: Segment = [from, to];
    const allowed = clipped(cornersOf(window), border).map(pixelOf);
    return [
      { border, segment, band: border.sign === "=" || border.sign === "≠" ? [] : bandOf(segment, allowed) },
    ];
  });
  const path = contents.path.map(pixelOf);
  const next = contents.next && pixelOf(contents.next);
  const stops = next ? [...path, next] : path;
  const [pointLabel, ...labels] = placeLabels(
    [
      path.slice(-1).flatMap((point) => placesAround(point, textWidth(contents.pointText) + 4)),
      ...lines.map(({ border, segment }) => placesAlong(segment, textWidth(border.text) + 4)),
    ],
    plot,
    [...lines.map(({ segment }) => segment), ...segmentsOf(stops)],
    stops.map(([x, y]) => boxAround([x, y], 10, 10)),
  );

  const hasLattice =
    !isInteger.includes(false) && window.every(([low, high]) => high.sub(low).lte(MAX_LATTICE));
  const rows = isLine || !hasLattice ? [ZERO] : multiplesWithin(ys, ONE);
  const lattice = hasLattice ? multiplesWithin(xs, ONE).flatMap((x) => rows.map((y) => pixelOf([x, y]))) : [];
  const isClear = ([x, y]: Point): boolean =>
    ![pointLabel, ...labels].some((box) => box && overlap(box, boxAround([x, y], 0, 0)));
  return {
    width,
    height,
    plot,
    names: axes.map((axis) => printTerm(axis, 24)),
    ticks: [
      xTicks.map((tick) => ({ at: xOf(tick), text: printRational(tick) })),
      yTicks.map((tick) => ({ at: yOf(tick), text: printRational(tick) })),
    ],
    region: regionOf(window, contents.borders).map(pixelOf),
    lattice: lattice.filter(isClear),
    borders: lines.map((line, i) => ({ ...line, label: labels[i] })),
    strips: splits.map((split) => split.map(turned).reduce(clipped, cornersOf(window)).map(pixelOf)),
    path,
    next,
    pointLabel,
  };
}

function bandOf([[x1, y1], [x2, y2]]: Segment, allowed: readonly Point[]): Point[] {
  const side = Math.sign(
    allowed.reduce((sum, [x, y]) => sum + (y1 - y2) * (x - x1) + (x2 - x1) * (y - y1), 0),
  );
  const scale = (side * BAND) / (Math.hypot(x2 - x1, y2 - y1) || 1);
  const [dx, dy] = [(y1 - y2) * scale, (x2 - x1) * scale];
  return [
    [x1, y1],
    [x2, y2],
    [x2 + dx, y2 + dy],
    [x1 + dx, y1 + dy],
  ];
}
