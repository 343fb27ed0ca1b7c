import type { Posed } from "../../derivation/exercise.ts";
import { kindOf } from "../../exercises/registry.ts";
import { InputError } from "../../input/error.ts";
import type { ProofTask } from "../../search/proof-task.ts";
import { assignmentOf, type Grade, grade, type TaskRunner } from "../grade.ts";
import { readExercise } from "../read-submission.ts";
import { digest } from "./chance.ts";
import { fingerprintOf, type Worked, withoutRenaming } from "./fingerprint.ts";
import { documentWith, type Effort, type HandIn, readHandIn, workOn } from "./hand-in.ts";
import { homeworkIn } from "./recognise.ts";
import {
  maxScoreOf,
  readSheet,
  roundPoints,
  type Sheet,
  type SheetTask,
  sheetOfExercise,
  type TaskDocument,
} from "./sheet.ts";
import { unpacked } from "./stored.ts";
import { posedFrom, variantFor } from "./variant.ts";

export interface TaskGrade extends Grade, Effort {
  /** The task's id. */
  readonly task: string;
  readonly title: string;
  readonly score: number;
  readonly maxScore: number;
  /** There is a step or an answer of the student's. */
  readonly attempted: boolean;
  /** The work is on another id's variant, or on the task as it was before a change. It earns nothing. */
  readonly otherVariant: boolean;
  /** Equal for the same work on the same variant. Absent if there is no work. */
  readonly fingerprint?: string;
  /** Equal for the same work once the renaming is undone. Only for work of some length with a mistake. */
  readonly mistakeFingerprint?: string;
  /** The text of a document that shows the work. */
  readonly document?: string;
}

export interface SheetGrade {
  /** The normalised id in the hand-in. Work on a single exercise has none. */
  readonly student?: string;
  readonly score: number;
  readonly maxScore: number;
  /** One for each of the sheet's tasks, in order. Empty if it is unreadable. */
  readonly tasks: readonly TaskGrade[];
  /** It is damaged, or is no hand-in for this sheet. */
  readonly unreadable: boolean;
  /** Why it is unreadable, or else the faults of the tasks. */
  readonly fault: string;
  /** Equal for the same work on every task, whatever the id. Absent if there is no work. */
  readonly fingerprint?: string;
}

/** The lecturer's file or link: a sheet, or a single exercise as a sheet of one task. Throws an InputError. */
export function* readAssignment(text: string): ProofTask<Sheet> {
  const json = unpacked(text);
  if (homeworkIn(json) === "hand-in") throw new InputError("this is a student's hand-in, and not the sheet");
  return homeworkIn(json) ? readSheet(json) : sheetOfExercise(yield* assignmentOf(yield* readExercise(text)));
}

const NO_MARKS: Grade = {
  legal: true,
  finished: false,
  steps: 0,
  fault: "",
  share: 0,
  mistakes: [],
  unreadable: false,
};

const unattempted = ({ id, points, bases }: SheetTask): TaskGrade => ({
  ...NO_MARKS,
  task: id,
  title: kindOf(bases[0].document.exercise)?.title ?? "",
  score: 0,
  maxScore: points,
  attempted: false,
  otherVariant: false,
  hints: 0,
  tries: 0,
});

const reasonOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** A document that a whole class shares is replayed once. */
const replayed = new WeakMap<object, Posed>();

async function marked(
  task: SheetTask,
  document: TaskDocument,
  text: string,
  run: TaskRunner,
): Promise<TaskGrade> {
  const blank = { ...unattempted(task), attempted: true, document: text };
  try {
    const posed = replayed.get(document) ?? (await run(posedFrom(document)));
    replayed.set(document, posed);
    const result = await grade(posed, text, run);
    return { ...blank, ...result, score: roundPoints(result.share * task.points) };
  } catch (error) {
    return { ...blank, legal: false, unreadable: true, fault: `the task does not open: ${reasonOf(error)}` };
  }
}

/** Right work agrees anyway, and so may short wrong work. */
const isTelling = ({ unreadable, legal, mistakes }: Grade, { steps, answer = {} }: Worked): boolean =>
  !unreadable &&
  (!legal || mistakes.length > 0) &&
  (steps.length >= 4 || (JSON.stringify(Object.values(answer)).match(/\w+/g) ?? []).length >= 10);

async function gradeTask(task: SheetTask, handIn: HandIn, run: TaskRunner): Promise<TaskGrade> {
  const work = workOn(handIn, task);
  const effort = { hints: work?.hints ?? 0, tries: work?.tries ?? 0 };
  if (!work || (work.steps.length === 0 && !work.answer)) return { ...unattempted(task), ...effort };
  const variant = variantFor(task, handIn.student);
  const fingerprint = fingerprintOf([task.id, work.variant], work);
  if (work.variant !== variant.stamp) {
    const fault = "the work is not on this id's variant, or the task was changed since";
    const found = { attempted: true, otherVariant: true, legal: false, fault, fingerprint };
    return { ...unattempted(task), ...effort, ...found };
  }
  const result = await marked(task, variant.document, documentWith(variant.document, work), run);
  const mistakeFingerprint = isTelling(result, work)
    ? fingerprintOf([task.id, variant.base], withoutRenaming(variant, work))
    : undefined;
  return { ...result, ...effort, fingerprint, mistakeFingerprint };
}

/** Work on a single exercise is an ordinary document or link. */
async function gradeAlone(task: SheetTask, text: string, run: TaskRunner): Promise<TaskGrade> {
  const result = await marked(task, task.bases[0].document, text, run);
  const json = result.unreadable ? "" : unpacked(text);
  if (!json) return result;
  const { steps, exercise } = JSON.parse(json);
  const work: Worked = { steps: steps.slice(task.bases[0].document.steps.length), answer: exercise?.answer };
  const attempted = work.steps.length > 0 || !!work.answer;
  const fingerprint = attempted ? fingerprintOf(task.id, work) : undefined;
  return {
    ...result,
    document: json,
    attempted,
    fingerprint,
    ...(isTelling(result, work) && { mistakeFingerprint: fingerprint }),
  };
}

function summed(sheet: Sheet, tasks: readonly TaskGrade[], student?: string): SheetGrade {
  const faults = tasks.flatMap(({ fault }, i) =>
    fault && tasks.length > 1 ? `task ${i + 1}: ${fault}` : fault || [],
  );
  const fingerprints = tasks.flatMap(({ fingerprint }) => fingerprint ?? []);
  return {
    student,
    score: roundPoints(tasks.reduce((sum, { score }) => sum + score, 0)),
    maxScore: maxScoreOf(sheet),
    tasks,
    unreadable: false,
    fault: faults.join("; "),
    fingerprint: fingerprints.length > 0 ? digest(fingerprints) : undefined,
  };
}

/**
 * Grades a hand-in, or its file's text or link. A sheet of one task that is the same for all also takes an ordinary
 * document or link. It never throws: whatever goes wrong is the fault.
 */
export async function gradeHandIn(
  sheet: Sheet,
  given: HandIn | string,
  run: TaskRunner,
): Promise<SheetGrade> {
  const unreadable = (fault: string, student?: string): SheetGrade => ({
    ...summed(sheet, [], student),
    unreadable: true,
    fault,
  });
  try {
    const held = typeof given === "string" ? homeworkIn(unpacked(given)) : "hand-in";
    if (held === "sheet") return unreadable("this is a sheet, and holds no work");
    if (!held) {
      const [task, ...others] = sheet.tasks;
      if (!task || others.length > 0 || task.vary || task.bases.length > 1)
        return unreadable("this is a single derivation, and not a sheet's hand-in");
      const result = await gradeAlone(task, given as string, run);
      return result.unreadable ? unreadable(result.fault) : summed(sheet, [result]);
    }
    const handIn = typeof given === "string" ? readHandIn(given) : given;
    if (handIn.sheet !== sheet.id)
      return unreadable(`this is for another sheet${handIn.title && `: “${handIn.title}”`}`, handIn.student);
    const tasks: TaskGrade[] = [];
    for (const task of sheet.tasks) tasks.push(await gradeTask(task, handIn, run));
    return summed(sheet, tasks, handIn.student);
  } catch (error) {
    return unreadable(reasonOf(error));
  }
}
