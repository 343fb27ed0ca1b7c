import type { Literal } from "../../../logic/clause.ts";
import { count } from "../../../logic/print.ts";
import { type Block, column, figure, legend } from "../../../pictures/blocks.ts";
import { type Box, boxAround, centreOf, type Point, type Size } from "../../../pictures/geometry.ts";
import {
  box,
  dot,
  group,
  lettering,
  line,
  type Mark,
  path,
  polygon,
  type ShapePaint,
} from "../../../pictures/marks.ts";
import { type Colour, type Optional, present, type Stroke } from "../../../pictures/style.ts";
import { strong } from "../../../pictures/text.ts";
import type { Border } from "./borders.ts";
import { FONT_SIZE, type PlaneContents, type PlaneLayout, planeLayoutOf } from "./plane-layout.ts";

const LEGEND_HEIGHT = 43;

const AXIS: Stroke = { colour: "edge" };
const PATH: Stroke = { colour: "theory", width: 2.2, round: true };
const REGION: ShapePaint = { fill: "true", opacity: 0.32 };
const STRIP: ShapePaint = {
  fill: "cut-wash",
  stroke: { colour: "cut", dash: [2, 4], round: true },
  opacity: 0.75,
};
const NEXT: ShapePaint = { fill: "panel", stroke: PATH };

const isOpen = ({ sign }: Border): boolean => sign === "<" || sign === "≠";

/** One path, since a lattice has up to a thousand. */
const dots = (points: readonly Point[], colour: Colour, width: number): Optional<Mark> =>
  points.length > 0 &&
  path(points.map(([x, y]) => `M${x} ${y}h0`).join(""), { stroke: { colour, width, round: true } });

/** `y` is the middle of the text. */
const centred = (text: string, x: number, y: number, look?: Parameters<typeof lettering>[2]): Mark =>
  lettering(text, [x, y + 0.26 * (look?.size ?? FONT_SIZE)], { math: true, size: FONT_SIZE, ...look });

const labelIn = (place: Box | undefined, text: string, colour: Colour): Optional<Mark> =>
  place && centred(text, ...centreOf(place), { colour, halo: true });

function axisMarks({ plot: { left, right, top, bottom }, names, ticks }: PlaneLayout): Mark[] {
  const small = { size: 12, colour: "muted" } as const;
  return present([
    path(`M${left} ${names[1] ? top : bottom}V${bottom}H${right}`, { stroke: AXIS }),
    ...ticks[0].flatMap(({ at, text }) => [
      path(`M${at} ${bottom}v4`, { stroke: AXIS }),
      centred(text, at, bottom + 12, small),
    ]),
    ...ticks[1].flatMap(({ at, text }) => [
      path(`M${left} ${at}h-4`, { stroke: AXIS }),
      centred(text, left - 6, at, { ...small, anchor: "end" }),
    ]),
    centred(names[0], right - 2, bottom + 23, { anchor: "end" }),
    names.length > 1 && centred(names[1], Math.max(left - 4, 2), 7, { anchor: "start" }),
  ]);
}

function marksOf(layout: PlaneLayout, pointText: string, marked: readonly Literal[]): Optional<Mark>[] {
  const { region, borders, path: stops, next } = layout;
  const point = stops.at(-1);
  const colourOf = ({ literal }: Border): Colour => (marked.includes(literal) ? "conflict-ink" : "ink");
  const lines = borders.flatMap(({ border, segment, band }) => [
    band.length > 0 && polygon(band, { fill: colourOf(border), opacity: 0.1 }),
    line(segment, {
      colour: colourOf(border),
      width: marked.includes(border.literal) ? 2.6 : 1.3,
      dash: isOpen(border) ? [6, 6] : undefined,
      round: true,
    }),
  ]);
  return [
    ...layout.strips.map((strip) => strip.length > 0 && polygon(strip, STRIP)),
    // A region that is a point or a segment is thickened, or it could not be seen.
    region.length > 2
      ? polygon(region, REGION)
      : region.length > 0 && {
          ...line([region[0], region[region.length - 1]], { colour: "true", width: 18, round: true }),
          opacity: 0.35,
        },
    ...axisMarks(layout),
    group(lines, { clip: layout.plot }),
    dots(layout.lattice, "edge", 3),
    stops.length > 1 && line(stops, PATH),
    dots(stops, "theory", 6),
    point && next && group([line([point, next], { ...PATH, dash: [1, 5] }), dot(next, 4, NEXT)]),
    ...borders.map(({ border, label }) =>
      group([labelIn(label, border.text, colourOf(border))], { literal: border.literal }),
    ),
    point && dot(point, 5.5, { fill: "theory", stroke: { colour: "panel", width: 1.5 } }),
    labelIn(layout.pointLabel, pointText, "theory"),
  ];
}

function describe(
  { region, names }: PlaneLayout,
  { borders, splits, pointText, omitted }: PlaneContents,
): string {
  return present([
    `${names.length === 1 ? "Number line" : "Plane"} of ${names.join(" and ")}.`,
    borders.length > 0 && `Constraints: ${borders.map(({ text }) => text).join("; ")}.`,
    region.length > 0 ? "Some real point satisfies them all." : "No point satisfies them all.",
    omitted > 0 && `This leaves out ${count(omitted, "literal")}.`,
    ...splits.map(([one, other]) => `Split: ${one.text} or ${other.text}.`),
    pointText !== "" && `The current point is ${pointText}.`,
  ]).join(" ");
}

function legendOf(
  { region, borders, path: stops, next, lattice, strips }: PlaneLayout,
  contents: PlaneContents,
): Block {
  const centre: Point = [16, 6];
  const square = (paint: ShapePaint): Mark => box(boxAround(centre, 10.5, 10.5), 0, paint);
  const level = (stroke: Stroke): Mark => path("M11 6h10", { stroke });
  const entry = (text: string, ...sign: Mark[]): { text: string; sign: Mark[] } => ({ text, sign });
  const edge = path("M11 1v10", { stroke: { colour: "ink", width: 1.5 } });
  const unlabelled = borders.filter(({ label }) => !label).length;
  return legend(
    [
      region.length > 0
        ? entry("feasible over the reals", square(REGION))
        : { text: strong("No point is feasible", "conflict-ink") },
      borders.some(({ band }) => band.length > 0) &&
        entry("allowed side", square({ fill: "ink", opacity: 0.15 }), edge),
      contents.borders.some(isOpen) &&
        entry("line excluded", level({ colour: "ink", width: 1.5, dash: [4, 2] })),
      stops.length > 0 && entry("current point", dot(centre, 5.2, { fill: "theory" })),
      stops.length > 1 && entry("path of the pivots", level(PATH)),
      next && entry("after the pivot", dot(centre, 4, NEXT)),
      lattice.length > 0 && entry("integers", dot(centre, 2, { fill: "edge" })),
      strips.length > 0 && entry("cut out by a split", square(STRIP)),
      contents.omitted > 0 && { text: `${count(contents.omitted, "literal")} not drawn` },
      unlabelled > 0 && { text: `no room for ${count(unlabelled, "label")}` },
    ],
    { gap: [0, 2] },
  );
}

/** The `marked` literals are violated, or in conflict. */
export function plane(contents: PlaneContents, marked: readonly Literal[], room: Size): Block[] {
  const layout = planeLayoutOf(contents, {
    width: room.width,
    height: Math.max(room.height - LEGEND_HEIGHT, 100),
  });
  const { width, height } = layout;
  return [
    figure({ left: 0, top: 0, right: width, bottom: height }, marksOf(layout, contents.pointText, marked), {
      label: describe(layout, contents),
      share: 1,
    }),
    column([legendOf(layout, contents)], { minHeight: LEGEND_HEIGHT }),
  ];
}
