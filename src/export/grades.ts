import { csvFormatRows } from "d3";
import { isRead, labelOf, type Marked, rounded, shortName, studentOf } from "../homework/class/marked.ts";
import { count } from "../logic/print.ts";
import { asText } from "./tables.ts";

const COLUMNS = ["submission", "legal", "finished", "steps", "fault", "student", "score", "max_score"];

const NUMERIC = ["steps", "score", "max_score"];

export const yesOrNo = (holds: boolean): string => (holds ? "yes" : "no");

const cellsOf = (row: Marked): string[] => [
  row.submission,
  yesOrNo(row.legal),
  yesOrNo(row.finished),
  String(row.steps),
  row.fault,
  studentOf(row),
  isRead(row) ? String(rounded(row.score)) : "",
  String(row.maxScore),
];

/** Students choose their files' names and their ids, so no cell may run as a formula. */
export const gradesAsCsv = (rows: readonly Marked[]): string =>
  `${csvFormatRows([COLUMNS, ...rows.map((row) => cellsOf(row).map(asText))])}\n`;

function verdictsOf(rows: readonly Marked[]): string {
  const finished = rows.filter((row) => row.finished).length;
  const legal = rows.filter((row) => row.legal).length;
  return `${finished} finished, ${legal - finished} legal but not finished, ${rows.length - legal} not legal`;
}

/** Counts what could not be read apart from wrong work. */
export function summaryOf(rows: readonly Marked[]): string {
  const read = rows.filter(isRead);
  const rest = read.length < rows.length ? `, ${rows.length - read.length} could not be read` : "";
  return `${count(rows.length, "submission")}: ${verdictsOf(read)}${rest}.`;
}

/** The lines of a table for people. Where no row has a student, it has the first five columns and their counts. */
export function gradesAsText(rows: readonly Marked[]): string[] {
  const isNamed = rows.some(studentOf);
  const columns = isNamed ? ["student", "score", "max_score", ...COLUMNS.slice(1, 5)] : COLUMNS.slice(0, 5);
  const shown = rows.map((row) =>
    cellsOf({ ...row, submission: shortName(row.submission), student: labelOf(row) }),
  );
  const table = [columns, ...shown.map((cells) => columns.map((name) => cells[COLUMNS.indexOf(name)]))];
  const widths = columns.map((_, column) =>
    table.reduce((widest, cells) => Math.max(widest, cells[column].length), 0),
  );
  const padded = (cell: string, column: number): string =>
    NUMERIC.includes(columns[column]) ? cell.padStart(widths[column]) : cell.padEnd(widths[column]);
  const summary = isNamed ? summaryOf(rows) : `${count(rows.length, "submission")}: ${verdictsOf(rows)}.`;
  return [...table.map((cells) => cells.map(padded).join("  ").trimEnd()), "", summary];
}
