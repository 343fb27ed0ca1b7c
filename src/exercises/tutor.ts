import "./registry.ts";
import type { Answer, ExerciseKindName, Posed } from "../derivation/exercise.ts";
import type { RuleName, Step } from "../kernel/step.ts";
import type { Literal } from "../logic/clause.ts";
import type { Phrase } from "../logic/phrase.ts";
import type { Term } from "../logic/term.ts";
import type { ProofTask } from "../search/proof-task.ts";
import { classes, termsToSort } from "./classes/classes.ts";
import { cycle, edgesToPick } from "./cycle/cycle.ts";
import { causesToPick, explain } from "./explain/explain.ts";
import type { Feedback, Hints } from "./feedback.ts";
import { finish, judgeMove } from "./finish/finish.ts";
import { learn } from "./learn/learn.ts";
import { rules, rulesToTick } from "./rules/rules.ts";
import { type Coach, type Situation, type Solution, situationOf } from "./situation.ts";
import { spot } from "./spot/spot.ts";
import { judgeOneStep, oneStep } from "./step/step.ts";
import { nodesToPick, uips } from "./uips/uips.ts";

export const TITLES: Readonly<Record<ExerciseKindName, string>> = {
  finish: "Finish the derivation",
  step: "Take the step",
  rules: "Which rules apply?",
  uips: "Find the UIPs",
  learn: "Learn and jump",
  explain: "Give the explanation",
  classes: "Find the congruence classes",
  cycle: "Find the negative cycle",
  spot: "Spot the illegal step",
};

const COACHES: Readonly<Record<ExerciseKindName, Coach>> = {
  finish,
  step: oneStep,
  rules,
  uips,
  learn,
  explain,
  classes,
  cycle,
  spot,
};

const coachOf = ({ exercise }: Posed): Coach => COACHES[exercise.kind];

export const taskText = (posed: Posed): Phrase => coachOf(posed).task(situationOf(posed));

/** Why the given state does not suit the exercise. All that follows in this file presumes that it does. */
export function objectionToExercise(posed: Posed): string | undefined {
  const { from } = posed.exercise;
  if (from > posed.line.length) return "The exercise starts after the last step.";
  const situation = situationOf({ ...posed, position: from });
  return situation.state.failedOn ? "The derivation has ended in fail." : coachOf(posed).objection(situation);
}

export const judgeAnswer = (posed: Posed, answer: Answer): ProofTask<Feedback> =>
  coachOf(posed).judge(situationOf(posed), answer);

/** `step`, with its evidence, is present exactly if it should be taken. */
export const judgeStep = (posed: Posed, bare: Step): ProofTask<Feedback & { step?: Step }> =>
  (posed.exercise.kind === "step" ? judgeOneStep : judgeMove)(situationOf(posed), bare);

/** One correct answer, or the next step. At `fail` nothing is left to do, and the answer is empty. */
export const solutionOf = (posed: Posed): ProofTask<Solution> => coachOf(posed).solution(situationOf(posed));

export const hintsFor = (posed: Posed): ProofTask<Hints> => coachOf(posed).hints(situationOf(posed));

export function* isDone(posed: Posed): ProofTask<boolean> {
  const { kind, answer } = posed.exercise;
  if (kind === "finish" && posed.line.stateAt(posed.position).failedOn) return true;
  if (kind !== "step" && !answer) return false;
  return (yield* judgeAnswer(posed, answer ?? {})).verdict === "correct";
}

export const ruleChoices = (posed: Posed): RuleName[] => rulesToTick(situationOf(posed));

const LITERAL_CHOICES: Partial<Record<ExerciseKindName, (situation: Situation) => Literal[]>> = {
  uips: nodesToPick,
  explain: causesToPick,
  cycle: edgesToPick,
};

/** In the order of the trail. */
export const literalChoices = (posed: Posed): Literal[] =>
  LITERAL_CHOICES[posed.exercise.kind]?.(situationOf(posed)) ?? [];

/** `key` is the term in SMT-LIB, as an answer holds it. */
export const termChoices = (posed: Posed): { key: string; term: Term }[] => termsToSort(situationOf(posed));
