import type { Atom } from "./clause.ts";
import type { Term } from "./term.ts";

/** Every model. Two count as one if they agree on these atoms and constants. */
export interface ModelsGoal {
  readonly kind: "models";
  readonly atoms: readonly Atom[];
  /** Each `isCountable`. */
  readonly constants: readonly Term[];
}

/** The best value of a linear term. */
export interface OptimumGoal {
  readonly kind: "optimum";
  readonly direction: "minimize" | "maximize";
  readonly term: Term;
}

/** What a derivation seeks beyond its first model. */
export type SearchGoal = ModelsGoal | OptimumGoal;

export const termsOf = (goal: SearchGoal): readonly Term[] =>
  goal.kind === "models" ? goal.constants : [goal.term];
