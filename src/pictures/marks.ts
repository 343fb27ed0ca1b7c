// What figures are made of. Marks have their own coordinates, with y pointing down, and are painted in order.
import { type Box, between, boxAround, distance, type Point, polylinePath, roundedPath } from "./geometry.ts";
import { advanceOf, type Typeface, widthOf } from "./metrics.ts";
import {
  type Action,
  type Colour,
  type Font,
  type Optional,
  type Paint,
  present,
  type Semantics,
  type Stroke,
} from "./style.ts";

export interface ShapePaint extends Paint {
  readonly opacity?: number;
}

export interface BoxMark extends ShapePaint {
  readonly kind: "box";
  readonly box: Box;
  readonly radius?: number;
}

export interface PathMark extends ShapePaint {
  readonly kind: "path";
  /** SVG path data with the commands M, L, H, V, Q, C and Z, in either case, each written out. */
  readonly d: string;
}

/** Characters in one font. */
export interface TextRun extends Font {
  readonly text: string;
  readonly math?: boolean;
  readonly overlined?: boolean;
  readonly struck?: boolean;
}

export interface TextMark {
  readonly kind: "text";
  readonly runs: readonly TextRun[];
  /** On the baseline. */
  readonly at: Point;
  /** The middle if absent. */
  readonly anchor?: "start" | "middle" | "end";
  /** The width that it may take in TeX's fonts. If absent, what it takes in the page's. */
  readonly room?: number;
  /** A rim in the colour of the ground keeps it legible over lines. */
  readonly halo?: boolean;
}

export interface GroupMark extends Semantics {
  readonly kind: "group";
  readonly marks: readonly Mark[];
  /** The origin of its marks. */
  readonly at?: Point;
  readonly scale?: number;
  /** In the coordinates of its marks. */
  readonly clip?: Box;
  /** With a label too, it is a button that the keyboard reaches. */
  readonly action?: Action;
  readonly pressed?: boolean;
  /** It fades in when its key is new, after so many milliseconds. */
  readonly appear?: number;
}

export type Mark = BoxMark | PathMark | TextMark | GroupMark;

/** What a run has where it says nothing. */
export const BASE_FONT: Required<Font> = { size: 13, colour: "ink", bold: false };

/** As on the page, a sign that the text font lacks comes from the maths font. */
export function typefaceOf(character: string, { math, bold }: TextRun): Typeface {
  const own = bold ? "bold" : "text";
  return math || advanceOf(character, own) === undefined ? "math" : own;
}

export function runWidth(run: TextRun): number {
  let width = 0;
  for (const character of run.text)
    width += widthOf(character, run.size ?? BASE_FONT.size, typefaceOf(character, run));
  return width;
}

export const runsWidth = (runs: readonly TextRun[]): number =>
  runs.reduce((sum, run) => sum + runWidth(run), 0);

export const leftOf = ({ runs, at, anchor = "middle" }: TextMark): number =>
  at[0] - runsWidth(runs) * { start: 0, middle: 0.5, end: 1 }[anchor];

export const box = (box: Box, radius: number, paint: ShapePaint): BoxMark => ({
  kind: "box",
  box,
  radius,
  ...paint,
});

export const dot = (centre: Point, radius: number, paint: ShapePaint): BoxMark =>
  box(boxAround(centre, 2 * radius, 2 * radius), radius, paint);

export const path = (d: string, paint: ShapePaint): PathMark => ({ kind: "path", d, ...paint });

export const line = (points: readonly Point[], stroke: Stroke): PathMark =>
  path(points.length > 0 ? polylinePath(points) : "", { stroke });

/** A line with rounded corners. */
export const route = (points: readonly Point[], stroke: Stroke): PathMark =>
  path(roundedPath(points), { stroke });

export const polygon = (points: readonly Point[], paint: ShapePaint): PathMark =>
  path(points.length > 0 ? `${polylinePath(points)}Z` : "", paint);

export function arrowhead(from: Point, tip: Point, length: number, fill: Colour): PathMark {
  const [x, y] = between(tip, from, length / (distance(tip, from) || 1));
  const [dx, dy] = [(tip[1] - y) * 0.4, (x - tip[0]) * 0.4];
  return polygon([tip, [x + dx, y + dy], [x - dx, y - dy]], { fill });
}

/** A route with a head at its end. The route stops under the head, so that a thick one does not blunt the tip. */
export function arrow(points: readonly Point[], stroke: Stroke, headLength = 10): PathMark[] {
  const tip = points[points.length - 1];
  const shaft = points.slice(
    0,
    points.findLastIndex((point, i) => i === 0 || distance(point, tip) > headLength) + 1,
  );
  const last = shaft[shaft.length - 1];
  const end = between(tip, last, Math.min(1, (headLength - 1) / (distance(tip, last) || 1)));
  return [route([...shaft, end], stroke), arrowhead(last, tip, headLength, stroke.colour)];
}

/** Text in one font. */
export function lettering(
  text: string,
  at: Point,
  { anchor, room, halo, ...font }: Omit<TextRun, "text"> & Pick<TextMark, "anchor" | "room" | "halo"> = {},
): TextMark {
  return { kind: "text", runs: [{ text, ...font }], at, anchor, room, halo };
}

export const group = (
  marks: readonly Optional<Mark>[],
  more: Omit<GroupMark, "kind" | "marks"> = {},
): GroupMark => ({
  kind: "group",
  marks: present(marks),
  ...more,
});

/** The marks and all that their groups hold. */
export const allMarks = (marks: readonly Mark[]): Mark[] =>
  marks.flatMap((mark) => (mark.kind === "group" ? [mark, ...allMarks(mark.marks)] : [mark]));
