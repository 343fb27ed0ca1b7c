import type { GenericSchema } from "valibot";
import type { RuleName, Step } from "../kernel/step.ts";
import type { Clause, Literal } from "../logic/clause.ts";
import type { Derivation } from "./derivation.ts";

/** The first two are done by taking steps, and the others by giving an answer. */
export const KINDS = [
  "finish",
  "step",
  "rules",
  "uips",
  "learn",
  "explain",
  "classes",
  "cycle",
  "spot",
] as const;

export type ExerciseKindName = (typeof KINDS)[number];

/** What a student has entered. Each kind of exercise reads its own fields. */
export interface Answer {
  /** `rules`: those that apply. */
  readonly rules?: readonly RuleName[];
  /** Literals of M. `uips`: the UIPs. `explain`: the causes. `cycle`: the edges. */
  readonly literals?: readonly Literal[];
  /** `learn`: the backjump clause. */
  readonly clause?: Clause;
  /** `learn`: how many decisions stay. */
  readonly level?: number;
  /** `learn`: the asserted literal is said to be a decision. */
  readonly decision?: boolean;
  /** `classes`: terms in SMT-LIB. A term that is left out is alone in its class. */
  readonly classes?: readonly (readonly string[])[];
  /** `spot`: the first illegal one of the claimed steps, from 1. */
  readonly step?: number;
  /** `finish`: M is said to be a model. */
  readonly model?: boolean;
}

/** A task about one state. It holds no answer key: the reducer and the engine judge each answer. */
export interface Exercise {
  readonly kind: ExerciseKindName;
  /** How many steps are given. The task is about the state after them. */
  readonly from: number;
  /** The lecturer's own words. */
  readonly text?: string;
  /** The rules that the student may use, unless all of the system's. */
  readonly rules?: readonly RuleName[];
  readonly hints: boolean;
  /** `step`: the rule to apply. */
  readonly rule?: RuleName;
  /** `explain`: a literal that T-Propagate put on M. Without one, M is inconsistent and that is to be explained. */
  readonly literal?: Literal;
  /** `spot`: steps that are said to go on from the given ones. Only the legal ones ever reach the line. */
  readonly claimed?: readonly Step[];
  /** Set on a generated exercise. */
  readonly origin?: { readonly level: number; readonly seed: number };
  readonly answer?: Answer;
}

export type Posed = Derivation & { readonly exercise: Exercise };

export const takesSteps = (kind: ExerciseKindName): boolean => kind === "finish" || kind === "step";

/** The rule that a task asks for is allowed, whatever its list of rules says. */
export const permits = ({ kind, rule: askedFor, rules }: Exercise, rule: RuleName): boolean =>
  (kind === "step" && askedFor === rule) || (rules?.includes(rule) ?? true);

/** Set by a lecturer, rather than by a lesson or the generator. */
export const isHomework = ({ exercise, lesson }: Derivation): boolean =>
  !!exercise && !exercise.origin && !lesson;

/** An exercise about the state on screen. Later steps, branches and their notes go, as they may be the solution. */
export function pose(derivation: Derivation, task: Omit<Exercise, "from">): Posed {
  const { line, position, notes } = derivation;
  const given = new Set<Step | "start">(["start", ...line.steps.slice(0, position)]);
  const kept = [...(notes ?? [])].filter(([step]) => given.has(step));
  return {
    ...derivation,
    line: line.fork(position),
    branches: [],
    view: {},
    notes: kept.length > 0 ? new Map(kept) : undefined,
    lesson: undefined,
    exercise: { ...task, from: position },
  };
}

export const displayOf = ({ kind }: Exercise) => ({
  hidesConflict: !["finish", "step", "uips", "learn"].includes(kind),
  hidesReasons: kind === "explain",
  keepsForm: kind === "rules" || kind === "spot",
  endsDerivation: kind === "finish",
});

export const storedExercise = (exercise: Exercise): object => exercise;

let schema: GenericSchema<unknown, Exercise>;

export function declareKinds(given: typeof schema): void {
  schema = given;
}

export const exerciseSchema = (): typeof schema => schema;
