import { allTrue, classifyClauses } from "../analysis/clause-status.ts";
import { conflictScene } from "../analysis/conflict-scene.ts";
import { heldScene } from "../analysis/held-conflict.ts";
import type { Derivation } from "../derivation/derivation.ts";
import { displayOf, type Exercise } from "../derivation/exercise.ts";
import type { Member } from "../kernel/clause-set.ts";
import type { AnyStep, Step } from "../kernel/step.ts";
import { sameClause } from "../logic/clause.ts";
import type { StateScene } from "../systems/family.ts";
import { familyOf } from "../systems/systems.ts";
import { theoryOf } from "../theories/registry.ts";
import { theoryStatusOf } from "./theory-status.ts";

/** All that is shown and said about one position of a derivation. */
export interface Scene extends StateScene {
  readonly derivation: Derivation;
  /** Set while the answer to it is hidden. */
  readonly question?: string;
  /** The exercise that the student is working on. */
  readonly task?: Exercise;
}

let latest: Pick<Scene, "state" | "classified" | "theoryStatus"> | undefined;

/** `planned` is the strategy's step for the end of the line. */
export function sceneOf(derivation: Derivation, planned?: Step): Scene {
  const { problem, line, position, view, settings } = derivation;
  const state = line.stateAt(position);
  const theory = theoryOf(problem);
  if (latest?.state !== state) {
    const found = classifyClauses(state);
    latest = {
      state,
      classified: found,
      theoryStatus: theory && theoryStatusOf(theory, state, allTrue(found)),
    };
  }

  const next = position < line.length ? line.steps[position] : planned;
  const { conflicting } = latest.classified;
  const inOrder = settings.falseClause === "last" ? conflicting.toReversed() : conflicting;
  const member = state.failedOn ?? chooseConflict(inOrder, view.conflict, next);
  const family = familyOf(derivation.system);
  const held = family.heldConflict?.(state);
  const found = !held && member ? conflictScene(state, member, view, settings.scheme, next) : undefined;
  const conflict = held
    ? heldScene(state, held)
    : found && family.heldConflict
      ? { ...found, cutting: undefined }
      : found;
  return { ...latest, derivation, problem, conflict, last: line.steps[position - 1], next };
}

/** The scene without its answers: no next step, and no cut through a conflict. */
export function asQuestion(scene: Scene): Scene {
  const { conflict, state } = scene;
  const question =
    conflict?.cutting && state.trail.level > 0
      ? "Which clause is learned, and to which level does the jump go?"
      : !conflict && scene.theoryStatus?.lemma
        ? "Does the theory accept the trail? If not, which lemma says why?"
        : "Which rule applies, and to what?";
  return state.failedOn
    ? scene
    : { ...scene, next: undefined, conflict: conflict && { ...conflict, cutting: undefined }, question };
}

/** The scene without the machine's suggestions. */
export function asTask(scene: Scene, task: Exercise): Scene {
  const hidden = asQuestion(scene);
  const conflict = displayOf(task).hidesConflict ? undefined : hidden.conflict;
  return {
    ...hidden,
    conflict,
    task,
    question: "The machine’s suggestions are hidden until the task is done.",
  };
}

function chooseConflict(
  conflicting: readonly Member[],
  chosenId?: number,
  next?: AnyStep,
): Member | undefined {
  const named = next?.conflict ?? next?.clause;
  return (
    conflicting.find(({ id }) => id === chosenId) ??
    conflicting.find(({ clause }) => named && sameClause(clause, named)) ??
    conflicting[0]
  );
}
