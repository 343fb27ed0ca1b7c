import { readHandIn } from "../../../homework/sheet/hand-in.ts";
import { readSheet } from "../../../homework/sheet/sheet.ts";
import { normaliseId } from "../../../homework/sheet/variant.ts";
import { InputError } from "../../../input/error.ts";
import { notify } from "../../session/notices.ts";
import { placeInHistory, showSheet } from "./opening.ts";
import { findApi, ScormSession } from "./scorm.ts";
import { keepWork, mergeWork } from "./sheet-work.ts";
import type { OpenSheet } from "./state.ts";

const NO_PLATFORM =
  "No learning platform answered, so no score is reported. Work as usual, then press Hand in and give the file to your lecturer.";

/** Returns what to tell the student, if the state is of no use. */
function resume({ sheet, trial }: OpenSheet, { state }: ScormSession): string | undefined {
  try {
    const handIn = state ? readHandIn(state) : undefined;
    if (handIn?.sheet !== sheet.id) return undefined;
    // The student may since have worked on another computer, so the platform has the last word.
    for (const work of mergeWork(handIn, trial)) keepWork(handIn, work, trial);
    return undefined;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return "The work that the platform had kept is damaged. If you have saved a hand-in, open it to go on.";
  }
}

function connect(text: string): { open: OpenSheet; fault?: string } {
  const sheet = readSheet(text);
  const api = findApi(window);
  const attempt = api && ScormSession.begin(api);
  if (!attempt) return { open: { sheet, packaged: true }, fault: NO_PLATFORM };
  document.addEventListener("visibilitychange", () => document.hidden && attempt.commit());
  addEventListener("pagehide", () => attempt.finish());
  // What was handed in is shown as the platform has it.
  const open = { sheet, packaged: true, attempt, trial: attempt.closed ? new Map() : undefined };
  return { open, fault: resume(open, attempt) };
}

/** A platform may be initialised only once. */
let connected: OpenSheet | undefined;

/** Opens the sheet that the page holds. */
export async function openPackaged(text: string): Promise<void> {
  const { open, fault } = connected ? { open: connected } : connect(text);
  connected = open;
  const place = placeInHistory();
  const student = normaliseId(open.attempt?.student ?? "") || place.student;
  await showSheet(open, { ...place, student }, true);
  if (fault) notify("error", fault);
}
