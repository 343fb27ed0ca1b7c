import { atomOf, type Clause, type Literal } from "../../logic/clause.ts";
import type { Model } from "../../logic/model.ts";
import type { TheorySolver } from "../theory.ts";
import type { ArithmeticAtoms } from "./atoms.ts";
import { type Bound, isAt } from "./bounds.ts";
import type { Comparison } from "./comparison.ts";
import { ImpliedBounds } from "./consequences.ts";
import { Integers, type Tactics } from "./integers.ts";
import { Lemmas } from "./lemmas.ts";
import { modelOf } from "./model.ts";
import { BoundPropagation } from "./propagation.ts";
import { Simplex } from "./simplex.ts";
import type { Variable } from "./sum.ts";
import { boundsFor, isEquality, type Meaning, Variables } from "./variables.ts";

/** The first splits are plain, so that a small example runs as it does on paper. */
const TACTICS: Tactics = {
  plainBranches: 6,
  triesNearerFirst: false,
  turns: ["sum", "round", "sum", "sum", "variable", "round", "sum", "cut"],
  createSimplex: () => new Simplex(),
};

/** Turns literals into bounds for the simplex. Disequalities and integrality wait for the final check. */
export class ArithmeticSolver implements TheorySolver {
  private readonly simplex = new Simplex();
  private readonly variables = new Variables(this.simplex);
  private readonly consequences = new ImpliedBounds();
  private readonly propagation = new BoundPropagation(this.simplex, this.consequences);
  private readonly lemmas: Lemmas;
  private readonly integers: Integers;
  /** By atom. */
  private readonly meanings: Meaning[] = [];
  private atomsRead = 0;
  /** For each literal on the stack: how many bounds there were before it. */
  private readonly marks: number[] = [];
  private inconsistent: readonly Literal[] = [];

  constructor(private readonly atoms: ArithmeticAtoms) {
    this.lemmas = new Lemmas(atoms.problem, this.variables);
    this.integers = new Integers(this.simplex, this.variables, this.lemmas, TACTICS);
    this.readNewAtoms();
  }

  setTrue(literal: Literal): boolean {
    this.readNewAtoms();
    const { simplex } = this;
    const mark = simplex.bounds.trail.length;
    this.marks.push(mark);
    this.consequences.push(literal);
    const meaning = this.meanings[atomOf(literal)];
    if (meaning.truth !== undefined) return meaning.truth === literal > 0 || this.fail([literal]);

    for (const bound of boundsFor(meaning, literal)) if (!simplex.assert(bound)) return this.failByBounds();
    for (let i = mark; i < simplex.bounds.trail.length; i++)
      this.propagation.fromBound(simplex.bounds.trail[i]);
    const isNews = simplex.bounds.trail.length > mark || (literal < 0 && isEquality(meaning));
    return !isNews || this.settleEqualities(meaning.ifTrue[0].variable);
  }

  checkPartial(): boolean {
    return this.simplex.check() || this.failByBounds();
  }

  backtrack(size: number): void {
    if (size >= this.marks.length) return;
    this.simplex.bounds.shrinkTo(this.marks[size]);
    this.marks.length = size;
    this.consequences.shrinkTo(size);
    this.propagation.noteBacktrack();
  }

  finalCheck(): boolean {
    if (!this.checkPartial()) return false;
    const indivisibility = this.integers.gcdTest();
    return !indivisibility || this.fail(indivisibility.flatMap(({ bounds }) => this.causesOf(bounds)));
  }

  conflict(): Literal[] {
    return [...this.inconsistent];
  }

  nextConsequence(): Literal {
    this.readNewAtoms();
    const waiting = this.consequences.next();
    if (waiting !== 0) return waiting;
    this.propagation.throughRows();
    return this.consequences.next();
  }

  explain(literal: Literal): Literal[] {
    return this.consequences.explain(literal);
  }

  splits(): Clause[] {
    // Disequalities come first, as there are only so many. Rounding may then land on another.
    const violated = this.disequalitySplits();
    if (violated.length > 0) return violated;
    const split = this.integers.roundOrSplit();
    return split ? [split] : this.disequalitySplits();
  }

  model(): Model {
    return modelOf(this.simplex, this.variables, this.avoided());
  }

  private readNewAtoms(): void {
    const { all } = this.atoms;
    if (this.atomsRead === all.length) return;
    const atoms = all.slice(this.atomsRead);
    this.atomsRead = all.length;
    const comparisons = atoms.map((atom) => this.atoms.comparisonOf(atom) as Comparison);
    this.variables.addTermsOf(comparisons);
    for (const [i, atom] of atoms.entries()) {
      const meaning = this.variables.meaningOf(atom, comparisons[i]);
      this.meanings[atom] = meaning;
      this.consequences.addAtom(meaning);
      this.propagation.addAtom(meaning);
    }
  }

  /** If the variable has one value left, the equalities with that value hold. False if one is denied. */
  private settleEqualities(variable: Variable): boolean {
    const fixing = this.simplex.bounds.fixing(variable);
    if (!fixing) return true;
    for (const meaning of this.propagation.meaningsOn(variable)) {
      const { atom, ifTrue } = meaning;
      if (!isEquality(meaning) || !isAt(fixing[0].value, ifTrue[0])) continue;
      if (this.consequences.isOnStack(-atom)) return this.fail([...this.causesOf(fixing), -atom]);
      if (this.consequences.isOpen(atom)) this.consequences.imply(atom, this.causesOf(fixing));
    }
    return true;
  }

  /** Why a variable is fixed. An equality is reason enough. */
  private causesOf(fixing: readonly Bound[]): Literal[] {
    const literals = fixing.map(({ literal }) => literal);
    const equality = literals.find((literal) => isEquality(this.meanings[atomOf(literal)]));
    return equality ? [equality] : literals;
  }

  /** For each disequality on the stack, a bound of the equality that it denies. */
  private avoided(): Bound[] {
    return this.consequences.stack
      .filter((literal) => literal < 0 && isEquality(this.meanings[-literal]))
      .map((literal) => this.meanings[-literal].ifTrue[0]);
  }

  private disequalitySplits(): Clause[] {
    return this.avoided()
      .filter((bound) => isAt(this.simplex.values[bound.variable], bound))
      .map(({ literal }) => this.lemmas.trichotomy(literal));
  }

  private failByBounds(): false {
    return this.fail(this.simplex.infeasibility.map(({ bound }) => bound.literal));
  }

  private fail(literals: readonly Literal[]): false {
    this.inconsistent = literals;
    return false;
  }
}
