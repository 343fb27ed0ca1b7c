import { type Box, between, distance, grown, type Point, type Size } from "../../pictures/geometry.ts";
import type { DrawnNode } from "../../pictures/graph/drawing.ts";
import { captionOf, NODE_TYPE, type NodeLabel, SMALL_TYPE } from "../../pictures/graph/node-labels.ts";
import { edgeKind, type Picture, wordsBeside } from "../../pictures/graph/picture.ts";
import { type Typeface, widthOf } from "../../pictures/metrics.ts";
import { oneLine } from "../markup.ts";

/** The room that the graph has on a screen of 1280×720. */
export const ROOM: Size = { width: 650, height: 345 };

/** The light theme, by the names of ui/base.css. */
export const COLOURS = {
  panel: "#ffffff",
  well: "#f4f3ef",
  ink: "#1d2330",
  muted: "#565f70",
  edge: "#7b8496",
  decision: "#1f4ea8",
  conflict: "#b3261e",
  "conflict-wash": "#fdefee",
  cut: "#9a5600",
  "cut-wash": "#fff0d2",
  theory: "#7236b5",
  "theory-wash": "#f4edfd",
} as const;

export type Colour = keyof typeof COLOURS;

export interface Graph {
  readonly picture: Picture;
  /** Says what is folded. */
  readonly note: string | undefined;
}

export interface Paint {
  readonly fill?: Colour;
  readonly stroke?: {
    readonly colour: Colour;
    readonly width: number;
    readonly dash?: readonly [on: number, off: number];
    readonly round?: boolean;
  };
}

export interface Lettering {
  readonly kind: "text";
  readonly text: string;
  /** On the baseline. */
  readonly at: Point;
  readonly anchor: "start" | "middle" | "end";
  readonly size: number;
  readonly typeface: Typeface;
  readonly colour: Colour;
  readonly overlined?: boolean;
  /** What the text may take in a font that is wider than the page's. */
  readonly room?: number;
}

export type Mark =
  | Lettering
  | (Paint & { readonly kind: "box"; readonly box: Box; readonly radius: number })
  | (Paint & { readonly kind: "line" | "route"; readonly points: readonly Point[] });

const small = (text: string, at: Point, more: Partial<Lettering> = {}): Lettering => ({
  kind: "text",
  text,
  at,
  anchor: "middle",
  size: SMALL_TYPE,
  typeface: "text",
  colour: "muted",
  ...more,
});

/** The picture as ui/graph/graph.css paints it, back to front, for SVG and TikZ to write down. */
export function marksOf({ picture, note }: Graph): Size & { marks: Mark[] } {
  const { width, height, nodes } = picture.drawing;
  const marks = [
    ...cutMarks(picture),
    ...edgeMarks(picture),
    ...nodes.flatMap((node) => nodeMarks(picture, node)),
  ];
  if (!note) return { width, height, marks };
  const wide = Math.max(width, widthOf(note, SMALL_TYPE, "text") + 12);
  return {
    width: wide,
    height: height + 22,
    marks: [...marks, small(note, [6, height + 15], { anchor: "start", room: wide - 12 })],
  };
}

function cutMarks({ cut, drawing }: Picture): Mark[] {
  if (!cut) return [];
  const { width, height } = drawing;
  return [
    { kind: "line", points: [...cut.curve, [width, height], [width, 0]], fill: "conflict-wash" },
    { kind: "line", points: cut.curve, stroke: { colour: "cut", width: 2.2, dash: [7, 5] } },
    ...wordsBeside(cut, drawing).map(({ role, text, at, anchor }) =>
      small(
        text,
        at,
        role === "cut-name" ? { anchor, size: 12.5, typeface: "bold", colour: "cut" } : { anchor },
      ),
    ),
  ];
}

function arrowhead(points: readonly Point[]): Point[] {
  const [from, end] = points.slice(-2);
  const length = distance(from, end) || 1;
  const [x, y] = between(end, from, 8 / length);
  const [across, down] = [(4 * (from[1] - end[1])) / length, (4 * (end[0] - from[0])) / length];
  return [between(end, from, -2 / length), [x + across, y + down], [x - across, y - down]];
}

function edgeMarks(picture: Picture): Mark[] {
  return picture.drawing.edges.flatMap(({ from, to, points }, index): Mark[] => {
    const { byTheory, label } = picture.faces.get(to) as NodeLabel;
    const kind = edgeKind(picture, from, to);
    const colour = kind === "clause" ? "edge" : kind;
    const place = picture.labels[index];
    const stroke: Paint["stroke"] = byTheory
      ? { colour, width: 2.3, dash: [1, 4.5], round: true }
      : { colour, width: kind === "cut" ? 2.1 : 1.3 };
    const style: Partial<Lettering> = byTheory ? { colour: "theory", typeface: "bold" } : {};
    return [
      { kind: "route", points, stroke },
      { kind: "line", points: arrowhead(points), fill: colour },
      ...(place ? [small(label, [(place.left + place.right) / 2, place.bottom - 2], style)] : []),
    ];
  });
}

export function paintOf({ kind, uip }: NodeLabel, asserted: boolean): Paint & { fill: Colour; ink: Colour } {
  if (kind === "decision" || kind === "conflict") return { fill: kind, ink: "panel" };
  if (kind === "bundle")
    return { fill: "well", ink: "ink", stroke: { colour: "edge", width: 1.2, dash: [2, 2] } };
  const fill = asserted ? "cut-wash" : kind === "theory" ? "theory-wash" : "panel";
  if (kind === "theory")
    return { fill, ink: "ink", stroke: { colour: "theory", width: 1.2, dash: [4, 2.5] } };
  return { fill, ink: "ink", stroke: uip === undefined ? { colour: "edge", width: 1.2 } : undefined };
}

function nodeMarks({ faces, asserted }: Picture, { id, box, centre: [x, y] }: DrawnNode): Mark[] {
  const face = faces.get(id) as NodeLabel;
  const { text, overlined, radius, width, level, uip } = face;
  const { ink, ...paint } = paintOf(face, id === asserted);
  const ring: Mark = {
    kind: "box",
    box: grown(box, 2),
    radius: radius + 2,
    fill: "panel",
    stroke: { colour: "cut", width: 2 },
  };
  const marks: Mark[] = [
    { kind: "box", box, radius, ...paint },
    small(oneLine(text), [x, y + 5], {
      size: NODE_TYPE,
      typeface: "math",
      colour: ink,
      overlined,
      room: width - 7,
    }),
  ];
  if (level === undefined) return marks;
  const [depth, baseline] = [captionOf({ level }), box.bottom + 12.5];
  if (uip === undefined) return [...marks, small(depth, [x, baseline])];
  const rank = captionOf(face).slice(depth.length);
  const joint: Point = [
    x + (widthOf(depth, SMALL_TYPE, "text") - widthOf(rank, SMALL_TYPE, "bold")) / 2,
    baseline,
  ];
  return [
    ring,
    ...marks,
    small(depth, joint, { anchor: "end" }),
    small(rank, joint, { anchor: "start", typeface: "bold", colour: "cut" }),
  ];
}
