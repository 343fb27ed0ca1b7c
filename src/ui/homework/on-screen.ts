import type { Derivation } from "../../derivation/derivation.ts";
import { pose, type UnposedExercise, withoutGoal } from "../../derivation/exercise.ts";
import { KIND_NAMES, kindOf } from "../../exercises/registry.ts";
import { objectionToExercise, taskPartsOf } from "../../exercises/tutor.ts";
import { current } from "../session/store.ts";

/** A task with its name in the menu. */
export interface NamedTask {
  readonly name: string;
  readonly task: UnposedExercise;
}

/** An exercise on screen is set as it was posed, without the work done on it. */
export function givenState(): Derivation {
  const derivation = withoutGoal(current());
  return { ...derivation, position: derivation.exercise?.from ?? derivation.position };
}

/** Every task that suits the state. */
export const tasksFor = (given: Derivation): NamedTask[] =>
  KIND_NAMES.flatMap((kind) => {
    const { title, variants } = kindOf({ kind });
    return variants(given).map(({ name = title, task }) => ({ name, task: { kind, hints: true, ...task } }));
  }).filter(({ task }) => !objectionToExercise(pose(given, task)));

/** The one that the state is posed with already. */
export const taskOnScreen = ({ exercise }: Derivation, tasks: readonly NamedTask[]): NamedTask | undefined =>
  exercise &&
  tasks.find(({ task }) => taskPartsOf(task).every((part, i) => part === taskPartsOf(exercise)[i]));

export const startOf = (steps: number): string =>
  steps === 0 ? "from the first state" : `after step ${steps}`;
