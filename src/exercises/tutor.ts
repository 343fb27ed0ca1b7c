import {
  type Exercise,
  followOf,
  type Posed,
  type StoredAnswer,
  takesSteps,
} from "../derivation/exercise.ts";
import type { Step } from "../kernel/step.ts";
import { type Phrase, say } from "../logic/phrase.ts";
import type { ProofTask } from "../search/proof-task.ts";
import { SYSTEMS } from "../systems/listing.ts";
import type { Feedback, Hints, StepFeedback } from "./feedback.ts";
import type { AnswerForm } from "./form.ts";
import type { Solution } from "./kind.ts";
import type { Detour } from "./marks/marks.ts";
import { kindOf } from "./registry.ts";
import { situationOf } from "./situation.ts";

/** The kind and its own fields. Two exercises on one state ask the same if these are the same. */
export const taskPartsOf = (exercise: Pick<Exercise, "kind"> & Record<string, unknown>): unknown[] => [
  exercise.kind,
  ...Object.keys(kindOf(exercise).taskFields).map((name) => exercise[name]),
];

export const taskTextOnPaper = (posed: Posed): Phrase => kindOf(posed.exercise).wording(situationOf(posed));

export function taskText(posed: Posed): Phrase {
  const { typing } = kindOf(posed.exercise);
  return typing ? say`${taskTextOnPaper(posed)} ${typing}` : taskTextOnPaper(posed);
}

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

/** With hints off, a refusal loses its reason and its counter-model, as either may hold the answer. */
function forStudent({ hints, kind }: Exercise, feedback: StepFeedback): StepFeedback {
  if (hints || feedback.verdict === "correct" || feedback.isAboutInput) return feedback;
  const { counterModel: _, ...rest } = feedback;
  const what = takesSteps(kind) ? "That does not fit this state." : "That is not the answer.";
  return { ...rest, text: say`${what} With hints off, no reason is given.` };
}

export function* judgeAnswer(posed: Posed, answer: StoredAnswer): ProofTask<Feedback> {
  return forStudent(posed.exercise, yield* kindOf(posed.exercise).judge(situationOf(posed), answer));
}

export function* judgeStep(posed: Posed, bare: Step): ProofTask<StepFeedback> {
  const { title, work } = kindOf(posed.exercise);
  if (work.by !== "steps") throw new Error(`“${title}” takes no steps`);
  return forStudent(posed.exercise, yield* work.judgeStep(situationOf(posed), bare));
}

/** The first step up to the position that keeps the work from counting as finished. */
export function* detourOf(posed: Posed): ProofTask<Detour | undefined> {
  const { work } = kindOf(posed.exercise);
  if (work.by !== "steps" || !work.detour || followOf(posed.exercise) === "rules") return undefined;
  return yield* work.detour(situationOf(posed));
}

/** With hints off, so many wrong answers to a form are refused. More would find the answer by trial. */
export const MAX_REFUSALS = 2;

/** How many more wrong answers may be checked, if that is limited. */
export const checksLeft = ({ hints, kind, answer }: Exercise): number | undefined =>
  hints || takesSteps(kind) ? undefined : Math.max(0, MAX_REFUSALS - Number(answer?.refusals ?? 0));

/** One correct answer, or the next step. At `fail` nothing is left to do, and the answer is empty. */
export const solutionOf = (posed: Posed): ProofTask<Solution<StoredAnswer>> =>
  kindOf(posed.exercise).solution(situationOf(posed));

export const hintsFor = (posed: Posed): ProofTask<Hints> => kindOf(posed.exercise).hints(situationOf(posed));

export function* isDone(posed: Posed): ProofTask<boolean> {
  const [{ work }, { answer }] = [kindOf(posed.exercise), posed.exercise];
  const isAtEnd =
    (work.by === "steps" && work.isDone(situationOf(posed))) ||
    (!!answer && (yield* judgeAnswer(posed, answer)).verdict === "correct");
  return isAtEnd && !(yield* detourOf(posed));
}
