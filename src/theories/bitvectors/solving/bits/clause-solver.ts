import type { Literal } from "../../../../logic/clause.ts";

/** What this folder needs of search/incremental.ts. */
export interface ClauseSolver {
  readonly statistics: { readonly propagations: number };
  add(literals: readonly Literal[]): void;
  solve(maxConflicts?: number, assumptions?: readonly Literal[]): "sat" | "unsat" | undefined;
  isTrue(literal: Literal): boolean;
}

/** With `mayEliminate`, no clause comes after the first search, and nothing is assumed. */
export type NewSolver = (mayEliminate: boolean) => ClauseSolver;
