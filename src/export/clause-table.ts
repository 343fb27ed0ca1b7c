// The table of simplified clauses in each format. A long run is cut into several tables, one under another.

import type { Derivation } from "../derivation/derivation.ts";
import type { Phrase } from "../logic/phrase.ts";
import { type Block, column } from "../pictures/blocks.ts";
import { SHEET_WIDTH } from "../pictures/layout.ts";
import { type ClauseColumn, type ClauseRow, columnOf, rowsFor, spansOf } from "../teaching/clause-table.ts";
import { columnsThatFit, tableBlock } from "../teaching/pictures/clause-table.ts";
import { ARTICLE, estimate, heading, type LatexOptions, LINE, latexDocument } from "./latex/document.ts";
import { LATEX } from "./latex/escape.ts";
import { columnType, longtable, TABLE_PACKAGES } from "./latex/table.ts";
import { markdownTable } from "./markdown-table.ts";
import { PLAIN, write } from "./markup.ts";
import { csvLines, type Table } from "./tables.ts";

const COLUMNS_OF_TEXT = 6;
/** A CSV file is one table, which is held whole. */
const CELLS_AT_MOST = 1_000_000;
/** Of a picture. TeX cannot set one that is much higher. */
const ROWS_AT_MOST = 500;
/** Between two columns in LaTeX, in em. */
const GAP = 1.2;

/** The columns up to a position, so many at a time. */
function* partsOf({ line }: Derivation, upTo: number, size: number): Generator<ClauseColumn[]> {
  const spans = spansOf(line, upTo);
  for (let start = 0; start < spans.length; start += size)
    yield spans.slice(start, start + size).map((span) => columnOf(line, span));
}

const tableOf = (columns: readonly ClauseColumn[], rows: readonly ClauseRow[]): Table => ({
  headings: ["Step", ...columns.map(({ number }) => String(number))],
  rows: rows.map(({ label, cells }) => [label, ...cells.map(({ text }) => text)]),
});

export function* clauseTables(
  derivation: Derivation,
  upTo: number,
  size = COLUMNS_OF_TEXT,
): Generator<Table> {
  for (const columns of partsOf(derivation, upTo, size)) yield tableOf(columns, rowsFor(derivation, columns));
}

/** Why the run has no table in this format, if it has none. */
export function objectionToTable({ line }: Derivation, upTo: number, format: string): string | undefined {
  if (!line.calculus.definition.rules.includes("Decide"))
    return "This system has no assignment to simplify the clauses.";
  if (format !== "csv") return undefined;
  return spansOf(line, upTo).length * line.stateAt(upTo).clauses.size > CELLS_AT_MOST
    ? "This run is too long for one table. Export it up to an earlier step, or as LaTeX or Markdown."
    : undefined;
}

/** Undefined if the run is too long for a picture. */
export function clauseTablesPicture(derivation: Derivation, upTo: number): Block | undefined {
  const blocks: Block[] = [];
  let height = 0;
  for (const columns of partsOf(derivation, upTo, Math.max(2, columnsThatFit(derivation, SHEET_WIDTH)))) {
    const rows = rowsFor(derivation, columns);
    height += rows.length + 2 + columns[0].state.trail.size / 3;
    if (height > ROWS_AT_MOST) return undefined;
    blocks.push(tableBlock(columns, rows));
  }
  return column(blocks, { gap: 18, cross: "start" });
}

/** In em. Clauses keep to one line if they can, and the other cells wrap. */
function widthsOf(derivation: Derivation, rows: readonly ClauseRow[]): number[] {
  const widest = (textOf: (row: ClauseRow) => Phrase, mayWrap: boolean): number =>
    rows.reduce((most, row) => {
      const plain = write(PLAIN, derivation, textOf(row));
      const width =
        mayWrap && row.part !== "clause"
          ? Math.max(Math.min(5, estimate(plain)), ...plain.split(", ").map(estimate))
          : estimate(plain);
      return Math.max(most, Math.min(width, LINE / 3));
    }, 1.5);
  return [
    widest(({ label }) => label, false),
    ...rows[0].cells.map((_, i) => widest(({ cells }) => cells[i].text, true)),
  ];
}

function* latexPart(
  derivation: Derivation,
  columns: readonly ClauseColumn[],
  widths: readonly number[],
): Generator<string> {
  const rows = rowsFor(derivation, columns);
  const types = widths.map((width, i) => columnType(width, i === 0 ? "raggedright" : "centering"));
  const table = tableOf(columns, rows);
  const lines = table.rows.flatMap((cells, index) => [
    ...(index > 0 && rows[index].part !== rows[index - 1].part ? ["\\midrule"] : []),
    `${cells.map((cell) => write(LATEX, derivation, cell)).join(" & ")} \\\\[0.1em]`,
  ]);
  yield* longtable(types, table.headings, lines);
}

/** Each table takes as many columns as the line has room for. */
function* latexBody(derivation: Derivation, upTo: number, options: LatexOptions): Generator<string> {
  yield* heading(derivation, options);
  let columns: ClauseColumn[] = [];
  let widths = [0];
  for (const [next] of partsOf(derivation, upTo, 1)) {
    const [label, own] = widthsOf(derivation, rowsFor(derivation, [next]));
    let wider = [Math.max(widths[0], label), ...widths.slice(1), own];
    if (columns.length > 0 && wider.reduce((sum, width) => sum + GAP + width) > LINE) {
      yield* latexPart(derivation, columns, widths);
      [columns, wider] = [[], [label, own]];
    }
    columns.push(next);
    widths = wider;
  }
  yield* latexPart(derivation, columns, widths);
}

function alignedLines(derivation: Derivation, { headings, rows }: Table): string[] {
  const lines = [headings, ...rows.map((row) => row.map((cell) => write(PLAIN, derivation, cell)))];
  const length = (cell: string): number => [...cell.replace(/\p{M}/gu, "")].length;
  const widths = headings.map((_, i) => lines.reduce((most, cells) => Math.max(most, length(cells[i])), 0));
  return lines.map((cells) =>
    cells
      .map((cell, i) => cell + " ".repeat(widths[i] - length(cell)))
      .join(" | ")
      .trimEnd(),
  );
}

export function* clauseTableLines(
  derivation: Derivation,
  upTo: number,
  format: "latex" | "markdown" | "csv" | "text",
  options: LatexOptions = {},
): Generator<string> {
  if (format === "latex") {
    yield* latexDocument(ARTICLE, TABLE_PACKAGES, latexBody(derivation, upTo, options), options);
    return;
  }
  const linesOf = { csv: csvLines, markdown: markdownTable, text: alignedLines }[format];
  for (const table of clauseTables(derivation, upTo, format === "csv" ? upTo + 1 : COLUMNS_OF_TEXT)) {
    if (table.headings[1] !== "1") yield "";
    yield* linesOf(derivation, table);
  }
}
