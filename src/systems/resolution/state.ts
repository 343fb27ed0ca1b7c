import type { ClauseSet } from "../../kernel/clause-set.ts";
import type { State } from "../../kernel/state.ts";
import { type Atom, atomOf, type Clause, sortedByAtom } from "../../logic/clause.ts";

/** An atom that has gone, and the clauses that held it. A model of the input is built back from these. */
export interface Elimination {
  readonly atom: Atom;
  readonly clauses: readonly Clause[];
}

/** What a model of the input needs beside the clauses that are left. No condition looks at it. */
export interface ModelRecord {
  /** Those of the input's clauses. */
  readonly atoms: readonly Atom[];
  /** Oldest first. */
  readonly eliminations: readonly Elimination[];
}

export type ResolutionState = State<ModelRecord>;

/** The state with these clauses. It is refuted if they hold ⊥. */
export const withClauses = (state: State, clauses: ClauseSet, own: ModelRecord): ResolutionState => ({
  ...state,
  clauses,
  own,
  failedOn: clauses.find([]),
});

export function start(state: State): ResolutionState {
  const atoms = sortedByAtom(new Set(state.clauses.members().flatMap(({ clause }) => clause.map(atomOf))));
  return withClauses(state, state.clauses, { atoms, eliminations: [] });
}
