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

function* body(setup: Setup, table: Table, options: LatexOptions): Generator<string> {
  const columns = columnWidths(setup, table).map(
    (width) => `>{\\raggedright\\arraybackslash}p{${shareOfLine(width)}}`,
  );
  yield* heading(setup, options);
  yield `\\begin{longtable}[l]{@{}${columns.join("")}@{}}`;
  yield `\\toprule ${table.headings.map(texText).join(" & ")} \\\\ \\midrule \\endhead`;
  yield "\\bottomrule \\endfoot";
  for (const row of table.rows)
    yield `${row.map((cell) => write(LATEX, setup, cell)).join(" & ")} \\\\[0.2em]`;
  yield "\\end{longtable}";
}

export const latexTable = (setup: Setup, table: Table, options: LatexOptions): Iterable<string> =>
  latexDocument(ARTICLE, "amsmath,amssymb,array,booktabs,longtable", body(setup, table, options), options);
