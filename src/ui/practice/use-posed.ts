import { useMemo } from "react";
import type { Posed } from "../../derivation/exercise.ts";
import { objectionToExercise } from "../../teaching/practice/tutor.ts";
import { useDerivation } from "../session/store.ts";

/** The exercise on screen, or why it cannot be done: a document may ask anything about any state. */
export function usePosed(): { posed?: Posed; objection?: string } {
  const derivation = useDerivation((whole) => whole);
  const { exercise } = derivation;
  // biome-ignore lint/correctness/useExhaustiveDependencies: the task stays as long as the problem does, whatever the answer
  const objection = useMemo(
    () => exercise && objectionToExercise(derivation as Posed),
    [derivation.problem, exercise?.kind, exercise?.from, exercise?.rule, exercise?.literal],
  );
  return exercise && !objection ? { posed: derivation as Posed } : { objection };
}
