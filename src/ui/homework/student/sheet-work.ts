// A student's work on a sheet, as the browser keeps it.
import {
  emptyHandIn,
  type HandIn,
  readHandIn,
  type TaskWork,
  writeHandIn,
} from "../../../homework/sheet/hand-in.ts";
import { readSheet, type Sheet, writeSheet } from "../../../homework/sheet/sheet.ts";
import { variantFor } from "../../../homework/sheet/variant.ts";
import { InputError } from "../../../input/error.ts";
import type { OpenSheet } from "./state.ts";
import { allWork, forgetWork, readWork, sheetKey, workKey, writeWork } from "./work-store.ts";

type Trial = OpenSheet["trial"];

export const hasWork = ({ steps, answer }: TaskWork): boolean => steps.length > 0 || !!answer;

export const keyOf = ({ sheet, student }: HandIn, { task, variant }: TaskWork): string =>
  workKey(sheet, student, task, variant);

/** A damaged record counts as none. */
function readOrNot<Value>(read: (text: string) => Value, text: string | undefined): Value | undefined {
  try {
    return text ? read(text) : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export const keptWork = (key: string, trial?: Trial): TaskWork | undefined =>
  readOrNot(readHandIn, trial ? trial.get(key) : readWork(key)?.value)?.works[0];

/** Each task is kept as a hand-in of its own. Returns whether it will outlast the page, if it is meant to. */
export function keepWork(handIn: HandIn, work: TaskWork, trial?: Trial): boolean {
  const [key, text] = [keyOf(handIn, work), writeHandIn({ ...handIn, title: "", works: [work] })];
  return trial ? !!trial.set(key, text) : writeWork(key, text);
}

export function keptHandIn({ sheet, trial }: OpenSheet, id: string): HandIn {
  const empty = emptyHandIn(sheet, id);
  const { student } = empty;
  const keys = sheet.tasks.map((task) =>
    workKey(sheet.id, student, task.id, variantFor(task, student).stamp),
  );
  return { ...empty, works: keys.flatMap((key) => keptWork(key, trial) ?? []) };
}

/** A hand-in holds no formulas, so it can be opened only with its sheet. */
export const keepSheet = (sheet: Sheet): boolean => writeWork(sheetKey(sheet.id), writeSheet(sheet));

export const keptSheet = (id: string): Sheet | undefined =>
  readOrNot(readSheet, readWork(sheetKey(id))?.value);

/** Each record of work on this sheet, on whatever variant, the latest first. */
export const recordsOn = ({ id }: Sheet): HandIn[] =>
  Object.entries(allWork())
    .filter(([key]) => key.startsWith(`[${JSON.stringify(id)},`))
    .sort(([, a], [, b]) => b.savedAt - a.savedAt)
    .flatMap(([, { value }]) => readOrNot(readHandIn, value) ?? [])
    .filter(({ works }) => works.some(hasWork));

/** Erases all that this id did on the sheet, also on tasks that it no longer has. */
export function eraseWork({ sheet, student }: HandIn): void {
  const start = `[${JSON.stringify(sheet)},${JSON.stringify(student)},`;
  for (const key of Object.keys(allWork())) if (key.startsWith(start)) forgetWork(key);
}

/** Whether `later` has all that `earlier` has. */
function includes(later: TaskWork, earlier: TaskWork): boolean {
  const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
  const hasSteps = same(later.steps.slice(0, earlier.steps.length), earlier.steps);
  return hasSteps && (!earlier.answer || same(later.answer, earlier.answer));
}

/** Keeps each work that adds to what is kept. Returns those that contradict it, which are not kept. */
export function mergeWork(handIn: HandIn, trial?: Trial): TaskWork[] {
  const contrary: TaskWork[] = [];
  for (const work of handIn.works) {
    const own = keptWork(keyOf(handIn, work), trial) ?? work;
    const effort = { hints: Math.max(own.hints, work.hints), tries: Math.max(own.tries, work.tries) };
    if (includes(work, own)) keepWork(handIn, { ...work, ...effort }, trial);
    else if (!includes(own, work)) contrary.push(work);
  }
  return contrary;
}
