import type { Posed } from "../../../derivation/exercise.ts";
import { ownTask } from "../../../homework/sheet/compose.ts";
import type { Sheet } from "../../../homework/sheet/sheet.ts";
import { update } from "../../session/store.ts";
import { addTask, replaceSheet } from "./draft.ts";
import { job, run } from "./jobs.ts";

const showEditor = (): void => update({ dialog: "sheet-editor", notice: undefined });

export function editSheet(sheet: Sheet): void {
  replaceSheet(sheet);
  showEditor();
}

export function addToSheet(posed: Posed): Promise<void> {
  showEditor();
  return job("Adding the task…", "The task was not added", async () =>
    addTask(await run(ownTask(posed)), posed.settings.profile),
  );
}
