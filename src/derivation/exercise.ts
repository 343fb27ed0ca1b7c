import type { GenericSchema } from "valibot";
import { effectsOf } from "../kernel/rule.ts";
import type { RuleName } from "../kernel/step.ts";
import { copyOf } from "../logic/growth.ts";
import { type Derivation, startDerivation, type View } from "./derivation.ts";
import { retaken } from "./notation.ts";
import { notesUpTo } from "./notes.ts";

/** What a student has entered. Only the exercise's kind knows the fields. */
export type StoredAnswer = Readonly<Record<string, unknown>>;

/** What work must keep to: the rules, the strategy with any tie-break, or the strategy and its order. */
export const FOLLOWS = ["rules", "strategy", "exact"] as const;

export type Follow = (typeof FOLLOWS)[number];

/** For new homework and practice. */
export const DEFAULT_FOLLOW: Follow = "strategy";

/** What every exercise has. It holds no answer key: the reducer and the engine judge each answer. */
interface ExerciseEnvelope {
  /** A name in exercises/registry.ts. */
  readonly kind: string;
  /** How many steps are given. The task is about the state after them. */
  readonly from: number;
  /** The lecturer's own words. */
  readonly text?: string;
  /** The rules that the student may use, unless all of the system's. */
  readonly rules?: readonly RuleName[];
  readonly hints: boolean;
  /** Absent, it means `rules`. */
  readonly follow?: Follow;
  /** Set on a generated exercise. */
  readonly origin?: { readonly level: number; readonly seed: number };
  readonly answer?: StoredAnswer;
}

/** A task about one state. `Task` holds the fields that its kind adds. */
export type Exercise<Task = Record<string, unknown>> = ExerciseEnvelope & Task;

export type Posed<Task = Record<string, unknown>> = Derivation & { readonly exercise: Exercise<Task> };

/** An exercise before it is put to a state. */
export type UnposedExercise = Omit<ExerciseEnvelope, "from"> & Record<string, unknown>;

/** What the page hides while an exercise is open, beyond its suggestions, and what it shows afterwards. */
export interface ExerciseDisplay {
  /** Seeing a conflict for oneself is part of the task. */
  readonly hidesConflict?: boolean;
  /** The reason of a literal would give the answer away. */
  readonly hidesReasons?: boolean;
  /** The clauses are the answer. */
  readonly hidesClauses?: boolean;
  /** The view that shows the answer. */
  readonly solvedView?: View;
  /** No view shows the answer better than the form does. */
  readonly keepsForm?: boolean;
  /** Once it is solved, a further step could spoil the work. */
  readonly endsDerivation?: boolean;
}

/** The little that documents and the stepper need to know of the kinds. */
interface DeclaredKinds {
  readonly schema: GenericSchema<unknown, Exercise>;
  kindOf(exercise: Pick<Exercise, "kind">): {
    readonly display: ExerciseDisplay;
    readonly work: { readonly by: "steps" | "form" };
    store?(exercise: Exercise): object;
    requiredRule?(exercise: Exercise): RuleName | undefined;
  };
}

let declared: DeclaredKinds | undefined;

/** The kinds load on demand, and declare themselves here before any exercise is read or made. */
export function declareKinds(kinds: DeclaredKinds): void {
  declared = kinds;
}

function kinds(): DeclaredKinds {
  if (!declared) throw new Error("an exercise was used before exercises/registry.ts was imported");
  return declared;
}

export const exerciseSchema = (): DeclaredKinds["schema"] => kinds().schema;

export const storedExercise = (exercise: Exercise): object => ({
  ...exercise,
  ...kinds().kindOf(exercise).store?.(exercise),
});

export const displayOf = (exercise: Exercise): ExerciseDisplay & { endsDerivation: boolean } => ({
  endsDerivation: false,
  ...kinds().kindOf(exercise).display,
});

export const followOf = ({ follow }: Pick<Exercise, "follow">): Follow => follow ?? "rules";

export const takesSteps = (kind: string): boolean => kinds().kindOf({ kind }).work.by === "steps";

/** The rule that a task asks for is allowed, whatever its list of rules says. */
export const permits = (exercise: Exercise, rule: RuleName): boolean =>
  (exercise.rules?.includes(rule) ?? true) || kinds().kindOf(exercise).requiredRule?.(exercise) === rule;

/** Set by a lecturer, rather than by a lesson or the generator. */
export const isHomework = ({ exercise, lesson }: Derivation): boolean =>
  !!exercise && !exercise.origin && !lesson;

/** A goal's rule would be a short cut, so an exercise has none. The line ends before the first such step. */
export function withoutGoal(derivation: Derivation): Derivation {
  const { problem, line } = derivation;
  if (!problem.goal) return derivation;
  const first = line.steps.findIndex((step) => effectsOf(line, step).excludesModels);
  const position = Math.min(derivation.position, first < 0 ? line.length : first);
  const start = startDerivation({ ...derivation, problem: { ...copyOf(problem), goal: undefined } });
  return retaken(
    { ...derivation, line: line.fork(position), branches: [], position },
    start.problem,
    start.line,
  );
}

/** An exercise about the state on screen. Later steps, branches and their notes go, as they may be the solution. */
export function pose(given: Derivation, task: UnposedExercise): Posed {
  const derivation = withoutGoal(given);
  const { line, position } = derivation;
  return {
    ...derivation,
    line: line.fork(position),
    branches: [],
    view: {},
    notes: notesUpTo(derivation),
    lesson: undefined,
    review: undefined,
    exercise: { ...task, from: position },
  };
}
