// Breaks text into lines of marks. The page leaves this to the browser.
import type { Literal } from "../logic/clause.ts";
import type { TextBlock } from "./blocks.ts";
import { box, type Mark, runsWidth, type TextRun } from "./marks.ts";
import type { Colour, Font } from "./style.ts";
import { inlinesOf, type RichText, SPAN_PAD } from "./text.ts";

/** How the course writes things. */
export interface Speller {
  literal(
    literal: Literal,
    maxLength?: number,
    decision?: boolean,
  ): Pick<TextRun, "text" | "overlined" | "bold">;
  schema(math: string): string;
  readonly clausesAsSets?: boolean;
}

/** What a block hands down. */
export interface Inherited extends Required<Font> {
  readonly align: "start" | "center" | "end";
  readonly speller: Speller;
}

/** Marks whose origin is their top left corner. */
export interface Placed {
  readonly marks: readonly Mark[];
  readonly height: number;
  readonly baseline: number;
}

/** As ui/base.css has them. */
const MATH_SCALE = 1.14;
const LINE_HEIGHT = 1.35;
const ASCENT = 1.03;

export const FRACTION = { start: 0, center: 0.5, end: 1 };

interface Piece extends TextRun {
  readonly size: number;
  /** The pieces of one span share the object. */
  readonly ground?: { readonly fill: Colour };
}

function piecesOf(text: RichText, font: Omit<Piece, "text">, speller: Speller): Piece[] {
  const math = (run: TextRun): Piece => ({ ...font, ...run, math: true, size: font.size * MATH_SCALE });
  const literal = (...given: Parameters<Speller["literal"]>): Piece => {
    const run = speller.literal(...given);
    return math({ ...run, text: run.text.replaceAll(" ", "\u00a0") });
  };
  return inlinesOf(text).flatMap((part): Piece[] => {
    if (typeof part === "string") return [{ ...font, text: part }];
    if ("formula" in part) return [math({ text: part.formula })];
    if ("math" in part) return [math({ text: part.isSchema ? speller.schema(part.math) : part.math })];
    if ("literal" in part)
      return [
        "maxLength" in part
          ? literal(part.literal, part.maxLength)
          : literal(part.literal, undefined, part.decision),
      ];
    if ("clause" in part) {
      const between = math({ text: speller.clausesAsSets ? ", " : "\u00a0∨ " });
      const literals = part.clause.flatMap((each, i) => (i > 0 ? [between, literal(each)] : [literal(each)]));
      if (speller.clausesAsSets) return [math({ text: "{" }), ...literals, math({ text: "}" })];
      return literals.length > 0 ? literals : [math({ text: "⊥" })];
    }
    if (part.unseen || part.action) return [];
    const { size = font.size, colour = font.colour, bold = font.bold, struck = font.struck, fill } = part;
    return piecesOf(
      part.span,
      { size, colour, bold, struck, ground: fill ? { fill } : font.ground },
      speller,
    );
  });
}

/** What cannot be broken. Each ends with the space that follows it. */
function wordsOf({ text, nowrap }: TextBlock, { size, colour, bold, speller }: Inherited): Piece[][] {
  const words: Piece[][] = [[]];
  for (const piece of piecesOf(text, { size, colour, bold }, speller)) {
    const breaks = !nowrap && !piece.ground;
    for (const chunk of breaks ? piece.text.split(/(?<= )/) : [piece.text]) {
      words[words.length - 1].push({ ...piece, text: chunk.replaceAll("\u00a0", " ") });
      if (breaks && chunk.endsWith(" ")) words.push([]);
    }
  }
  return words.filter((word) => word.length > 0);
}

const FONT_FIELDS = ["size", "colour", "bold", "math", "struck", "overlined"] as const;

/** A line without its last space, cut where a ground begins or ends. Neighbours in one font are joined. */
function segmentsOf(line: readonly Piece[]): Piece[][] {
  const segments: Piece[][] = [];
  for (const [i, given] of line.entries()) {
    const piece = i === line.length - 1 ? { ...given, text: given.text.trimEnd() } : given;
    if (!piece.text) continue;
    const segment = segments[segments.length - 1];
    const last = segment?.at(-1);
    if (!last || last.ground !== piece.ground) segments.push([piece]);
    else if (FONT_FIELDS.some((field) => last[field] !== piece[field])) segment.push(piece);
    else segment[segment.length - 1] = { ...last, text: last.text + piece.text };
  }
  return segments;
}

const segmentWidth = (segment: readonly Piece[]): number =>
  runsWidth(segment) + (segment[0].ground ? 2 * SPAN_PAD : 0);

const lineWidth = (line: readonly Piece[]): number =>
  segmentsOf(line).reduce((sum, each) => sum + segmentWidth(each), 0);

/** That of the longest word, and that of all in one line. */
export function textWidths(block: TextBlock, inherited: Inherited): [least: number, most: number] {
  const words = wordsOf(block, inherited);
  return [words.reduce((most, word) => Math.max(most, lineWidth(word)), 0), lineWidth(words.flat())];
}

export function typeset(block: TextBlock, inherited: Inherited, width: number): Placed {
  const lines: Piece[][] = [];
  for (const word of wordsOf(block, inherited)) {
    const line = lines.at(-1);
    if (line && lineWidth([...line, ...word]) <= width + 0.01) line.push(...word);
    else lines.push(word);
  }

  const marks: Mark[] = [];
  let [height, first] = [0, 0];
  for (const line of lines) {
    const size = line.reduce(
      (most, { size, math }) => Math.max(most, math ? size / MATH_SCALE : size),
      inherited.size,
    );
    const baseline = height + size * ASCENT;
    const segments = segmentsOf(line);
    let left = (width - lineWidth(line)) * FRACTION[inherited.align];
    for (const segment of segments) {
      const [{ ground }] = segment;
      const right = left + segmentWidth(segment);
      if (ground)
        marks.push(box({ left, right, top: height, bottom: height + size * LINE_HEIGHT }, 4, ground));
      // TeX's fonts have other widths, so the text is anchored where it must line up.
      const align = ground ? "center" : segments.length > 1 ? "start" : inherited.align;
      marks.push({
        kind: "text",
        runs: segment.map(({ ground: _, ...run }) => run),
        at: [left + (right - left) * FRACTION[align], baseline],
        anchor: align === "center" ? "middle" : align,
      });
      left = right;
    }
    first ||= baseline;
    height += size * LINE_HEIGHT;
  }
  return { marks, height, baseline: first };
}

export const plainText = (text: RichText, speller: Speller): string =>
  piecesOf(text, { size: 1 }, speller)
    .map(({ text, overlined }) => (overlined ? `¬${text}` : text))
    .join("")
    .replaceAll("\u00a0", " ");
