import { type ExerciseKindName, KINDS, type Posed, pose } from "../../derivation/exercise.ts";
import { findClasses } from "../classes/generate.ts";
import { findCycle } from "../cycle/generate.ts";
import { finish } from "../finish/generate.ts";
import { chooseRules } from "../rules/generate.ts";
import { spotMistake } from "../spot/generate.ts";
import { TITLES } from "../tutor.ts";
import { findUips, learnClause } from "./conflicts.ts";
import { type Candidate, LEVELS, type Level } from "./draft.ts";
import { SeededRandom } from "./random.ts";
import { explain } from "./theory-trails.ts";

export { LEVELS, type Level };

export type PracticeKind = Exclude<ExerciseKindName, "step">;

export const PRACTICE_KINDS = KINDS.filter((kind): kind is PracticeKind => kind !== "step");

interface Recipe {
  /** What each level adds, without giving an answer away. */
  readonly points: readonly [string, string, string];
  readonly draw: (random: SeededRandom, level: Level) => Candidate;
}

const RECIPES: Readonly<Record<PracticeKind, Recipe>> = {
  finish: {
    points: ["Classical DPLL", "Backjumping and learning", "With a theory"],
    draw: finish,
  },
  rules: {
    points: ["Early in a search", "Later in a search", "With a theory"],
    draw: chooseRules,
  },
  uips: {
    points: ["A small graph", "More paths", "A long last level"],
    draw: findUips,
  },
  learn: {
    points: ["A few decisions", "More levels", "A deep trail"],
    draw: learnClause,
  },
  explain: {
    points: ["A theory conflict", "A theory propagation", "An earlier propagation"],
    draw: explain,
  },
  classes: {
    points: ["Chains of equations", "More applications", "Nested terms"],
    draw: findClasses,
  },
  cycle: {
    points: ["Four variables", "More cycles", "Negated atoms"],
    draw: findCycle,
  },
  spot: {
    points: ["Classical DPLL", "Backjumping and learning", "With a theory"],
    draw: spotMistake,
  },
};

export const pointOf = (kind: PracticeKind, level: Level): string => RECIPES[kind].points[level - 1];

/** A fresh exercise that shows the point of its kind and level. The same arguments always give the same one. */
export function generate(kind: PracticeKind, level: Level, seed: number): Posed {
  const { derivation, task } = RECIPES[kind].draw(new SeededRandom(KINDS.indexOf(kind), level, seed), level);
  return pose(
    { ...derivation, title: TITLES[kind] },
    { ...task, kind, hints: true, origin: { level, seed } },
  );
}
