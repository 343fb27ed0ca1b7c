import { csvFormatRows } from "d3";
import type { Grade } from "../homework/grade.ts";
import { count } from "../logic/print.ts";
import { asText } from "./tables.ts";

export interface GradeRow extends Grade {
  /** A file's name, or a link. */
  readonly submission: string;
}

const COLUMNS = ["submission", "legal", "finished", "steps", "fault"];

const WIDEST_NAME = 48;

export const yesOrNo = (holds: boolean): string => (holds ? "yes" : "no");

const cellsOf = ({ submission, legal, finished, steps, fault }: GradeRow): string[] => [
  submission,
  yesOrNo(legal),
  yesOrNo(finished),
  String(steps),
  fault,
];

/** Students choose their files' names, so no cell may run as a formula. */
export const gradesAsCsv = (rows: readonly GradeRow[]): string =>
  `${csvFormatRows([COLUMNS, ...rows.map((row) => cellsOf(row).map(asText))])}\n`;

/** Links differ only towards their ends. A file's name stays whole. */
export const shortName = (name: string): string =>
  name.length > WIDEST_NAME && /#(?:v\d+|\S*input)=/.test(name)
    ? `${name.slice(0, WIDEST_NAME / 2)}…${name.slice(1 - WIDEST_NAME / 2)}`
    : name;

export function summaryOf(rows: readonly Grade[]): string {
  const finished = rows.filter((row) => row.finished).length;
  const legal = rows.filter((row) => row.legal).length;
  return `${count(rows.length, "submission")}: ${finished} finished, ${legal - finished} legal but not finished, ${rows.length - legal} not legal.`;
}

/** The lines of a table for people. */
export function gradesAsText(rows: readonly GradeRow[]): string[] {
  const table = [COLUMNS, ...rows.map((row) => cellsOf({ ...row, submission: shortName(row.submission) }))];
  const widths = COLUMNS.map((_, column) =>
    table.reduce((widest, cells) => Math.max(widest, cells[column].length), 0),
  );
  const padded = (cell: string, column: number): string =>
    COLUMNS[column] === "steps" ? cell.padStart(widths[column]) : cell.padEnd(widths[column]);
  return [...table.map((cells) => cells.map(padded).join("  ").trimEnd()), "", summaryOf(rows)];
}
