import Papa from "papaparse";
import { InputError } from "../../input/error.ts";
import { count } from "../../logic/print.ts";
import type { Marked } from "../class/marked.ts";
import { assignmentsIn, assignmentsNamed, fillCanvas, looksLikeCanvas } from "./canvas.ts";
import type { Matching } from "./matching.ts";
import { fillWorksheet, looksLikeWorksheet } from "./moodle.ts";

/** Moodle's grading worksheet or Canvas's gradebook file, as the teacher downloaded it. */
export interface Gradebook {
  readonly platform: "Moodle" | "Canvas";
  readonly table: readonly string[][];
  readonly delimiter: string;
  readonly newline: string;
}

export interface FilledGradebook extends Omit<Matching, "matched"> {
  /** To be written as UTF-8. */
  readonly text: string;
  readonly summary: string;
}

/** Throws an InputError for any other text. */
export function readGradebook(text: string): Gradebook {
  for (const delimiter of [",", ";", "\t"]) {
    const { data: table, errors, meta } = Papa.parse<string[]>(text, { delimiter, skipEmptyLines: true });
    if (table.length === 0) break;
    const platform = looksLikeCanvas(table) ? "Canvas" : looksLikeWorksheet(table) ? "Moodle" : undefined;
    if (!platform) continue;
    const damaged = errors[0]?.row ?? table.findIndex(({ length }) => length !== table[0].length);
    if (damaged >= 0)
      throw new InputError(
        `row ${damaged + 1} is damaged: it has an open quote, or not one cell for each heading`,
      );
    return { platform, table, delimiter, newline: meta.linebreak };
  }
  throw new InputError("this is neither Moodle’s grading worksheet nor Canvas’s gradebook file");
}

/** The Canvas assignments that may be meant: the one with this title, or else all. None for Moodle. */
export function columnsFor({ platform, table }: Gradebook, title: string): string[] {
  if (platform === "Moodle") return [];
  const named = assignmentsNamed(table, title);
  return named.length === 1 ? named : assignmentsIn(table);
}

function headingOf(table: Gradebook["table"], column: string | undefined): string {
  const all = assignmentsIn(table);
  if (all.length === 0) throw new InputError("this gradebook has no assignment: create it in Canvas first");
  const found = column === undefined ? all : assignmentsNamed(table, column);
  if (found.length === 1) return found[0];
  throw new InputError(`name one of the assignments as the column to fill: “${all.join("”, “")}”`);
}

/** `column` names the assignment in a Canvas gradebook that has several. Throws an InputError. */
export function fillGradebook(
  gradebook: Gradebook,
  rows: readonly Marked[],
  column?: string,
): FilledGradebook {
  const { platform, delimiter, newline } = gradebook;
  const copy = gradebook.table.map((cells) => [...cells]);
  const heading = platform === "Canvas" ? headingOf(copy, column) : undefined;
  const { table, matched, unmatched, doubts } =
    heading === undefined ? { ...fillWorksheet(copy, rows), table: copy } : fillCanvas(copy, rows, heading);
  const place = heading === undefined ? "Moodle’s worksheet" : `“${heading}” of Canvas’s gradebook`;
  // Moodle's own files begin with a byte order mark. That Canvas drops one is not known.
  const mark = platform === "Moodle" ? "\ufeff" : "";
  return {
    text: mark + Papa.unparse([...table], { delimiter, newline }) + newline,
    summary: `${count(matched.size, "grade")} filled into ${place}; ${unmatched.length} left out.`,
    unmatched,
    doubts,
  };
}
