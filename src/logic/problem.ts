import type { Atom, Clause } from "./clause.ts";
import type { SearchGoal } from "./goal.ts";
import type { Term } from "./term.ts";

/** A constant that the encoding made up, and the formula or `ite` term that it stands for. */
export interface Definition {
  readonly constant: Term;
  /** One level deep where it can be: defined subterms appear as their own constants. */
  readonly meaning: Term;
}

/** A sheet's own label for the clause with the same index. Several clauses may share one. See clause-names.ts. */
export type Labels = readonly (string | undefined)[];

/** A clause set and what its atoms mean. Plain data, so it can be sent to a worker. See also growth.ts. */
export interface Problem {
  /** Atoms are numbered from 1 to this. Some may occur in no clause. */
  readonly atomCount: number;
  readonly clauses: readonly Clause[];
  readonly labels?: Labels;
  /** Every term, by id. */
  readonly terms: readonly Term[];
  /**
   * An atom is a Bool constant, a predicate application, an equality, a comparison, a `select` from an
   * array of Bool, a `set.member` or a `set.subset`. Below it are only uninterpreted symbols, `true`,
   * `false`, numbers, `+`, `-`, `*`, `to_real`, and the operators of arrays and sets, mixed in any way.
   * Every Bool term below an atom is an atom too, so that the search can
   * give it a value. An atom that is not listed is propositional and is known by its number.
   */
  readonly atoms: ReadonlyMap<Atom, Term>;
  readonly definitions: readonly Definition[];
  /** Set where the user wants simplex although difference logic would do. */
  readonly solver?: "simplex";
  /** With one, a derivation may go on from a model. */
  readonly goal?: SearchGoal;
}

export function propositionalProblem(clauses: readonly Clause[], atLeast = 0): Problem {
  let atomCount = atLeast;
  for (const clause of clauses)
    for (const literal of clause) atomCount = Math.max(atomCount, Math.abs(literal));
  return { atomCount, clauses, terms: [], atoms: new Map(), definitions: [] };
}
