import { MISTAKES } from "../../exercises/feedback.ts";
import { groupBy } from "../../logic/group.ts";
import type { ClassAssignment } from "./assignment.ts";
import type { Marked } from "./marked.ts";

export interface TaskOverview {
  readonly title: string;
  readonly points: number;
  readonly mean: number;
  /** How many students have all, some and none of the points. */
  readonly full: number;
  readonly part: number;
  readonly none: number;
  /** Sums of the students' own reports. Absent if nobody reported any. */
  readonly hints?: number;
  readonly tries?: number;
}

/** A place in a student's work. */
export interface Occurrence {
  readonly row: Marked;
  readonly task: number;
  readonly step?: number;
}

export interface MistakeOverview {
  readonly name: string;
  /** Each student's first. */
  readonly occurrences: readonly Occurrence[];
}

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** Work that could not be read is left out. */
export const tasksAtAGlance = ({ tasks }: ClassAssignment, rows: readonly Marked[]): TaskOverview[] =>
  tasks.map(({ title, points }, i) => {
    const marks = rows.filter(({ score }) => score !== undefined).map((row) => row.tasks.at(i));
    const scores = marks.map((mark) => mark?.score ?? 0);
    const reported = (what: "hints" | "tries"): number | undefined => {
      const counts = marks.flatMap((mark) => mark?.[what] ?? []);
      return sum(counts) || undefined;
    };
    const none = scores.filter((score) => score === 0).length;
    const full = scores.filter((score) => score > 0 && score >= points).length;
    const mean = sum(scores) / Math.max(1, scores.length);
    const part = scores.length - full - none;
    return { title, points, mean, full, part, none, hints: reported("hints"), tries: reported("tries") };
  });

/** The named mistakes, by the number of students who made them. */
export function mistakesByFrequency(rows: readonly Marked[]): MistakeOverview[] {
  const made = rows.flatMap((row) => {
    const all = row.tasks.flatMap(({ mistakes }, task) =>
      mistakes.map(({ name, step }) => ({ name: MISTAKES[name], row, task, step })),
    );
    return [...groupBy(all, ({ name }) => name).values()].map(([first]) => first);
  });
  return [...groupBy(made, ({ name }) => name)]
    .map(([name, occurrences]) => ({ name, occurrences }))
    .sort((a, b) => b.occurrences.length - a.occurrences.length);
}
