import { drawnTask } from "../../src/homework/sheet/compose.ts";
import { emptyHandIn, withWork } from "../../src/homework/sheet/hand-in.ts";
import { solved } from "../../src/homework/sheet/solve.ts";
import { variantOf } from "../../src/homework/sheet/variant.ts";
import { pursue } from "../../src/search/prove.ts";

/** A sheet with one generated task of 2 points for each kind. */
export const sheetOf = (kinds, level = 1) => ({
  id: "sheet",
  title: "Sheet 1",
  tasks: kinds.map((kind, seed) => pursue(drawnTask(kind, level, { seed: 100 * seed + 1, points: 2 }))),
});

/** A hand-in with the first `done` tasks solved. */
export function handInOf(sheet, id, done = sheet.tasks.length) {
  let handIn = emptyHandIn(sheet, id);
  for (const task of sheet.tasks.slice(0, done))
    handIn = withWork(handIn, task, pursue(solved(pursue(variantOf(task, id)))), { hints: 1, tries: 2 });
  return handIn;
}
