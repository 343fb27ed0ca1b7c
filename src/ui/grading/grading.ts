import { create } from "zustand";
import type { Derivation } from "../../derivation/derivation.ts";
import { writeDocument } from "../../derivation/write-document.ts";
import { type ClassAssignment, openAssignment } from "../../homework/class/assignment.ts";
import { mark } from "../../homework/class/mark.ts";
import type { Marked } from "../../homework/class/marked.ts";
import { receive } from "../../homework/class/receive.ts";
import { TIME_LIMIT } from "../../homework/grade.ts";
import type { Received, Upload } from "../../homework/intake/received.ts";
import { type Sheet, writeSheet } from "../../homework/sheet/sheet.ts";
import { decodeFile } from "../../input/decode.ts";
import { InputError } from "../../input/error.ts";
import type { ProofTask } from "../../search/proof-task.ts";
import { useSheet } from "../homework/student/state.ts";
import { describeError, report } from "../session/notices.ts";
import { current, session, update } from "../session/store.ts";
import { Searcher } from "../workers/search.ts";
import { yieldToPage } from "../workers/slices.ts";
import { runTaskWithin } from "../workers/time-limit.ts";
import { keepClass, keptClass } from "./storage.ts";
import { uploadsOf } from "./uploads.ts";

/** A file or a link. */
export interface AssignmentSource {
  readonly name: string;
  readonly read: () => Promise<string>;
}

/** It outlives the dialog, so that a submission can be looked at. */
interface Grading {
  /** Fixed by a choice or by the first submission. Until then the exercise is whatever is on screen. */
  readonly chosen?: { readonly assignment: ClassAssignment; readonly text: string; readonly origin: string };
  /** The problem that was on screen when the assignment was chosen, or a submission was last shown. */
  readonly seen?: Derivation["problem"];
  /** Why the assignment that was last chosen could not be used. */
  readonly objection?: string;
  readonly received: readonly Received[];
  /** The grades of the first of `received`. The others wait. */
  readonly rows: readonly Marked[];
  readonly isReading?: boolean;
  /** The browser refused to store the table. */
  readonly isUnsaved?: boolean;
  /** The mistake whose students are listed. */
  readonly openMistake?: string;
}

export const useGrading = create<Grading>(() => ({ received: [], rows: [] }));

const [grading, change] = [useGrading.getState, useGrading.setState];

/** How long to grade before the page may answer a key, and before the table is drawn again. */
const [SLICE_MS, DRAW_MS] = [30, 800];

const searcher = new Searcher();

let queue = Promise.resolve();
let lastYield = 0;

/** One job at a time, since running out of time ends all that the worker does. */
function enqueue(job: () => Promise<void>): void {
  queue = queue.then(job).catch(report);
}

async function runInTime<Result>(task: ProofTask<Result>): Promise<Result> {
  if (performance.now() > lastYield + SLICE_MS) {
    await yieldToPage();
    lastYield = performance.now();
  }
  return runTaskWithin(TIME_LIMIT, searcher, task);
}

export const fileSource = (file: File): AssignmentSource => ({
  name: file.name,
  read: () => decodeFile(file),
});

export const linkSource = (link: string): AssignmentSource => ({ name: link, read: async () => link });

async function save(): Promise<void> {
  const { chosen, received } = grading();
  const isUnsaved = await keepClass(
    chosen && received.length > 0
      ? { version: 1, assignment: chosen.text, origin: chosen.origin, received }
      : undefined,
  ).then(
    () => false,
    () => true,
  );
  change({ isUnsaved });
}

/** Grades those who wait, for a moment. Then the table is drawn, and other jobs get their turn. */
async function gradeSome(): Promise<void> {
  const { chosen, received, rows } = grading();
  if (!chosen || rows.length === received.length) return;
  const graded = [...rows];
  const end = performance.now() + DRAW_MS;
  while (graded.length < received.length && performance.now() < end)
    graded.push(await mark(chosen.assignment, received[graded.length]));
  change({ rows: graded });
  enqueue(gradeSome);
}

async function setAssignment(origin: string, read: () => string | Promise<string>): Promise<void> {
  try {
    const text = await read();
    const chosen = { assignment: await openAssignment(text, runInTime), text, origin };
    change({ chosen, seen: current().problem, objection: undefined, rows: [] });
    enqueue(gradeSome);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const cause = error.line > 1 || error.column > 1 ? describeError(error) : error.message;
    change({ objection: `That cannot be the exercise: ${cause.replace(/\.$/, "")}.` });
  }
}

/** While a sheet is open, the derivation on screen is only one student's variant of one task. */
export const sheetOnScreen = (): Sheet | undefined =>
  session().inSheet ? useSheet.getState().open?.sheet : undefined;

const chooseOnScreen = (): Promise<void> =>
  setAssignment("taken from the screen", () => {
    const sheet = sheetOnScreen();
    return sheet ? writeSheet(sheet) : writeDocument(current());
  });

/** Any submissions are graded again. Without a source, the exercise is the derivation on screen. */
export function chooseExercise(source?: AssignmentSource): void {
  enqueue(async () => {
    if (!source) await chooseOnScreen();
    else await setAssignment(source.name.includes("#") ? "from a link" : `from ${source.name}`, source.read);
    if (!grading().objection) await save();
  });
}

/** Opens the dialog on a sheet. */
export function gradeSheet(sheet: Sheet): void {
  chooseExercise({ name: "the editor", read: async () => writeSheet(sheet) });
  update({ dialog: "grading" });
}

function add(read: () => Promise<Upload[]>): void {
  enqueue(async () => {
    if (!grading().chosen) await chooseOnScreen();
    const { chosen, received } = grading();
    if (!chosen) return;
    change({ isReading: true });
    try {
      await yieldToPage();
      change({ received: [...received, ...(await receive(chosen.assignment, await read()))] });
    } finally {
      change({ isReading: false });
    }
    await save();
    await gradeSome();
  });
}

export const gradeFiles = (files: readonly (File | FileSystemEntry)[]): void => add(() => uploadsOf(files));

/** A single link is its own name. */
export const gradePasted = (text: string): void =>
  add(async () => [{ path: /^\S*#\S*$/.test(text) && !/[,;]/.test(text) ? text : "pasted", text }]);

export function removeRow(row: Marked): void {
  enqueue(async () => {
    const { received, rows } = grading();
    const at = rows.indexOf(row);
    change({ received: received.filter((_, i) => i !== at), rows: rows.filter((_, i) => i !== at) });
    await save();
  });
}

export function clearGrades(): void {
  enqueue(async () => {
    change({ received: [], rows: [], chosen: undefined, objection: undefined });
    await save();
  });
}

enqueue(async () => {
  const kept = await keptClass();
  if (!kept) return;
  change({ received: kept.received });
  await setAssignment(
    kept.origin.replace("taken from the screen", "kept from before"),
    () => kept.assignment,
  );
});
