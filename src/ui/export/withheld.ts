import { displayOf } from "../../derivation/exercise.ts";
import type { Scene } from "../../teaching/scene.ts";

/** Exports write every clause and reason, which an open exercise may be asking for. */
export function isExportWithheld({ task }: Scene): boolean {
  const display = task && displayOf(task);
  return !!(display?.hidesReasons || display?.hidesClauses);
}
