// From the stepper to the browser's store, the grader and the platform.
import type { Posed } from "../../../derivation/exercise.ts";
import { gradeHandIn } from "../../../homework/sheet/grade-hand-in.ts";
import { type Effort, type HandIn, withWork, workOn } from "../../../homework/sheet/hand-in.ts";
import { onEffort } from "../../practice/effort.ts";
import { report } from "../../session/notices.ts";
import { current, session } from "../../session/store.ts";
import { Searcher } from "../../workers/search.ts";
import { checkedBy } from "./checking.ts";
import { percentOf } from "./marks.ts";
import { keepWork, keptHandIn } from "./sheet-work.ts";
import { useSheet } from "./state.ts";
import { isWorkSaved, NOT_SAVED } from "./work-store.ts";

const searcher = new Searcher();

let grading: Promise<void> = Promise.resolve();

async function gradeLatest(): Promise<void> {
  const { open, handIn, graded } = useSheet.getState();
  if (!open || !handIn || (graded?.handIn === handIn && graded.grade)) return;
  try {
    const grade = await checkedBy(searcher, (run) => gradeHandIn(open.sheet, handIn, run));
    if (useSheet.getState().handIn !== handIn) return;
    useSheet.setState({ graded: { handIn, grade } });
    open.attempt?.score(percentOf(open.sheet, grade, false));
  } catch (error) {
    useSheet.setState({ graded: { handIn } });
    report(error);
  }
}

/** Resolves when the work as it then is has been graded. */
export function gradeWork(): Promise<void> {
  grading = grading.then(gradeLatest);
  return grading;
}

/** Takes up the work that is kept under this id, which another tab may have added to. */
export function loadWork(student: string): HandIn | undefined {
  const { open, handIn: before, graded } = useSheet.getState();
  if (!open) return undefined;
  const kept = keptHandIn(open, student);
  const handIn = before && JSON.stringify(before) === JSON.stringify(kept) ? before : kept;
  const { attempt, trial } = open;
  const warning = attempt ? attempt.keep(handIn) : trial || isWorkSaved() ? undefined : NOT_SAVED;
  useSheet.setState({ handIn, warning, graded: before?.student === handIn.student ? graded : undefined });
  // Only a platform needs the score while the student is at a task.
  if (attempt || session().inSheet === "list") gradeWork();
  return handIn;
}

/** Keeps the work on the task in the stepper. */
export function record(posed: Posed, counted?: keyof Effort): void {
  const { open, handIn, task: index } = useSheet.getState();
  if (!open || !handIn || index === undefined || session().inSheet !== "task") return;
  const task = open.sheet.tasks[index];
  const effort = counted && { [counted]: (workOn(handIn, task)?.[counted] ?? 0) + 1 };
  const work = workOn(withWork(handIn, task, posed, effort), task);
  if (work) keepWork(handIn, work, open.trial);
  loadWork(handIn.student);
}

onEffort(({ type }) => record(current() as Posed, type === "hint" ? "hints" : "tries"));

/** Reports the full score, and ends the attempt. */
export async function handInToPlatform(): Promise<void> {
  await gradeWork();
  const { open, handIn, graded } = useSheet.getState();
  if (!open?.attempt || !handIn || graded?.handIn !== handIn || !graded.grade) return;
  const warning = open.attempt.complete(handIn, percentOf(open.sheet, graded.grade, true));
  useSheet.setState({ warning, open: { ...open } });
}
