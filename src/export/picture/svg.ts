import type { PictureSheet } from "../../pictures/layout.ts";
import {
  allMarks,
  BASE_FONT,
  type GroupMark,
  leftOf,
  type Mark,
  runWidth,
  type ShapePaint,
  type TextMark,
  type TextRun,
  typefaceOf,
} from "../../pictures/marks.ts";
import { COLOURS } from "../../pictures/style.ts";
import { boxAttributes, paintAttributes } from "../../pictures/svg-attributes.ts";
import { oneLine } from "../markup.ts";
import OUTLINES from "./outlines.json" with { type: "json" };

const xml = (text: string): string => oneLine(text).replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** Every value is escaped here, so no caller has to. */
function tag(name: string, attributes: Record<string, string | number | undefined>, inside = ""): string {
  const written = Object.entries(attributes).map(([key, value]) => {
    if (value === undefined) return "";
    const text = typeof value === "number" ? `${short(value)}` : xml(value);
    return ` ${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}="${text}"`;
  });
  return `<${name}${written.join("")}${inside ? `>${inside}</${name}>` : "/>"}`;
}

const short = (value: number): number => Number(value.toFixed(2));

const painted = (paint: ShapePaint): ReturnType<typeof paintAttributes> =>
  paintAttributes(paint, (colour) => COLOURS[colour]);

const outlineOf = (character: string, run: TextRun): string | undefined =>
  (OUTLINES[typefaceOf(character, run)] as Record<string, string>)[character];

/** What the elements refer to: each outline and each clipping box once, with its id. */
type Definitions = Map<string, { readonly id: string; readonly element: string }>;

function define(definitions: Definitions, key: string, write: (id: string) => string): string {
  const id = definitions.get(key)?.id ?? `d${definitions.size}`;
  if (!definitions.has(key)) definitions.set(key, { id, element: write(id) });
  return id;
}

/** Letters are outlines, since few programs but browsers read a font that an SVG embeds. */
function letters(run: TextRun, definitions: Definitions): string {
  let [x, written] = [0, ""];
  for (const character of oneLine(run.text)) {
    const d = outlineOf(character, run);
    if (d)
      written += tag("use", {
        "xlink:href": `#${define(definitions, d, (id) => tag("path", { id, d }))}`,
        x,
      });
    if (d === undefined) written += tag("text", { x, fontSize: 1000, fontFamily: "serif" }, xml(character));
    x += runWidth({ ...run, text: character, size: 1000 });
  }
  if (run.overlined) written += tag("rect", { y: -912, width: x, height: 59 });
  if (run.struck) written += tag("rect", { y: -320, width: x, height: 70 });
  return written;
}

function lettering(mark: TextMark, definitions: Definitions): string {
  const runs = (isHalo: boolean): string[] => {
    let x = leftOf(mark);
    return mark.runs.map((run) => {
      const { size = BASE_FONT.size, colour = BASE_FONT.colour } = run;
      const transform = `translate(${short(x)} ${short(mark.at[1])}) scale(${short(size) / 1000})`;
      x += runWidth(run);
      // The maths font has no bold, so a stroke thickens it.
      const stroke = isHalo
        ? ({ colour: "panel", width: 5000 / size } as const)
        : run.math && run.bold
          ? { colour, width: 30 }
          : undefined;
      return tag("g", { ...painted({ fill: colour, stroke }), transform }, letters(run, definitions));
    });
  };
  const label = mark.runs.map(({ text, overlined }) => (overlined ? `¬${text}` : text)).join("");
  return tag(
    "g",
    { role: "img", ariaLabel: label },
    [...(mark.halo ? runs(true) : []), ...runs(false)].join(""),
  );
}

function grouped(
  { marks, at: [x, y] = [0, 0], scale = 1, clip, label, title }: GroupMark,
  definitions: Definitions,
): string[] {
  const inside = marks.flatMap((mark) => elements(mark, definitions));
  const isMoved = x !== 0 || y !== 0 || scale !== 1;
  if (inside.length === 0 || !(isMoved || clip || label || title)) return inside;
  const frame = clip && tag("rect", boxAttributes(clip));
  const opening = tag("g", {
    transform: isMoved
      ? `translate(${short(x)} ${short(y)})${scale === 1 ? "" : ` scale(${scale.toFixed(4)})`}`
      : undefined,
    clipPath: frame && `url(#${define(definitions, frame, (id) => tag("clipPath", { id }, frame))})`,
    role: label && "group",
    ariaLabel: label,
  });
  return [`${opening.slice(0, -2)}>`, ...(title ? [tag("title", {}, xml(title))] : []), ...inside, "</g>"];
}

function elements(mark: Mark, definitions: Definitions): string[] {
  if (mark.kind === "group") return grouped(mark, definitions);
  if (mark.kind === "text") return [lettering(mark, definitions)];
  if (mark.kind === "path") return [tag("path", { d: mark.d, ...painted(mark) })];
  return [tag("rect", { ...boxAttributes(mark.box, mark.radius), ...painted(mark) })];
}

export function svgLines({ width, height, marks, title = "Picture" }: PictureSheet): string[] {
  const [across, down] = [Math.ceil(width), Math.ceil(height)];
  const definitions: Definitions = new Map();
  const body = marks.flatMap((mark) => elements(mark, definitions));
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="${across}" height="${down}" viewBox="0 0 ${across} ${down}">`,
    tag("title", {}, xml(title)),
    "<defs>",
    ...Array.from(definitions.values(), ({ element }) => element),
    "</defs>",
    tag("rect", { width: across, height: down, fill: COLOURS.panel }),
    ...body,
    "</svg>",
  ];
}

/** A character that the page's fonts lack, so that the viewer must find a font for it. */
export const foreignCharacter = ({ marks }: PictureSheet): string | undefined =>
  allMarks(marks)
    .flatMap((mark) => (mark.kind === "text" ? mark.runs : []))
    .flatMap((run) =>
      [...oneLine(run.text)].filter((character) => outlineOf(character, run) === undefined),
    )[0];
