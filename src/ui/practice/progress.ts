import * as v from "valibot";
import { askToPersist } from "../session/persisting.ts";
import { EMBEDDED } from "../session/surroundings.ts";
import { mergeProgress, type Progress, progressSchema } from "./progress-record.ts";

const KEY = "backjump-progress";

/** Stands in for the browser's store where that is blocked or full. */
let unsaved: Progress | undefined;

/** Read anew each time, since another tab may have added to it. */
export function readProgress(): Progress {
  try {
    return unsaved ?? v.parse(progressSchema, JSON.parse(localStorage.getItem(KEY) ?? ""));
  } catch {
    return { version: 1, lessons: {}, solved: {} };
  }
}

export const isProgressSaved = (): boolean => unsaved === undefined;

function write(progress: Progress): void {
  try {
    if (!EMBEDDED) localStorage.setItem(KEY, JSON.stringify(progress));
    unsaved = undefined;
  } catch {
    unsaved = progress;
  }
}

export function recordLesson(id: string, page: number, finished: boolean): void {
  const old = readProgress();
  const done = finished || !!old.lessons[id]?.done;
  write({ ...old, lessons: { ...old.lessons, [id]: { ...old.lessons[id], page, done } } });
  if (finished) askToPersist();
}

export const solvedCount = ({ solved }: Progress, kind: string, level: number): number =>
  solved[`${kind} ${level}`] ?? 0;

export function recordSolved(kind: string, level: number): void {
  const old = readProgress();
  write({ ...old, solved: { ...old.solved, [`${kind} ${level}`]: solvedCount(old, kind, level) + 1 } });
  askToPersist();
}

export function addProgress(other: Progress): void {
  write(mergeProgress(readProgress(), other));
  askToPersist();
}

export function forgetProgress(): void {
  write({ version: 1, lessons: {}, solved: {} });
}
