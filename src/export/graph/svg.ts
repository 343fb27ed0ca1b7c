import { polylinePath, roundedPath } from "../../pictures/geometry.ts";
import { widthOf } from "../../pictures/metrics.ts";
import { oneLine } from "../markup.ts";
import OUTLINES from "../picture/outlines.json";
import { COLOURS, type Graph, type Lettering, type Mark, marksOf, type Paint } from "./marks.ts";

const xml = (text: string): string => oneLine(text).replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

const short = (value: number): number => Number(value.toFixed(2));

const outlineOf = (character: string, { typeface }: Lettering): string | undefined =>
  (OUTLINES[typeface] as Record<string, string>)[character];

function painted({ fill, stroke }: Paint): string {
  const inside = `fill="${fill ? COLOURS[fill] : "none"}"`;
  if (!stroke) return inside;
  const dash = stroke.dash ? ` stroke-dasharray="${stroke.dash.join(" ")}"` : "";
  return `${inside} stroke="${COLOURS[stroke.colour]}" stroke-width="${stroke.width}"${dash}${stroke.round ? ' stroke-linecap="round"' : ""}`;
}

/** Letters are outlines, since few programs but browsers read a font that an SVG embeds. */
function lettering(mark: Lettering, glyphs: Map<string, number>): string {
  const { text, at, anchor, size, typeface, colour, overlined } = mark;
  const left = at[0] - widthOf(text, size, typeface) * { start: 0, middle: 0.5, end: 1 }[anchor];
  let [x, letters] = [0, ""];
  for (const character of text) {
    const outline = outlineOf(character, mark);
    if (outline && !glyphs.has(outline)) glyphs.set(outline, glyphs.size);
    if (outline) letters += `<use xlink:href="#glyph${glyphs.get(outline)}" x="${x}"/>`;
    if (outline === undefined)
      letters += `<text x="${x}" font-size="1000" font-family="serif">${xml(character)}</text>`;
    x += widthOf(character, 1000, typeface);
  }
  if (overlined) letters += `<rect y="-912" width="${x}" height="59"/>`;
  const place = `translate(${short(left)} ${short(at[1])}) scale(${size / 1000})`;
  return `<g role="img" aria-label="${overlined ? "¬" : ""}${xml(text)}" fill="${COLOURS[colour]}" transform="${place}">${letters}</g>`;
}

function element(mark: Mark, glyphs: Map<string, number>): string {
  if (mark.kind === "text") return lettering(mark, glyphs);
  if (mark.kind !== "box")
    return `<path d="${(mark.kind === "route" ? roundedPath : polylinePath)(mark.points)}" ${painted(mark)}/>`;
  const { left, top, right, bottom } = mark.box;
  return `<rect x="${short(left)}" y="${short(top)}" width="${short(right - left)}" height="${short(bottom - top)}" rx="${mark.radius}" ${painted(mark)}/>`;
}

export function svgLines(graph: Graph): string[] {
  const { width, height, marks } = marksOf(graph);
  const [across, down] = [Math.ceil(width), Math.ceil(height)];
  const glyphs = new Map<string, number>();
  const elements = marks.map((mark) => element(mark, glyphs));
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="${across}" height="${down}" viewBox="0 0 ${across} ${down}">`,
    "<title>Conflict graph</title>",
    "<defs>",
    ...Array.from(glyphs, ([outline, id]) => `<path id="glyph${id}" d="${outline}"/>`),
    "</defs>",
    `<rect width="${across}" height="${down}" fill="${COLOURS.panel}"/>`,
    ...elements,
    "</svg>",
  ];
}

/** A character of the graph that the page's fonts lack, so that the viewer must find a font for it. */
export function foreignCharacter(graph: Graph): string | undefined {
  return marksOf(graph).marks.flatMap((mark) =>
    mark.kind === "text" ? [...mark.text].filter((it) => outlineOf(it, mark) === undefined) : [],
  )[0];
}
