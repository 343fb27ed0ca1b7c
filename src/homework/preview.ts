import { type Exercise, takesSteps } from "../derivation/exercise.ts";
import { count } from "../logic/print.ts";
import type { Grade } from "./grade.ts";

/** With hints off, a verdict on a form that can be had at will would give its answer away. */
export const showsVerdict = ({ hints, kind }: Pick<Exercise, "hints" | "kind">): boolean =>
  hints || takesSteps(kind);

/** What a student is told before handing in. It never holds the fault, which may name the answer. */
export function previewOf(
  exercise: Pick<Exercise, "hints" | "kind">,
  { legal, finished, steps }: Pick<Grade, "legal" | "finished" | "steps">,
): string {
  if (!showsVerdict(exercise))
    return "Your answer is handed in as it is. With hints off, it is not checked here.";
  if (!legal) return "Your work is not right yet. You can hand it in as it is.";
  if (finished) return `Your work is legal and finished, with ${count(steps, "step")}.`;
  return "Your work is not finished yet. You can hand it in as it is.";
}
