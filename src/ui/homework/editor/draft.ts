import { create } from "zustand";
import { newSheet } from "../../../homework/sheet/compose.ts";
import type { Sheet, SheetTask } from "../../../homework/sheet/sheet.ts";
import { askToPersist } from "../../session/persisting.ts";
import { EMBEDDED } from "../../session/surroundings.ts";
import { DRAFTS_KEY, readDrafts, type SheetDrafts, withSheet, writeDrafts } from "./draft-record.ts";

/** It takes back one change alone, so what was typed since then stays. */
interface Undoable {
  readonly said: string;
  readonly undo: () => void;
}

interface Draft extends SheetDrafts {
  /** False if the browser would not store the last change. */
  readonly isSaved: boolean;
  readonly changes: readonly Undoable[];
  /** The id of the task whose fields are shown. */
  readonly opened?: string;
  readonly sampleId: string;
}

export const emptySheet = (): Sheet => newSheet("Homework");

function stored(): SheetDrafts {
  try {
    const text = localStorage.getItem(DRAFTS_KEY);
    try {
      if (text) return readDrafts(text);
    } catch {
      // The next change would write over what a newer version may still read.
      localStorage.setItem(`${DRAFTS_KEY}-unread`, text ?? "");
    }
  } catch {
    // The storage is blocked, which the first change will report.
  }
  return { sheet: emptySheet(), earlier: [] };
}

export const useDraft = create<Draft>(() => ({
  ...stored(),
  isSaved: true,
  changes: [],
  sampleId: "sample",
}));

export const [draft, setDraft] = [useDraft.getState, useDraft.setState];

// Or this tab would write an old draft over another tab's.
addEventListener("storage", ({ key, newValue }) => {
  if (key === DRAFTS_KEY && newValue) setDraft({ ...stored(), changes: [] });
});

function keep(change: Partial<Draft>): void {
  setDraft(change);
  try {
    if (!EMBEDDED) localStorage.setItem(DRAFTS_KEY, writeDrafts(draft()));
    setDraft({ isSaved: !EMBEDDED });
  } catch {
    setDraft({ isSaved: false });
  }
}

export const changeSheet = (part: Partial<Sheet>): void => keep({ sheet: { ...draft().sheet, ...part } });

export const changeTask = (id: string, change: (task: SheetTask) => SheetTask): void =>
  changeSheet({ tasks: draft().sheet.tasks.map((task) => (task.id === id ? change(task) : task)) });

export function addTask(task: SheetTask, profile: Sheet["profile"]): void {
  const { sheet } = draft();
  changeSheet({ tasks: [...sheet.tasks, task], profile: sheet.profile ?? profile });
  setDraft({ opened: task.id });
  askToPersist();
}

/** Without a place, the task is taken out. */
function place(task: SheetTask, index?: number): void {
  const tasks = draft().sheet.tasks.filter(({ id }) => id !== task.id);
  if (index !== undefined)
    tasks.splice(index, 0, draft().sheet.tasks.find(({ id }) => id === task.id) ?? task);
  changeSheet({ tasks });
}

const note = (change: Undoable): void => setDraft({ changes: [...draft().changes, change] });

export function moveTask(from: number, to: number): void {
  const task = draft().sheet.tasks[from];
  place(task, to);
  note({ said: `Task ${from + 1} is now task ${to + 1}.`, undo: () => place(task, from) });
}

export function removeTask(index: number): void {
  const task = draft().sheet.tasks[index];
  place(task);
  note({ said: `Task ${index + 1} was removed.`, undo: () => place(task, index) });
}

export function replaceSheet(sheet: Sheet): void {
  const old = draft().sheet;
  const drafts = withSheet(draft(), sheet);
  // The same sheet comes again after it has been tried.
  const isSame = old.id === sheet.id && drafts.earlier[0] !== old;
  keep(isSame ? drafts : { ...drafts, opened: undefined, changes: [] });
  if (drafts.earlier[0] === old)
    note({ said: `“${old.title}” is kept under Other sheets.`, undo: () => keep(withSheet(draft(), old)) });
}

export function undo(): void {
  const { changes } = draft();
  setDraft({ changes: changes.slice(0, -1) });
  changes.at(-1)?.undo();
}
