import assert from "node:assert/strict";
import { type Derivation, type Setup, startDerivation, take } from "../../src/derivation/derivation.ts";
import { type Exercise, type Posed, pose, type StoredAnswer } from "../../src/derivation/exercise.ts";
import { replay } from "../../src/derivation/replay.ts";
import { bare } from "../../src/derivation/write-document.ts";
import type { Feedback } from "../../src/exercises/feedback.ts";
import {
  formOf,
  hintsFor,
  judgeAnswer,
  judgeStep,
  objectionToExercise,
  solutionOf,
} from "../../src/exercises/tutor.ts";
import type { Step } from "../../src/kernel/step.ts";
import type { Clause } from "../../src/logic/clause.ts";
import { type Phrase, printPhrase } from "../../src/logic/phrase.ts";
import { propositionalProblem } from "../../src/logic/problem.ts";
import { TEACHING } from "../../src/search/settings.ts";
import { SYSTEM_NAMES, SYSTEMS } from "../../src/systems/listing.ts";
import { answered, decide, problemFrom, unit } from "../support/build.ts";
import type { Random } from "../support/random.ts";
import type { Small } from "../support/small-problems.ts";
import { Walk } from "../support/walk.ts";

export function after(
  given: string | Clause[],
  steps: readonly Step[],
  setup: Partial<Setup> = {},
): Derivation {
  const problem = typeof given === "string" ? problemFrom(given) : propositionalProblem(given);
  const derivation = startDerivation({ problem, ...setup });
  assert.equal(answered(replay(problem, derivation.line, steps))?.number, undefined);
  return { ...derivation, position: steps.length };
}

export const posing = (derivation: Derivation, kind: string, more: Partial<Exercise> = {}) =>
  pose(derivation, { kind, hints: true, ...more });

export const choicesOf = (posed: Posed) => formOf(posed).inputs[0].choices;

export const suits = (posed: Posed) => objectionToExercise(posed) === undefined;

/** Every text must fit the panel. A literal or a formula counts as one word. */
export function checkLength(phrase: Phrase) {
  const text = phrase.map((part) => (typeof part === "string" ? part : "x")).join("");
  assert(text.length > 0 && text.replaceAll(" → ", "").split(" ").length <= 48, text);
}

function printed<Given extends Feedback>({ problem }: Posed, feedback: Given) {
  checkLength(feedback.text);
  return { ...feedback, words: printPhrase(problem, feedback.text) };
}

export const answering = (posed: Posed, answer: StoredAnswer) =>
  printed(posed, answered(judgeAnswer(posed, answer)));

export const stepping = (posed: Posed, step: Step) =>
  printed(posed, answered(judgeStep(posed, JSON.parse(JSON.stringify(bare(step))))));

export const taking = (posed: Posed, step: Step) =>
  (take(posed, step) as { derivation: Derivation }).derivation as Posed;

/** The hints can be given, and the tutor's own answer is accepted. */
export function checkSolution(posed: Posed) {
  for (const hint of answered(hintsFor(posed))) checkLength(hint);
  const solution = answered(solutionOf(posed));
  assert("answer" in solution);
  const { verdict, words } = answering(posed, solution.answer);
  assert.equal(verdict, "correct", words);
}

export const subsetsOf = <T>(items: readonly T[]) =>
  items.reduce<T[][]>((sets, item) => sets.flatMap((set) => [set, [...set, item]]), [[]]);

/** Those of Abstract DPLL, for which `Walk` has a reference. */
export const WALKED_SYSTEMS = SYSTEM_NAMES.filter((system) => !SYSTEMS[system].engineRunsIn);

/** Legal steps in any order, with the reference that judged them. */
export function wander(random: Random, small: Small, system: Setup["system"], length: number) {
  const walk = new Walk(random, small, system);
  const { pureIn, backjumpWhen } = walk.setting;
  const derivation = startDerivation({
    problem: small.problem,
    system,
    settings: { ...TEACHING, pureIn, backjumpWhen },
  });
  while (walk.steps.length < length && walk.advance());
  assert.equal(answered(replay(small.problem, derivation.line, walk.steps)), undefined);
  return { walk, derivation: { ...derivation, position: walk.steps.length } };
}

/** 1ᵈ 2 8ᵈ 3ᵈ 4 5 6 with C5 false. The UIPs are 4 and 3; the 1UIP clause ¬2 ∨ ¬4 is unit at level 1. */
export const atConflict = (setup: Partial<Setup> = {}) =>
  after(
    [
      [-1, 2],
      [-3, 4],
      [-4, 5],
      [-4, -2, 6],
      [-5, -6],
      [7, 8],
    ],
    [decide(1), unit(2, -1), decide(8), decide(3), unit(4, -3), unit(5, -4), unit(6, -4, -2)],
    setup,
  );
