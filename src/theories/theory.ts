import type { Atom, Clause, Literal } from "../logic/clause.ts";
import type { Model } from "../logic/model.ts";
import type { Phrase } from "../logic/phrase.ts";
import type { Term } from "../logic/term.ts";

/**
 * An incremental solver for conjunctions of literals. It holds a stack of the literals set so far.
 * The arrays that it returns belong to the caller.
 */
export interface TheorySolver {
  /**
   * Pushes a literal whose atom is the theory's and is not on the stack. Returns false if the stack
   * is now T-inconsistent; then only `conflict` and `backtrack` may be called.
   */
  setTrue(literal: Literal): boolean;

  /** Called once after a batch of `setTrue` calls, before `nextConsequence`. False if T-inconsistent. */
  checkPartial?(): boolean;

  /** Pops literals until `size` are left. */
  backtrack(size: number): void;

  /**
   * Asked once the search has nothing to add, for what `setTrue` was too cheap to see. False if T-inconsistent.
   * Some atoms may have no value. If one of those is an argument of a term, the search then splits on it.
   */
  finalCheck(): boolean;

  /** After `setTrue` or `finalCheck` returned false: a small T-inconsistent part of the stack. */
  conflict(): Literal[];

  /**
   * A cheaply found consequence of the stack whose atom is not on it, or 0 if there are no more.
   * Each is given once while the literals that caused it stay on the stack.
   */
  nextConsequence(): Literal;

  /**
   * For a literal that `nextConsequence` gave: literals that T-entail it, all of which were already on
   * the stack at that time. May be asked much later, as long as they still are.
   */
  explain(literal: Literal): Literal[];

  /**
   * After `finalCheck` returned true: the case splits that must be settled before the stack is known to be
   * T-consistent, or none if it is. A solver never splits by itself. Each is a lemma that `certify` accepts
   * and that has a literal whose atom is not on the stack and none that is true. Its atoms may be new
   * (logic/growth.ts); from then on they are the theory's like any other. The search tries its first open literal first.
   * A lemma may define constants (`checkDefinition`), which must then be new to the problem.
   * The answer may also be a single lemma that the stack makes false, which is then a conflict (Barrett et al. 2006, §3.2).
   */
  splits?(): Clause[];

  /**
   * After `finalCheck` returned true, and before `splits`: an equality between shared constants that one theory
   * entails and another does not know, or 0. Its atom may be new, and `explain` answers for it. Only derivations
   * ask, so that they can show it by T-Propagate; `splits` must be complete without it.
   */
  sharedEquality?(): Literal;

  /**
   * The literal of an undefined atom that the search had best decide, such as the one that the solver's present values
   * make true, or 0 to leave that to the search. It is asked about any atom, also one that is not the theory's.
   */
  suggestPhase?(atom: Atom): Literal;

  /** Only a fast solver that never splits has this. Whether to spare it the literals that occur in no clause. */
  readonly wantsOnlyOccurring?: boolean;

  /** Only a fast solver has this. Whether an atom of its own splits needs no decision, as it would ask again if that mattered. */
  canStayUndefined?(atom: Atom): boolean;

  /**
   * Only a fast solver has this. Asked before each decision, while the stack is consistent: lemmas that it volunteers,
   * whatever their values, or undefined if nothing is new. The problem may have gained atoms, also outside the lemmas.
   */
  volunteer?(): Clause[] | undefined;

  /** After `finalCheck` returned true, with no splits: an interpretation of the theory's symbols that makes the stack true. */
  model(): Model;
}

/** A theory, set up for the atoms of one problem. */
export interface Theory {
  /** What programs choose by. It is the name of the theory's folder. */
  readonly id: string;

  /** For people only. */
  readonly name: string;

  /**
   * The atoms that mean something to the theory. The solver is told of no others. Read it afresh, since it follows
   * the problem as that grows; so do `certify`, `check`, and solvers that were made earlier.
   */
  readonly atoms: readonly Atom[];

  /** Whether its solver may ask for splits on this problem. */
  readonly maySplit?: boolean;

  /** Why the solver asked for this split. */
  explainSplit?(clause: Clause): Phrase;

  createSolver(): TheorySolver;

  /** For a search that wants only the verdict. Its lemmas and their order may differ from those that are taught. */
  createFastSolver?(): TheorySolver;

  /** Whether the fast solver may add atoms to the problem, even if it never splits. */
  readonly addsAtoms?: boolean;

  /**
   * A certificate that ⊨_T clause, as plain data, found without case splits. It succeeds for the lemma of
   * every conflict and explanation of the solver, and costs about the size of the clause's terms.
   */
  certify(clause: Clause): unknown;

  /** Whether the certificate shows ⊨_T clause. Trusts nothing in it, and never searches. */
  check(clause: Clause, certificate: unknown): boolean;

  /**
   * For a lemma that holds only for some value of its fresh constants, such as a = b ∨ read(a, k) ≠ read(b, k):
   * those constants, if the certificate shows ⊨_T ∃k. clause. `certify` makes such certificates too, and `check`
   * refuses them. The reducer sees to it that the constants are fresh.
   */
  checkDefinition?(clause: Clause, certificate: unknown): readonly Term[] | undefined;

  /** Whether the atom equates two constants that theories share. In `extended`, T-Propagate may add it to M though it is not in N. */
  isSharedEquality?(atom: Atom): boolean;
}
