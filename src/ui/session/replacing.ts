import type { Derivation } from "../../derivation/derivation.ts";
import { isHomework } from "../../derivation/exercise.ts";
import type { ProofTask } from "../../search/proof-task.ts";
import { SETTING_NAMES, SETTINGS, TEACHING } from "../../search/settings.ts";
import { Searcher } from "../workers/search.ts";
import { startHistoryEntry } from "./address.ts";
import { setLibraryRef } from "./autosave.ts";
import { show } from "./moves.ts";
import { type Session, session, update } from "./store.ts";

const searcher = new Searcher();

/** Gives up on a document that takes too long to check. */
export const cancelOpening = (): void => searcher.interrupt();

export async function runWhileOpening<Result>(task: ProofTask<Result>): Promise<Result> {
  update({ activity: "opening" });
  try {
    return await searcher.runTask(task);
  } finally {
    update({ activity: "idle" });
  }
}

/** Shows a derivation that does not go on from the one on screen, and forgets what belonged to that. */
export function showAfresh(derivation: Derivation, change: Partial<Session> = {}): void {
  show(derivation, {
    activity: "idle",
    asking: false,
    prepared: undefined,
    offRecord: undefined,
    notice: undefined,
    openRule: undefined,
    ...change,
  });
}

/** The old derivation stays in the browser's history, so its Back button returns to it. */
export function replaceWith(derivation: Derivation, fromAddress = false): void {
  const left = fromAddress ? undefined : session().derivation;
  if (left) startHistoryEntry();
  const dropsHomework = left && isHomework(left) && !derivation.exercise;
  setLibraryRef(undefined);
  showAfresh(derivation, {
    notice: dropsHomework
      ? { tone: "info", text: ["You have left the homework. The browser’s Back button returns to it."] }
      : undefined,
    dialog: undefined,
    draft: undefined,
  });
}

/** An example is shown in the notation that the user has chosen. */
export function inChosenNotation(example: Derivation): Derivation {
  const kept = session().derivation?.settings ?? TEACHING;
  const notation = SETTING_NAMES.filter((name) => SETTINGS[name].group === "Notation").map((name) => [
    name,
    kept[name],
  ]);
  return { ...example, settings: { ...example.settings, ...Object.fromEntries(notation) } };
}
