import type { Posed } from "../../derivation/exercise.ts";
import { objectionToExercise, taskPartsOf } from "../../exercises/tutor.ts";
import { useDerivation } from "../session/store.ts";

let latest: { readonly task: readonly unknown[]; readonly objection: string | undefined } | undefined;

/** It may take a search, and several panels ask. The answer that the student enters has no bearing on it. */
function objectionTo(posed: Posed): string | undefined {
  const { from } = posed.exercise;
  const task = [posed.problem, posed.line.steps[from - 1], from, ...taskPartsOf(posed.exercise)];
  if (!latest?.task.every((part, i) => part === task[i]))
    latest = { task, objection: objectionToExercise(posed) };
  return latest.objection;
}

/** The exercise on screen, or why it cannot be done: a document may ask anything about any state. */
export function usePosed(): { posed?: Posed; objection?: string } {
  const derivation = useDerivation((whole) => whole);
  if (!derivation.exercise) return {};
  const objection = objectionTo(derivation as Posed);
  return objection ? { objection } : { posed: derivation as Posed };
}
