// The types that the package ships. They are kept for ever, so this file imports nothing.

/** An atom's number, or its negation as the negative number. A DIMACS variable keeps its number. */
export type Literal = number;

/** A set of literals. */
export type Clause = readonly Literal[];

/** One application of a rule, as a document holds it. */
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

export interface TrailEntry {
  readonly literal: Literal;
  /** The number of decisions up to and including this entry. */
  readonly level: number;
  readonly rule: Step["rule"];
}

/** A reading that was assumed, or something that was passed over. Lines and columns start at 1. */
export interface Warning {
  readonly message: string;
  readonly line: number;
  readonly column: number;
}

/** Legal steps from ∅ ‖ N, and the state M ‖ N after them. It never changes, and only this package makes one. */
export interface Derivation {
  /** The rules that steps may use. */
  readonly system: System;
  /** What `runStrategy` runs. */
  readonly strategy: Strategy;
  /** The number of steps. */
  readonly length: number;
  readonly steps: readonly Step[];
  /** M */
  readonly trail: readonly TrailEntry[];
  /** N */
  readonly clauses: readonly Clause[];
  /** From `readProblem`, or from `readLink` where an `&` could be read in two ways. */
  readonly warnings: readonly Warning[];
  /** `unsat` at `fail`, and `sat` where M ⊨ N and the theory agrees. */
  status(options?: TimeLimit): "sat" | "unsat" | "unfinished";
  /** In textbook notation, such as `f(a) ≠ b`. */
  textOf(literal: Literal): string;
  /** The literal with this text, in any spelling of textbook notation. */
  literalOf(text: string): Literal;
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
export interface Refusal {
  /** The number of the step, from 1. */
  readonly step: number;
  /** From 1, if the step is on a branch of a document. */
  readonly branch?: number;
  readonly rule: Step["rule"];
  /** The first condition that fails, such as `M ⊨ ¬C`. */
  readonly condition: string;
  /** Why it fails, with this state's literals. */
  readonly detail: string;
  /** Where the step's clause does not follow: a model of the premises that makes it false. */
  readonly counterModel?: Model;
}

export type Outcome =
  | { readonly derivation: Derivation; readonly refusal?: undefined }
  | { readonly derivation?: undefined; readonly refusal: Refusal };

export type Answer =
  | { readonly verdict: "sat"; readonly model: Model }
  | { readonly verdict: "unsat" | "unknown"; readonly model?: undefined };

export interface ProblemOptions {
  /** It brings its system. By default `cdcl`, or `propagate` with a theory. */
  readonly strategy?: Strategy;
  /** Which `check-sat` of a script, from 0. */
  readonly check?: number;
}

export interface StepLimit {
  /** The most steps to add: 100,000 by default. */
  readonly maxSteps?: number;
}

export interface TimeLimit {
  /** In seconds. By default there is no limit. */
  readonly timeout?: number;
}
