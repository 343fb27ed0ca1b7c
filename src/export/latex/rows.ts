// A derivation's rows in columns. As in derivation.ts a row is a paragraph, so it breaks across pages and takes \pause.
import type { Derivation } from "../../derivation/derivation.ts";
import { headingsOf, printedRows } from "../forms.ts";
import { type Pieces, PLAIN, write } from "../markup.ts";
import { typesetName } from "../rows.ts";
import { estimate, LINE, shareOfLine } from "./document.ts";
import { LATEX } from "./escape.ts";
import { fitted, GAP } from "./table.ts";

/** The columns are as wide as this many steps need. */
const SAMPLE = 300;

export const CELL_MACRO = String.raw`\providecommand{\dpllcell}[2]{\parbox[t]{#1}{\raggedright\strut#2\strut}}`;

export interface TypesetRow {
  readonly source: string;
  /** About how many lines it takes. */
  readonly height: number;
  readonly note?: string;
}

export function typesetRows(
  derivation: Derivation,
  upTo: number,
): { head: string[]; rows: Iterable<TypesetRow> } {
  const name = (id: number): string => typesetName(derivation.problem, id);
  const needed = (cell: Pieces): number =>
    1.08 * estimate(write(PLAIN, derivation, cell)) +
    0.25 * cell.filter((piece) => typeof piece !== "string").length;
  const headings = headingsOf(derivation, name);
  const sample = Array.from(printedRows(derivation, Math.min(upTo, SAMPLE), name), ({ cells }) => cells);
  if (headings) sample.push(headings);
  // A longer run may have wider rows than the sample, so it gets the whole line.
  const wanted = (sample[0] ?? [[], []]).map((_, column) =>
    Math.max(upTo > SAMPLE ? 9 : 1, ...sample.map((cells) => needed(cells[column]))),
  );
  const widths = fitted(wanted);
  const source = (cells: readonly Pieces[]): string =>
    `\\noindent${cells
      .map((cell, column) => `\\dpllcell{${shareOfLine(widths[column])}}{${write(LATEX, derivation, cell)}}`)
      .join(`\\hspace{${shareOfLine(GAP)}}`)}\\par`;
  function* rows(): Generator<TypesetRow> {
    for (const { cells, note } of printedRows(derivation, upTo, name)) {
      const height = Math.max(...cells.map((cell, column) => Math.ceil(needed(cell) / widths[column])));
      yield { source: source(cells), height, note };
    }
  }
  const whole = Math.min(
    LINE,
    widths.reduce((sum, width) => sum + width + GAP, -GAP),
  );
  const rule = `\\nopagebreak\\nointerlineskip\\noindent\\rule{${shareOfLine(whole)}}{0.4pt}\\par\\nopagebreak`;
  return { head: headings ? [source(headings), rule] : [], rows: rows() };
}
