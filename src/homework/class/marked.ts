import type { Grade } from "../grade.ts";
import type { Sender } from "../intake/received.ts";
import type { TaskGrade } from "../sheet/grade-hand-in.ts";

/** What one file or link earns. */
export interface Marking extends Pick<Grade, "legal" | "finished" | "steps" | "fault"> {
  /** Absent if it could not be read: that is not the same as no points. */
  readonly score?: number;
  /** The id that the student entered. */
  readonly id?: string;
  /** In the order of the assignment's tasks. Empty if no task could be judged. */
  readonly tasks: readonly TaskGrade[];
  /** Equal for the same work. Absent if there is none. */
  readonly fingerprint?: string;
}

/** One student's row in the table of grades. */
export interface Marked extends Marking, Sender {
  /** A path, or a link. */
  readonly submission: string;
  readonly maxScore: number;
  /** What else came with the work that counts. */
  readonly notes: readonly string[];
  readonly mayBeGarbled?: true;
}

export const isRead = (row: Marked): row is Marked & { readonly score: number } => row.score !== undefined;

/** The platform's word comes before the student's own. Empty if neither names anyone. */
export const studentOf = ({ student, ids, id }: Marked): string =>
  student ?? ids.email ?? ids.studentId ?? id ?? "";

const WIDEST_NAME = 48;

/** Links differ only towards their ends. A file's name stays whole. */
export const shortName = (name: string): string =>
  name.length > WIDEST_NAME && /#(?:\w+|\S*input)=/.test(name)
    ? `${name.slice(0, WIDEST_NAME / 2)}…${name.slice(1 - WIDEST_NAME / 2)}`
    : name;

/** What a message calls a row. */
export const labelOf = (row: Marked): string => studentOf(row) || shortName(row.submission);

export const rounded = (score: number): number => Math.round(score * 100) / 100;

/** Ids and addresses are compared without regard to case or surrounding space. */
export const keyOf = (text: string): string => text.normalize("NFKC").trim().toLowerCase();

/** An id may be an address, or its part before the `@`. */
export const isIdIn = (id: string, known: string): boolean =>
  [known, known.split("@")[0]].some((form) => keyOf(form) === keyOf(id));

/** A name's words, without accents, punctuation or order. */
export const wordsOf = (name: string): string[] =>
  keyOf(name)
    .normalize("NFD")
    .replace(/[\p{M}'’/]/gu, "")
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean)
    .sort();

export const nameKey = (name: string): string => wordsOf(name).join(" ");
