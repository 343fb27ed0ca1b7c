import type { Setup } from "../../derivation/derivation.ts";
import { PLAIN, write } from "../markup.ts";
import type { Table } from "../tables.ts";
import {
  ARTICLE,
  estimate,
  heading,
  type LatexOptions,
  LINE,
  latexDocument,
  shareOfLine,
} from "./document.ts";
import { LATEX, texText } from "./escape.ts";

/** Between two columns, in em. */
export const GAP = 1.4;

function columnWidths(setup: Setup, { headings, rows }: Table): number[] {
  const widths = headings.map((title, column) =>
    rows.reduce(
      (widest, row) => Math.max(widest, estimate(write(PLAIN, setup, row[column]))),
      1.2 * estimate(title),
    ),
  );
  return fitted(widths);
}

/** Narrow columns get what they need, and the wide ones share the rest. */
export function fitted(wanted: readonly number[]): number[] {
  const widths = [...wanted];
  let room = LINE - GAP * widths.length;
  const narrowestFirst = [...widths.keys()].sort((a, b) => widths[a] - widths[b]);
  for (const [done, column] of narrowestFirst.entries()) {
    widths[column] = Math.min(widths[column], room / (widths.length - done));
    room -= widths[column];
  }
  return widths;
}

export const TABLE_PACKAGES = "amsmath,amssymb,array,booktabs,longtable";

export const columnType = (width: number, alignment: "raggedright" | "centering" = "raggedright"): string =>
  `>{\\${alignment}\\arraybackslash}p{${shareOfLine(width)}}`;

/** A table that repeats its headings on each page. The headings and the lines are TeX. */
export function* longtable(
  columnTypes: readonly string[],
  headings: readonly string[],
  lines: Iterable<string>,
): Generator<string> {
  yield `\\begin{longtable}[l]{@{}${columnTypes.join("")}@{}}`;
  yield `\\toprule ${headings.join(" & ")} \\\\ \\midrule \\endhead`;
  yield "\\bottomrule \\endfoot";
  yield* lines;
  yield "\\end{longtable}";
}

function* body(setup: Setup, table: Table, options: LatexOptions): Generator<string> {
  yield* heading(setup, options);
  yield* longtable(
    columnWidths(setup, table).map((width) => columnType(width)),
    table.headings.map(texText),
    table.rows.map((row) => `${row.map((cell) => write(LATEX, setup, cell)).join(" & ")} \\\\[0.2em]`),
  );
}

export const latexTable = (setup: Setup, table: Table, options: LatexOptions): Iterable<string> =>
  latexDocument(ARTICLE, TABLE_PACKAGES, body(setup, table, options), options);
