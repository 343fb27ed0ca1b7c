// What is shown of a sheet. The address stays the sheet's link, and the history entry says whose work and which task.
import { openFirstExample } from "../../../course/gallery/first-example.ts";
import type { Derivation } from "../../../derivation/derivation.ts";
import { type HandIn, readHandIn, resumeTask, type TaskWork } from "../../../homework/sheet/hand-in.ts";
import { homeworkIn } from "../../../homework/sheet/recognise.ts";
import { readSheet, type Sheet, sheetLink, writeSheet } from "../../../homework/sheet/sheet.ts";
import { normaliseId, variantFor } from "../../../homework/sheet/variant.ts";
import { InputError } from "../../../input/error.ts";
import { type HistoryState, keepAddress, MAX_ADDRESS, startHistoryEntry } from "../../session/address.ts";
import { command } from "../../session/moves.ts";
import { notify } from "../../session/notices.ts";
import { replaceWith, runWhileOpening } from "../../session/replacing.ts";
import { session, update } from "../../session/store.ts";
import { EMBEDDED } from "../../session/surroundings.ts";
import "./leaving.ts";
import { loadWork, record } from "./recording.ts";
import {
  hasWork,
  keepSheet,
  keepWork,
  keptHandIn,
  keptSheet,
  keyOf,
  mergeWork,
  recordsOn,
} from "./sheet-work.ts";
import { type OpenSheet, useSheet } from "./state.ts";
import { watchWork } from "./watching.ts";
import { onWorkElsewhere } from "./work-store.ts";

type Place = NonNullable<HistoryState["sheet"]>;

export const placeInHistory = (): Place => (history.state as HistoryState | null)?.sheet ?? {};

function writeAddress({ sheet, trial, packaged }: OpenSheet, { student, task }: Place, push: boolean): void {
  const link = packaged ? "" : sheetLink(sheet);
  const fits = link.length < MAX_ADDRESS;
  // A reload must not make real work of a trial.
  const place = { ...(!trial && { student, task }), ...(!fits && { text: writeSheet(sheet) }) };
  const address = location.href.split("#")[0] + (fits ? link : "");
  try {
    if (!EMBEDDED) history[push ? "pushState" : "replaceState"]({ sheet: place }, "", address);
  } catch {
    // A sandboxed frame may not change its address.
  }
  keepAddress();
  update({ startsHistoryEntry: false });
}

/** Shows a task, or else the list. `inPlace` starts no entry in the browser's history. Call it within a command. */
export async function showSheet(open: OpenSheet, place: Place, inPlace = false): Promise<void> {
  const { student } = place;
  const task = student ? open.sheet.tasks[place.task ?? -1] : undefined;
  let opened: { derivation: Derivation; illegal?: unknown } | undefined;
  let fault: string | undefined;
  try {
    if (task && student) opened = await runWhileOpening(resumeTask(task, keptHandIn(open, student)));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    fault = `This task does not open: ${error.message}.`;
  }
  if (opened?.illegal)
    fault = "A step of your kept work is not legal, so the task is opened up to that step.";
  if (!inPlace) startHistoryEntry();
  // The list covers the stepper, which still needs a derivation.
  const shown = opened ? { ...opened.derivation, title: open.sheet.title } : openFirstExample();
  const index = opened && place.task;
  const isSame = useSheet.getState().open?.sheet === open.sheet;
  replaceWith(shown, true, { inSheet: opened ? "task" : "list" });
  useSheet.setState({ open, task: index, handingIn: false, reopen: () => showSheet(open, place) });
  if (!isSame || !student) useSheet.setState({ handIn: undefined, graded: undefined, warning: undefined });
  if (student && !isSame && !open.trial && !open.packaged) keepSheet(open.sheet);
  if (student) loadWork(student);
  // A package shares its history with the platform's page.
  writeAddress(open, { student, task: index }, !inPlace && !(open.packaged && isSame));
  if (opened) watchWork(record);
  if (fault) notify("error", fault);
}

/** Goes to a task of the open sheet, from 0, or to the list. */
export const goToTask = (task?: number, handingIn = false): Promise<void> =>
  command(async () => {
    const { open, handIn } = useSheet.getState();
    if (open) await showSheet(open, { student: handIn?.student, task });
    useSheet.setState({ handingIn });
  });

function tasksNamed({ tasks }: Sheet, works: readonly TaskWork[]): string {
  const numbers = tasks.flatMap(({ id }, i) => (works.some(({ task }) => task === id) ? `${i + 1}` : []));
  return numbers.length > 0
    ? `${numbers.length > 1 ? "tasks" : "task"} ${new Intl.ListFormat("en-GB").format(numbers)}`
    : "";
}

const fitsVariant = ({ tasks }: Sheet, student: string, { task, variant }: TaskWork): boolean =>
  tasks.some((each) => each.id === task && variantFor(each, student).stamp === variant);

/** Says which tasks the lecturer has changed since the student worked on them. */
function noteChangedTasks(): void {
  const { open, handIn } = useSheet.getState();
  if (!open || !handIn || open.trial) return;
  const stale = recordsOn(open.sheet)
    .flatMap(({ student, works }) => (student === handIn.student ? works : []))
    .filter((old) => !handIn.works.some(({ task }) => task === old.task));
  const named = tasksNamed(open.sheet, stale);
  if (named) notify("info", `The sheet was changed, so your earlier work on ${named} does not apply to it.`);
}

/** Without an id, the page asks for one again. */
export const workAs = (id: string | undefined): Promise<void> =>
  command(async () => {
    const { open } = useSheet.getState();
    if (!open) return;
    if (id && !open.trial && !open.packaged) keepSheet(open.sheet);
    await showSheet(open, { student: id && normaliseId(id) }, true);
    noteChangedTasks();
  });

/** Work comes along where the new id has the same variant. All of it also stays under the old id. */
export async function correctId(id: string): Promise<void> {
  const { open, handIn } = useSheet.getState();
  if (!open || !handIn) return;
  const student = normaliseId(id);
  const fitting = handIn.works.filter((work) => fitsVariant(open.sheet, student, work));
  const contrary = mergeWork({ ...handIn, student, works: fitting }, open.trial);
  await workAs(student);
  const left = handIn.works.filter(
    (work) => hasWork(work) && (!fitting.includes(work) || contrary.includes(work)),
  );
  if (left.length === 0) return;
  notify(
    "info",
    `This id has its own version of ${tasksNamed(open.sheet, left)}. What you did there stays under “${handIn.student}”.`,
    { label: "Go back to that id", run: () => workAs(handIn.student) },
  );
}

async function openHandIn(handIn: HandIn, fromAddress: boolean): Promise<void> {
  const { open: last } = useSheet.getState();
  const isOpen = last?.sheet.id === handIn.sheet && !last.trial;
  const sheet = isOpen ? last.sheet : keptSheet(handIn.sheet);
  const open = isOpen ? last : sheet && { sheet };
  const { student } = handIn;
  if (open?.attempt?.student && normaliseId(open.attempt.student) !== student)
    throw new InputError(`this hand-in is of “${student}”, which is not your id on the platform`);
  const contrary = mergeWork(handIn);
  if (!open) {
    if (!session().derivation) replaceWith(openFirstExample(), true);
    update({ dialog: undefined, draft: undefined });
    return notify(
      "info",
      `This is the hand-in of “${student}” for “${handIn.title || "a sheet"}”. It holds the work without the tasks: open the sheet’s link, and go on under that id.`,
    );
  }
  await showSheet(open, { student }, fromAddress);
  const named = tasksNamed(open.sheet, contrary);
  if (!named) return noteChangedTasks();
  const replace = (): Promise<void> => {
    for (const work of contrary) keepWork(handIn, work);
    return workAs(student);
  };
  notify("info", `This browser has other work on ${named} than the hand-in, and shows its own.`, {
    label: "Use the hand-in’s",
    run: replace,
  });
}

/** Opens the JSON of a sheet or a hand-in. Throws an InputError. */
export async function openHomework(text: string, fromAddress = false): Promise<void> {
  if (homeworkIn(text) === "hand-in") return openHandIn(readHandIn(text), fromAddress);
  await showSheet({ sheet: readSheet(text) }, fromAddress ? placeInHistory() : {}, fromAddress);
}

/** For the lecturer: the sheet as this student gets it. Nothing is stored. */
export const trySheet = (sheet: Sheet, id: string, task?: number): Promise<void> =>
  command(() => showSheet({ sheet, trial: new Map() }, { student: normaliseId(id), task }));

// A task that is open in two tabs follows the one at work, so that neither writes old work over new.
onWorkElsewhere((key) => {
  const { open, handIn: before, task } = useSheet.getState();
  if (!open || !before || open.trial || !session().inSheet) return;
  const handIn = loadWork(before.student);
  // Work that was erased is found only in what this tab had before.
  const work = [...before.works, ...(handIn?.works ?? [])].find((each) => keyOf(before, each) === key);
  if (work && work.task === open.sheet.tasks[task ?? -1]?.id)
    command(() => showSheet(open, { student: before.student, task }, true));
});
