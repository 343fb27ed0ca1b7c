import { useMemo } from "react";
import type { Posed } from "../../derivation/exercise.ts";
import { objectionToExercise } from "../../teaching/practice/tutor.ts";
import { useDerivation } from "../session/store.ts";

/** The exercise on screen, or why it cannot be done: a document may ask anything about any state. */
export function usePosed(): { posed?: Posed; objection?: string } {
  const derivation = useDerivation((whole) => whole);
  const { exercise } = derivation;
  // biome-ignore lint/correctness/useExhaustiveDependencies: the given state stays as long as the exercise does
  const objection = useMemo(() => exercise && objectionToExercise(derivation as Posed), [exercise]);
  return exercise && !objection ? { posed: derivation as Posed } : { objection };
}
