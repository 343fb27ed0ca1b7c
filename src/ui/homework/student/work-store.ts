// Each task has a key of its own, so two tabs never write over each other's tasks.
import * as v from "valibot";
import { askToPersist } from "../../session/persisting.ts";
import { EMBEDDED } from "../../session/surroundings.ts";

const PREFIX = "backjump-work ";

/** `value` is JSON: a sheet, or the work on one task. It is checked when it is used. */
export const keptWorkSchema = v.object({ savedAt: v.number(), value: v.string() });

export type KeptWork = v.InferOutput<typeof keptWorkSchema>;

/** The variant's stamp is part of it, so work outlasts an edit of other tasks, and is never put on another formula. */
export const workKey = (sheet: string, student: string, task: string, variant: string): string =>
  JSON.stringify([sheet, student, task, variant]);

export const sheetKey = (sheet: string): string => JSON.stringify([sheet]);

/** Stands in for the browser's store where that is blocked or full. */
const unsaved = new Map<string, KeptWork>();

export const isWorkSaved = (): boolean => unsaved.size === 0;

export const NOT_SAVED =
  "The browser’s storage is full or blocked, so your work is not kept there. Before you leave, press Hand in and save the file: opening it lets you go on.";

export function readWork(key: string): KeptWork | undefined {
  try {
    return unsaved.get(key) ?? v.parse(keptWorkSchema, JSON.parse(localStorage.getItem(PREFIX + key) ?? ""));
  } catch {
    return undefined;
  }
}

/** Returns whether the browser has kept it. */
export function writeWork(key: string, value: string, savedAt = Date.now()): boolean {
  const work = { savedAt, value };
  try {
    if (EMBEDDED) unsaved.set(key, work);
    else {
      localStorage.setItem(PREFIX + key, JSON.stringify(work));
      unsaved.delete(key);
      askToPersist();
    }
  } catch {
    unsaved.set(key, work);
  }
  return !unsaved.has(key);
}

export function forgetWork(key: string): void {
  unsaved.delete(key);
  if (readWork(key)) localStorage.removeItem(PREFIX + key);
}

export function allWork(): Record<string, KeptWork> {
  let stored: string[] = [];
  try {
    stored = Object.keys(localStorage).filter((name) => name.startsWith(PREFIX));
  } catch {
    // What is in memory is then all there is.
  }
  const keys = [...stored.map((name) => name.slice(PREFIX.length)), ...unsaved.keys()];
  return Object.fromEntries(
    keys.flatMap((key) => {
      const work = readWork(key);
      return work ? [[key, work]] : [];
    }),
  );
}

/** Of two records of one task, the later stays. */
export function addWork(others: Readonly<Record<string, KeptWork>>): void {
  for (const [key, work] of Object.entries(others))
    if (work.savedAt > (readWork(key)?.savedAt ?? -1)) writeWork(key, work.value, work.savedAt);
}

/** Hears the key of each task that another tab writes. */
export const onWorkElsewhere = (listener: (key: string) => void): void =>
  globalThis.addEventListener?.("storage", ({ key }) => {
    if (key?.startsWith(PREFIX)) listener(key.slice(PREFIX.length));
  });
