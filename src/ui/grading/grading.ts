import { create } from "zustand";
import type { Derivation } from "../../derivation/derivation.ts";
import type { Posed } from "../../derivation/exercise.ts";
import { assignmentOf, type Grade, grade, TIME_LIMIT } from "../../homework/grade.ts";
import { documentOrLinkIn, readExercise } from "../../homework/read-submission.ts";
import { decodeFile } from "../../input/decode.ts";
import { InputError } from "../../input/error.ts";
import type { ProofTask } from "../../search/proof-task.ts";
import { describeError, notify, report } from "../session/notices.ts";
import { openText } from "../session/opening.ts";
import { current, session, update } from "../session/store.ts";
import { Searcher, yieldToPage } from "../workers/search.ts";
import { runTaskWithin } from "../workers/time-limit.ts";

/** A file or a link. */
export interface SubmissionSource {
  readonly name: string;
  readonly read: () => Promise<string>;
}

export interface GradedSubmission {
  readonly id: number;
  readonly source: SubmissionSource;
  /** Absent while it waits. */
  readonly grade?: Grade;
}

/** It outlives the dialog, so that a submission can be looked at. */
interface Grading {
  /** Fixed by a choice or by the first submission. Until then the exercise is whatever is on screen. */
  readonly exercise?: { readonly posed: Posed; readonly origin: string };
  /** The problem that was on screen when the exercise was chosen, or a submission was last shown. */
  readonly seen?: Derivation["problem"];
  /** Why the exercise that was last chosen could not be used. */
  readonly objection?: string;
  readonly entries: readonly GradedSubmission[];
}

export const useGrading = create<Grading>(() => ({ entries: [] }));

const [grading, change] = [useGrading.getState, useGrading.setState];

const SLICE_MS = 200;

const searcher = new Searcher();

let queue = Promise.resolve();
let lastId = 0;

/** One job at a time, since running out of time ends all that the worker does. */
function enqueue(job: () => Promise<void>): void {
  queue = queue.then(job).catch(report);
}

const runInTime = <Result>(task: ProofTask<Result>): Promise<Result> =>
  runTaskWithin(TIME_LIMIT, searcher, task);

export const fileSource = (file: File): SubmissionSource => ({
  name: file.name,
  read: () => decodeFile(file),
});

export const linkSource = (link: string): SubmissionSource => ({ name: link, read: async () => link });

/** Grades the entries that wait, for a moment. Then the table is drawn, and other jobs get their turn. */
async function gradeSome(): Promise<void> {
  const { exercise, entries } = grading();
  const waiting = entries.filter((entry) => !entry.grade);
  if (!exercise || waiting.length === 0) return;
  const graded = new Map<GradedSubmission, GradedSubmission>();
  const end = performance.now() + SLICE_MS;
  for (const entry of waiting) {
    graded.set(entry, { ...entry, grade: await grade(exercise.posed, entry.source.read(), runInTime) });
    if (performance.now() > end) break;
  }
  change({ entries: grading().entries.map((entry) => graded.get(entry) ?? entry) });
  await yieldToPage();
  enqueue(gradeSome);
}

async function setExercise(origin: string, open: () => Derivation | Promise<Derivation>): Promise<void> {
  try {
    const posed = await runInTime(assignmentOf(await open()));
    const entries = grading().entries.map(({ id, source }) => ({ id, source }));
    change({ exercise: { posed, origin }, seen: current().problem, objection: undefined, entries });
    enqueue(gradeSome);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const cause = error.line > 1 || error.column > 1 ? describeError(error) : error.message;
    change({ objection: `That cannot be the exercise: ${cause.replace(/\.$/, "")}.` });
  }
}

const chooseOnScreen = (): Promise<void> => setExercise("taken from the screen", current);

/** Any submissions are graded again. Without a source, the exercise is the derivation on screen. */
export function chooseExercise(source?: SubmissionSource): void {
  if (!source) enqueue(chooseOnScreen);
  else {
    const origin = source.name.includes("#") ? "from a link" : `from ${source.name}`;
    enqueue(() => setExercise(origin, async () => runInTime(readExercise(await source.read()))));
  }
}

function add(sources: readonly SubmissionSource[]): void {
  change({ entries: [...grading().entries, ...sources.map((source) => ({ id: ++lastId, source }))] });
  enqueue(() => (grading().exercise ? gradeSome() : chooseOnScreen()));
}

export const gradeFiles = (files: readonly File[]): void => add(files.map(fileSource));

/** A link ends where the next begins, or at an empty line: a mail program may have wrapped it. */
export function gradeLinks(text: string): void {
  const links = text.split(/\s+(?=(?:https?|file):\/\/|#(?:v\d+|input)=)|\n\s*\n/).map((link) => link.trim());
  add(links.filter(Boolean).map(linkSource));
}

export const clearGrades = (): void => change({ entries: [], exercise: undefined, objection: undefined });

/** Shows a submission on the page, with a way back to the table. */
export async function showSubmission({ source }: GradedSubmission): Promise<void> {
  const fault = await openText(documentOrLinkIn(await source.read()));
  if (fault) throw fault;
  change({ seen: current().problem });
  const { tone = "info", text = "This is a submission, as it was handed in." } = session().notice ?? {};
  notify(tone, text, {
    label: "Back to the grades",
    run: () => update({ dialog: "grading", notice: undefined }),
  });
}
