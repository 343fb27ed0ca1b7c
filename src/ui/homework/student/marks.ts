// What a student is told of their marks before handing in.
import { showsVerdict } from "../../../homework/preview.ts";
import type { SheetGrade, TaskGrade } from "../../../homework/sheet/grade-hand-in.ts";
import { roundPoints, type Sheet, type SheetTask } from "../../../homework/sheet/sheet.ts";

function isWithheld({ bases }: SheetTask): boolean {
  const { kind, hints } = bases[0].document.exercise;
  return !showsVerdict({ kind, hints: hints !== false });
}

export function stateOf(task: SheetTask, grade: TaskGrade): { text: string; done: boolean } {
  if (!grade.attempted) return { text: "Not started", done: false };
  if (isWithheld(task)) return { text: "Answered", done: true };
  if (grade.finished && grade.score === grade.maxScore) return { text: "Solved", done: true };
  return { text: `${grade.score} so far`, done: false };
}

/** Students can see a platform's score, so withheld marks are in it only once the work is handed in. */
export function percentOf({ tasks }: Sheet, grade: SheetGrade, handedIn: boolean): number {
  const counted = grade.tasks.filter((_, i) => handedIn || !isWithheld(tasks[i]));
  const score = counted.reduce((sum, task) => sum + task.score, 0);
  return grade.maxScore > 0 ? Math.min(100, roundPoints((100 * score) / grade.maxScore)) : 0;
}
