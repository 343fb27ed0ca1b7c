// Homework of one exercise. Its address holds the work, and the link that the lecturer gave resumes it too.
import type { Derivation } from "../../../derivation/derivation.ts";
import { type Posed, pose } from "../../../derivation/exercise.ts";
import { readDocument } from "../../../derivation/read-document.ts";
import { digest } from "../../../homework/sheet/chance.ts";
import { documentWith, emptyHandIn, withWork } from "../../../homework/sheet/hand-in.ts";
import { sheetOfExercise } from "../../../homework/sheet/sheet.ts";
import { variantFor } from "../../../homework/sheet/variant.ts";
import { InputError } from "../../../input/error.ts";
import { command } from "../../session/moves.ts";
import { notify } from "../../session/notices.ts";
import { replaceWith, runWhileOpening } from "../../session/replacing.ts";
import { session, update } from "../../session/store.ts";
import { EMBEDDED } from "../../session/surroundings.ts";
import { hasWork, keepWork, keptWork } from "./sheet-work.ts";
import { watchWork } from "./watching.ts";
import { forgetWork, workKey } from "./work-store.ts";

/** Longer homework is not written again at each step. The address and the library still hold it. */
const MOST_LINES = 5000;

const NOT_KEPT =
  "The browser’s storage is full or blocked, so the homework’s link will not resume this work. It is in the address bar: bookmark that, or press Hand in and save the file.";

/** Work that no longer opens is passed over. */
async function opened(text: string): Promise<Derivation | undefined> {
  try {
    return (await runWhileOpening(readDocument(text))).derivation;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Precondition: it is homework. If it has no work on it, that which the browser has kept is shown. */
export async function showHomework(given: Derivation, fromAddress = false): Promise<void> {
  const { exercise, line, problem } = given as Posed;
  if (EMBEDDED || problem.clauses.length + line.length > MOST_LINES) return replaceWith(given, fromAddress);
  const blank = pose({ ...given, position: exercise.from }, { ...exercise, answer: undefined });
  const sheet = sheetOfExercise(blank);
  const { document, stamp } = variantFor(sheet.tasks[0], "");
  const task = { ...sheet.tasks[0], id: digest([given.system, document.exercise]) };
  const key = workKey(sheet.id, "", task.id, stamp);

  const kept = line.length === exercise.from && !exercise.answer ? keptWork(key) : undefined;
  const resumed = kept && hasWork(kept) ? await opened(documentWith(document, kept)) : undefined;
  replaceWith(resumed ?? given, fromAddress);
  watchWork((posed) => {
    const handIn = withWork(emptyHandIn(sheet, ""), task, posed);
    if (keepWork(handIn, handIn.works[0]) || session().warnedOfStorage) return;
    update({ warnedOfStorage: true });
    // The step that is being taken clears any notice.
    session().commands.then(() => notify("error", NOT_KEPT));
  });
  if (!resumed) return;
  const startAgain = (): Promise<void> =>
    command(() => {
      forgetWork(key);
      return showHomework(given);
    });
  notify("info", "This browser had work on this homework, so it goes on from there.", {
    label: "Start again",
    run: startAgain,
  });
}
