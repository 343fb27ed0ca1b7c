import type { Exercise, Posed, StoredAnswer } from "../derivation/exercise.ts";
import type { Step } from "../kernel/step.ts";
import type { Phrase } from "../logic/phrase.ts";
import type { ProofTask } from "../search/proof-task.ts";
import { SYSTEMS } from "../systems/listing.ts";
import type { Feedback, Hints, StepFeedback } from "./feedback.ts";
import type { AnswerForm } from "./form.ts";
import type { Solution } from "./kind.ts";
import { kindOf } from "./registry.ts";
import { situationOf } from "./situation.ts";

/** The kind and its own fields. Two exercises on one state ask the same if these are the same. */
export const taskPartsOf = (exercise: Pick<Exercise, "kind"> & Record<string, unknown>): unknown[] => [
  exercise.kind,
  ...Object.keys(kindOf(exercise).taskFields).map((name) => exercise[name]),
];

export const taskText = (posed: Posed): Phrase => kindOf(posed.exercise).wording(situationOf(posed));

/** Why the given state does not suit the exercise. All that follows in this file presumes that it does. */
export function objectionToExercise(posed: Posed): string | undefined {
  const { exercise, line } = posed;
  if (exercise.from > line.length) return "The exercise starts after the last step.";
  if (SYSTEMS[posed.system].hasTrail === false && !kindOf(exercise).withoutTrail)
    return "This exercise is about a trail, and this system has none.";
  const situation = situationOf({ ...posed, position: exercise.from });
  return situation.state.failedOn
    ? "The derivation has ended in fail."
    : kindOf(exercise).objection(situation);
}

/** Undefined if the exercise is done by taking steps. */
export function formOf(posed: Posed): AnswerForm<StoredAnswer> | undefined {
  const { work } = kindOf(posed.exercise);
  return work.by === "form" ? work.form(situationOf(posed), posed.exercise.answer ?? {}) : undefined;
}

export const judgeAnswer = (posed: Posed, answer: StoredAnswer): ProofTask<Feedback> =>
  kindOf(posed.exercise).judge(situationOf(posed), answer);

export function judgeStep(posed: Posed, bare: Step): ProofTask<StepFeedback> {
  const { title, work } = kindOf(posed.exercise);
  if (work.by !== "steps") throw new Error(`“${title}” takes no steps`);
  return work.judgeStep(situationOf(posed), bare);
}

/** One correct answer, or the next step. At `fail` nothing is left to do, and the answer is empty. */
export const solutionOf = (posed: Posed): ProofTask<Solution<StoredAnswer>> =>
  kindOf(posed.exercise).solution(situationOf(posed));

export const hintsFor = (posed: Posed): ProofTask<Hints> => kindOf(posed.exercise).hints(situationOf(posed));

export function* isDone(posed: Posed): ProofTask<boolean> {
  const [{ work }, { answer }] = [kindOf(posed.exercise), posed.exercise];
  if (work.by === "steps" && work.isDone(situationOf(posed))) return true;
  return !!answer && (yield* judgeAnswer(posed, answer)).verdict === "correct";
}
