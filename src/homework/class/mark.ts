import { count } from "../../logic/print.ts";
import type { Received } from "../intake/received.ts";
import type { ClassAssignment } from "./assignment.ts";
import { type Marked, type Marking, rounded, shortName } from "./marked.ts";

const rankOf = ({ score = -1, legal }: Marking): number => score + (legal ? 1e-6 : 0);

/** The highest score; of equal ones, the first. */
export const bestOf = <Row extends Marking>(rows: readonly Row[]): Row =>
  rows.reduce((best, row) => (rankOf(row) > rankOf(best) ? row : best));

/** Grades all that one student handed in. Of several works the best counts, and a note says so. */
export async function mark(assignment: ClassAssignment, received: Received): Promise<Marked> {
  const { student, ids, source, works, unreadable } = received;
  const maxScore = rounded(assignment.tasks.reduce((sum, { points }) => sum + points, 0));
  const markings: (Marking & { source: string })[] = [];
  // Work may have been received before its assignment was chosen.
  const handedIn = works.filter(({ text }) => works.length === 1 || !assignment.isOwn(text));
  for (const work of handedIn.length > 0 ? handedIn : works)
    markings.push({ ...(await assignment.mark(work.text)), source: work.source });
  for (const { source, cause } of unreadable)
    markings.push({ legal: false, finished: false, steps: 0, fault: cause, tasks: [], source });
  const best = bestOf(markings);
  const read = markings.filter(({ score }) => score !== undefined);
  const notes = markings
    .filter((other) => other !== best && other.score === undefined)
    .map(({ source, fault }) => `${shortName(source)} could not be read: ${fault}`);
  if (read.length > 1) {
    const entered = new Set(read.flatMap(({ id }) => id ?? []));
    const under = entered.size > 1 ? ` under the ids ${[...entered].join(", ")}` : "";
    notes.unshift(`${count(read.length, "work")} came${under}, and the best counts`);
  }
  const { source: _, ...marking } = best;
  return {
    ...marking,
    student,
    ids,
    submission: source,
    maxScore,
    notes,
    mayBeGarbled: received.mayBeGarbled,
  };
}
