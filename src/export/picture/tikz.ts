import { type Box, between, type Point } from "../../pictures/geometry.ts";
import type { PictureSheet } from "../../pictures/layout.ts";
import {
  BASE_FONT,
  type Mark,
  runsWidth,
  type ShapePaint,
  type TextMark,
  type TextRun,
} from "../../pictures/marks.ts";
import { COLOURS, type Colour } from "../../pictures/style.ts";
import { radiusIn } from "../../pictures/svg-attributes.ts";
import { type LatexOptions, latexDocument } from "../latex/document.ts";
import { LATEX, texMath, texText } from "../latex/escape.ts";

/** The points in a unit of the picture. The conflict graph's literals then come out in 10-point type. */
const UNIT = 0.6;

/** TeX has no length above 16,383 points, so a larger picture is scaled down. */
const MAX_POINTS = 16_000;

/** TeX's sans serif is smaller than the page's at the same size. */
const SANS_SCALE = 1.06;

const ANCHORS = { start: "base west", middle: "base", end: "base east" };

/** Where the enclosing groups put a mark, in points. TikZ's own scopes would not scale type and strokes. */
interface Transform {
  readonly origin: Point;
  readonly scale: number;
}

const length = (units: number, { scale }: Transform): string => `${Number((units * scale).toFixed(2))}pt`;

const moved = ([x, y]: Point, { origin, scale }: Transform): Point => [
  origin[0] + x * scale,
  origin[1] + y * scale,
];

const at = (point: Point, transform: Transform): string =>
  `(${moved(point, transform).map((each) => each.toFixed(2))})`;

const rectangle = ({ left, top, right, bottom }: Box, transform: Transform): string =>
  `${at([left, top], transform)} rectangle ${at([right, bottom], transform)}`;

const named = (colour: Colour): string => `dpll-${colour}`;

function painted({ fill, stroke, opacity }: ShapePaint, transform: Transform): string {
  const dashes = stroke?.dash?.map((each, i) => `${i % 2 ? "off" : "on"} ${length(each, transform)}`);
  return [
    fill && `fill=${named(fill)}`,
    stroke && `draw=${named(stroke.colour)}, line width=${length(stroke.width ?? 1, transform)}`,
    dashes && `dash pattern=${dashes.join(" ")}`,
    stroke?.round && "line cap=round",
    opacity !== undefined && `opacity=${opacity}`,
  ]
    .filter(Boolean)
    .join(", ");
}

/** SVG's path data in TikZ's words. */
function pathOf(d: string, transform: Transform): string {
  let pen: Point = [0, 0];
  let start = pen;
  const write = (point: Point): string => at(point, transform);
  return Array.from(d.matchAll(/([a-df-z])([^a-df-z]*)/gi), ([, letter, rest]) => {
    const command = letter.toUpperCase();
    const numbers = (rest.match(/-?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/g) ?? []).map(Number);
    if (numbers.length !== { M: 2, L: 2, H: 1, V: 1, Q: 4, C: 6, Z: 0 }[command])
      throw new Error(`A picture has the path command “${letter}${rest}”, which cannot be exported.`);
    const [from, [dx, dy]] = [pen, letter === command ? [0, 0] : pen];
    const point = (i: number): Point => [dx + numbers[i], dy + numbers[i + 1]];
    if (command === "H") pen = [dx + numbers[0], from[1]];
    else if (command === "V") pen = [from[0], dy + numbers[0]];
    else pen = command === "Z" ? start : point(numbers.length - 2);
    if (command === "M") start = pen;
    if (command !== "Q" && command !== "C")
      return command === "Z" ? "-- cycle" : `${command === "M" ? "" : "-- "}${write(pen)}`;
    const controls =
      command === "C" ? [point(0), point(2)] : [from, pen].map((end) => between(end, point(0), 2 / 3));
    return `.. controls ${controls.map(write).join(" and ")} .. ${write(pen)}`;
  }).join(" ");
}

function written(run: TextRun, transform: Transform): string {
  const { text, math, bold, overlined, struck, size = BASE_FONT.size, colour = BASE_FONT.colour } = run;
  let tex = math ? texMath(text) : texText(text).replace(/^ | $/g, "~");
  if (math) {
    if (overlined) tex = LATEX.overlined(tex);
    // The empty atoms keep the space around a sign at either end.
    tex = LATEX.formula(
      `${text.startsWith(" ") ? "{}" : ""}${bold ? LATEX.bold(tex) : tex}${text.endsWith(" ") ? "{}" : ""}`,
    );
  }
  if (struck) tex = `\\sbox0{${tex}}\\rlap{\\rule[.5ex]{\\wd0}{.4pt}}\\usebox0`;
  const points = length(math ? size : size * SANS_SCALE, transform);
  return `\\textcolor{${named(colour)}}{\\fontsize{${points}}{${points}}\\${math ? "rm" : "sf"}family${bold ? "\\bfseries" : ""}{}${tex}}`;
}

function lettering(
  { runs, at: place, anchor = "middle", room, halo }: TextMark,
  transform: Transform,
): string[] {
  if (runs.every(({ text }) => text.trim() === "")) return [];
  const tex = runs.map((run) => written(run, transform)).join("");
  const most = length(room ?? runsWidth(runs) + 3, transform);
  const ground = halo ? `, fill=${named("panel")}` : "";
  const fitted = `\\resizebox{\\ifdim\\width>${most} ${most}\\else\\width\\fi}{\\height}{${tex}}`;
  return [`\\node[anchor=${ANCHORS[anchor]}${ground}] at ${at(place, transform)} {${fitted}};`];
}

function commands(mark: Mark, transform: Transform): string[] {
  if (mark.kind === "text") return lettering(mark, transform);
  if (mark.kind === "group") {
    const inner = { origin: moved(mark.at ?? [0, 0], transform), scale: transform.scale * (mark.scale ?? 1) };
    const inside = mark.marks.flatMap((each) => commands(each, inner));
    return mark.clip
      ? [`\\begin{scope}\\clip ${rectangle(mark.clip, inner)};`, ...inside, "\\end{scope}"]
      : inside;
  }
  const paint = painted(mark, transform);
  if (mark.kind === "path") return mark.d ? [`\\path[${paint}] ${pathOf(mark.d, transform)};`] : [];
  // Corners that meet exactly leave a spike.
  const radius = Math.max(0, radiusIn(mark.box, mark.radius) - 0.1);
  return [
    `\\path[rounded corners=${length(radius, transform)}, ${paint}] ${rectangle(mark.box, transform)};`,
  ];
}

/** As a document, its page is as large as the picture, ready for \includegraphics. */
export function tikzLines({ width, height, marks }: PictureSheet, options: LatexOptions): Iterable<string> {
  const whole: Transform = { origin: [0, 0], scale: Math.min(UNIT, MAX_POINTS / Math.max(width, height)) };
  const body = marks.flatMap((mark) => commands(mark, whole));
  const preamble = [
    "\\documentclass{article}",
    // Without it, TeX's fonts come in a few sizes only.
    "\\usepackage{fix-cm}",
    `\\usepackage[papersize={${length(width + 10, whole)},${length(height + 10, whole)}},margin=${length(4, whole)}]{geometry}`,
    "\\pagestyle{empty}",
  ];
  const picture = [
    "\\noindent\\begin{tikzpicture}[x=1pt, y=-1pt, inner sep=0pt, outer sep=0pt, line join=round]",
    ...Object.entries(COLOURS).map(
      ([name, value]) => `\\definecolor{${named(name as Colour)}}{HTML}{${value.slice(1).toUpperCase()}}`,
    ),
    `\\useasboundingbox ${rectangle({ left: 0, top: 0, right: width, bottom: height }, whole)};`,
    ...body,
    "\\end{tikzpicture}",
  ];
  return latexDocument(preamble, "amsmath,amssymb,tikz", picture, options);
}
