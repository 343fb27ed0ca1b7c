import { between, cornersOf, type Point } from "../../pictures/geometry.ts";
import { type LatexOptions, latexDocument } from "../latex/document.ts";
import { LATEX, texMath, texText } from "../latex/escape.ts";
import { COLOURS, type Colour, type Graph, type Lettering, type Mark, marksOf, type Paint } from "./marks.ts";

/** The points in a unit of the picture. Literals then come out in 10-point type. */
const UNIT = 0.6;

const ANCHORS = { start: "base west", middle: "base", end: "base east" };

const length = (units: number): string => `${Number((units * UNIT).toFixed(2))}pt`;

const at = ([x, y]: Point): string => `(${x.toFixed(1)},${y.toFixed(1)})`;

const named = (colour: Colour): string => `dpll-${colour}`;

function painted({ fill, stroke }: Paint): string {
  return [
    fill && `fill=${named(fill)}`,
    stroke && `draw=${named(stroke.colour)}, line width=${length(stroke.width)}`,
    stroke?.dash && `dash pattern=on ${length(stroke.dash[0])} off ${length(stroke.dash[1])}`,
    stroke?.round && "line cap=round",
  ]
    .filter(Boolean)
    .join(", ");
}

function route(points: readonly Point[]): string {
  const corners = cornersOf(points).map(
    ([before, corner, after]) =>
      ` -- ${at(before)} .. controls ${at(between(before, corner, 2 / 3))} and ${at(between(after, corner, 2 / 3))} .. ${at(after)}`,
  );
  return `${at(points[0])}${corners.join("")} -- ${at(points[points.length - 1])}`;
}

function lettering({ text, at: place, anchor, typeface, colour, overlined, room }: Lettering): string {
  const written =
    typeface === "math"
      ? LATEX.formula(overlined ? LATEX.overlined(texMath(text)) : texMath(text))
      : texText(text).replace(/^ /, "~");
  const fitted =
    room && text.length > 2
      ? `\\resizebox{\\ifdim\\width>${length(room)} ${length(room)}\\else\\width\\fi}{!}{${written}}`
      : written;
  return `\\node[${typeface} type, text=${named(colour)}, anchor=${ANCHORS[anchor]}] at ${at(place)} {${fitted}};`;
}

function command(mark: Mark): string {
  if (mark.kind === "text") return lettering(mark);
  if (mark.kind === "route") return `\\path[${painted(mark)}] ${route(mark.points)};`;
  if (mark.kind !== "box")
    return `\\path[${painted(mark)}] plot coordinates {${mark.points.map(at).join(" ")}};`;
  const { left, top, right, bottom } = mark.box;
  return `\\path[${painted(mark)}, rounded corners=${length(mark.radius - 0.1)}] ${at([left, top])} rectangle ${at([right, bottom])};`;
}

/** As a document, its page is as large as the picture, ready for \includegraphics. */
export function tikzLines(graph: Graph, options: LatexOptions): Iterable<string> {
  const { width, height, marks } = marksOf(graph);
  const preamble = [
    "\\documentclass{article}",
    `\\usepackage[papersize={${length(width + 10)},${length(height + 10)}},margin=${length(4)}]{geometry}`,
    "\\pagestyle{empty}",
  ];
  const body = [
    `\\noindent\\begin{tikzpicture}[x=${UNIT}pt, y=-${UNIT}pt, inner sep=0pt, outer sep=0pt,`,
    "  math type/.style={font=\\fontsize{10}{10}\\selectfont},",
    "  text type/.style={font=\\fontsize{7}{7}\\sffamily},",
    "  bold type/.style={font=\\fontsize{7}{7}\\sffamily\\bfseries}]",
    ...Object.entries(COLOURS).map(
      ([name, value]) => `\\definecolor{${named(name as Colour)}}{HTML}{${value.slice(1).toUpperCase()}}`,
    ),
    `\\useasboundingbox (0,0) rectangle ${at([width, height])};`,
    ...marks.map(command),
    "\\end{tikzpicture}",
  ];
  return latexDocument(preamble, "amsmath,amssymb,tikz", body, options);
}
