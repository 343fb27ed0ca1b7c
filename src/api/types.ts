// The types that the package ships. They are kept for ever, so this file imports nothing.

/** An atom's number, or its negation as the negative number. A DIMACS variable keeps its number. */
export type Literal = number;

/** A set of literals. */
export type Clause = readonly Literal[];

/** One application of a rule of Abstract DPLL, as a document holds it. */
export type Step =
  | { readonly rule: "Decide" | "PureLiteral"; readonly literal: Literal }
  | {
      readonly rule: "UnitPropagate" | "TheoryPropagate" | "Backtrack";
      readonly literal: Literal;
      readonly clause: Clause;
    }
  | {
      readonly rule: "Backjump";
      readonly literal: Literal;
      readonly clause: Clause;
      /** The number of decisions that stay. */
      readonly level: number;
      readonly conflict?: Clause;
    }
  | {
      readonly rule: "Fail" | "Learn" | "Forget" | "LazyTheoryLearn" | "VeryLazyTheoryLearn";
      readonly clause: Clause;
    }
  | { readonly rule: "ExtendedLearn"; readonly clause: Clause; readonly asked?: true }
  | { readonly rule: "Restart" };

/** A step of `conflict-clause`. Explain names the literal of M on which it resolves. */
export type ConflictClauseStep =
  | { readonly rule: "Decide" | "PureLiteral"; readonly literal: Literal }
  | {
      readonly rule: "UnitPropagate" | "TheoryPropagate" | "Explain" | "TheoryExplain";
      readonly literal: Literal;
      readonly clause: Clause;
    }
  | { readonly rule: "Conflict" | "TheoryConflict" | "Learn" | "Forget"; readonly clause: Clause }
  | { readonly rule: "Backjump"; readonly literal: Literal; readonly level: number }
  | { readonly rule: "Fail" | "Restart" };

/** A step of `skip-resolve`. */
export type SkipResolveStep =
  | { readonly rule: "Decide" | "Backtrack"; readonly literal: Literal }
  | { readonly rule: "UnitPropagate"; readonly literal: Literal; readonly clause: Clause }
  | { readonly rule: "Conflict" | "Forget"; readonly clause: Clause }
  | { readonly rule: "Skip" | "Resolve" | "Restart" };

/** A step of `resolution`. The first premise has the literal, and the second its negation. */
export type ResolutionStep =
  | {
      readonly rule: "Resolve";
      readonly literal: Literal;
      readonly premises: readonly [Clause, Clause];
      readonly clause: Clause;
    }
  | { readonly rule: "Eliminate"; readonly literal: Literal }
  | { readonly rule: "Delete"; readonly clause: Clause };

/** A step of a derivation with a goal. Its clause excludes models, and M is emptied. */
export interface GoalStep {
  readonly rule: "Block" | "Improve";
  readonly clause: Clause;
}

/** A step of any system. Systems use one name for rules with different fields, so `Step` stays apart. */
export type SystemStep = Step | ConflictClauseStep | SkipResolveStep | ResolutionStep;

export type StepIn<Name extends System> = Name extends "conflict-clause"
  ? ConflictClauseStep
  : Name extends "skip-resolve"
    ? SkipResolveStep
    : Name extends "resolution"
      ? ResolutionStep
      : Step;

export type System =
  | "classical"
  | "basic"
  | "learning"
  | "very-lazy"
  | "lazy"
  | "full"
  | "extended"
  | "conflict-clause"
  | "skip-resolve"
  | "resolution";

export type Strategy =
  | "dpll"
  | "backjump"
  | "cdcl"
  | "naive-lazy"
  | "incremental"
  | "online"
  | "propagate"
  | "exhaustive"
  | "eager";

export interface TrailEntry<S extends SystemStep | GoalStep = Step> {
  readonly literal: Literal;
  /** The number of decisions up to and including this entry. */
  readonly level: number;
  readonly rule: S["rule"];
}

/** A reading that was assumed, or something that was passed over. Lines and columns start at 1. */
export interface Warning {
  readonly message: string;
  readonly line: number;
  readonly column: number;
}

/** Legal steps from ∅ ‖ N, and the state M ‖ N after them. It never changes, and only this package makes one. */
export interface Derivation<S extends SystemStep | GoalStep = Step> {
  /** The rules that steps may use. */
  readonly system: System;
  /** What `runStrategy` runs. */
  readonly strategy: Strategy;
  /** The number of steps. */
  readonly length: number;
  readonly steps: readonly S[];
  /** M */
  readonly trail: readonly TrailEntry<S>[];
  /** N. In `skip-resolve` it is N ∪ U. */
  readonly clauses: readonly Clause[];
  /** The clauses that steps have added, which are U in `skip-resolve`. */
  readonly learned: readonly Clause[];
  /** C in `conflict-clause` and `skip-resolve`. Undefined where it is `no` or ⊤, and in other systems. */
  readonly conflict: Clause | undefined;
  /** From `readProblem`, or from `readLink` where an `&` could be read in two ways. */
  readonly warnings: readonly Warning[];
  /** What steps with a goal have found. Undefined before the first of them. */
  readonly found: Found | undefined;
  /** `unsat` at `fail`, and `sat` where M ⊨ N and the theory agrees, or once a model is `found`. */
  status(options?: TimeLimit): "sat" | "unsat" | "unfinished";
  /** In textbook notation, such as `f(a) ≠ b`. */
  textOf(literal: Literal): string;
  /** The literal with this text, in any spelling of textbook notation. */
  literalOf(text: string): Literal;
}

export interface Found {
  /** How many Block or Improve steps there are. */
  readonly models: number;
  /** The state is `fail`: there are no more models, or none is better. */
  readonly isComplete: boolean;
  /** After Improve: the best so far. The value is text, such as `5/2`. */
  readonly best?:
    | { readonly kind: "attained" | "unattained"; readonly value: string }
    | { readonly kind: "unbounded"; readonly value?: undefined };
}

/** Values are text, such as `true`, `5/2` or `@0`. The elements `@0`, `@1`, … are distinct. */
export interface Interpretation {
  readonly name: string;
  /** Of a constant, or of a function wherever `table` has no row. */
  readonly value: string;
  readonly table: readonly { readonly args: readonly string[]; readonly value: string }[];
}

export interface Model {
  /** The true literal of each atom, in the order of the atoms. */
  readonly literals: readonly Literal[];
  readonly symbols: readonly Interpretation[];
}

/** Why a step is illegal. The two texts are for people, and their wording may change. */
export interface Refusal<S extends SystemStep | GoalStep = Step> {
  /** The number of the step, from 1. */
  readonly step: number;
  /** From 1, if the step is on a branch of a document. */
  readonly branch?: number;
  readonly rule: S["rule"];
  /** The first condition that fails, such as `M ⊨ ¬C`. */
  readonly condition: string;
  /** Why it fails, with this state's literals. */
  readonly detail: string;
  /** Where the step's clause does not follow: a model of the premises that makes it false. */
  readonly counterModel?: Model;
}

export type Outcome<S extends SystemStep | GoalStep = Step> =
  | { readonly derivation: Derivation<S>; readonly refusal?: undefined }
  | { readonly derivation?: undefined; readonly refusal: Refusal<S> };

export type Answer =
  | { readonly verdict: "sat"; readonly model: Model }
  | { readonly verdict: "unsat" | "unknown"; readonly model?: undefined };

export interface ProblemOptions {
  /** It brings its system. By default `cdcl`, or `propagate` with a theory. */
  readonly strategy?: Strategy;
  /** Which `check-sat` of a script, from 0. */
  readonly check?: number;
  /** Values of settings by their names, as in a document, such as a system's variants. */
  readonly settings?: Readonly<Record<string, string>>;
}

export interface SystemOptions<Name extends System = System> extends ProblemOptions {
  /** It brings its strategy, unless one is given. */
  readonly system: Name;
}

export interface GoalOptions extends ProblemOptions {
  /** The derivation goes on from each model: to all of them, or to the optimum of the text's objective. */
  readonly goal: "models" | "optimum";
  readonly system?: System;
}

export interface StepLimit {
  /** The most steps to add: 100,000 by default. */
  readonly maxSteps?: number;
}

export interface TimeLimit {
  /** In seconds. By default there is no limit. */
  readonly timeout?: number;
}
