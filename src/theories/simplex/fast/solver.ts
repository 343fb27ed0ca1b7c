import { type Atom, atomOf, type Clause, type Literal } from "../../../logic/clause.ts";
import type { Model } from "../../../logic/model.ts";
import type { TheorySolver } from "../../theory.ts";
import type { ArithmeticAtoms } from "../atoms.ts";
import { type Bound, isAt, LOWER } from "../bounds.ts";
import type { Comparison } from "../comparison.ts";
import { Lemmas } from "../lemmas.ts";
import { modelOf } from "../model.ts";
import type { Variable } from "../sum.ts";
import { isEquality, Variables } from "../variables.ts";
import { Branching } from "./branching.ts";
import { Implications } from "./implications.ts";
import { IntervalPropagation } from "./interval-propagation.ts";
import { RevisedSimplex } from "./revised-simplex.ts";
import { type RankedBound, SortedBounds } from "./sorted-bounds.ts";

/** The solver of searches that only want a verdict. Its lemmas are of the same kinds as those that are taught. */
export class FastArithmeticSolver implements TheorySolver {
  private readonly simplex = new RevisedSimplex();
  private readonly variables = new Variables(this.simplex);
  private readonly sorted = new SortedBounds();
  private readonly implications = new Implications();
  private readonly intervals = new IntervalPropagation(this.simplex, this.sorted, this.implications);
  private readonly lemmas: Lemmas;
  private readonly integers: Branching;
  /**
   * At 2·atom and after it: the atom's bound if true and its bound if false, or an equality's lower and upper bound.
   * An atom whose value is the same whatever the variables are has none, and its true literal is in `valid`.
   */
  private readonly atomBounds: (RankedBound | undefined)[] = [];
  private readonly valid = new Set<Literal>();
  private atomsRead = 0;
  /** That of the problem when its atoms were last read. */
  private atomCount = 0;
  /** For each literal on the stack: how many bounds there were before it. */
  private readonly marks: number[] = [];
  private inconsistent: Literal[] = [];

  constructor(private readonly atoms: ArithmeticAtoms) {
    this.lemmas = new Lemmas(atoms.problem, this.variables);
    this.integers = new Branching(this.simplex, this.variables, this.lemmas);
    this.readNewAtoms();
  }

  setTrue(literal: Literal): boolean {
    const at = 2 * atomOf(literal);
    this.followProblem();
    this.marks.push(this.simplex.bounds.trail.length);
    this.implications.push(literal);
    const first = this.atomBounds[at];
    const second = this.atomBounds[at + 1] as RankedBound;
    if (!first) return this.valid.has(literal) || this.fail([literal]);
    if (!first.isEquality) return this.assert(literal > 0 ? first : second);
    return literal > 0 ? this.assert(first) && this.assert(second) : this.settleEquality(first);
  }

  checkPartial(): boolean {
    return this.simplex.checkRoughly() || this.failByBounds();
  }

  backtrack(size: number): void {
    if (size >= this.marks.length) return;
    this.simplex.bounds.shrinkTo(this.marks[size]);
    while (this.marks.length > size) this.marks.pop();
    this.implications.shrinkTo(size);
    this.intervals.noteBacktrack();
  }

  finalCheck(): boolean {
    if (!this.simplex.check()) return this.failByBounds();
    const indivisibility = this.integers.gcdTest();
    return !indivisibility || this.fail(indivisibility.flatMap(({ bounds }) => causesOf(bounds)));
  }

  conflict(): Literal[] {
    return this.inconsistent.slice();
  }

  nextConsequence(): Literal {
    if (!this.implications.hasWaiting) this.intervals.run();
    return this.implications.next();
  }

  explain(literal: Literal): Literal[] {
    const causes = this.implications.explain(literal);
    // A single cause is a bound on the same variable.
    if (causes.length > 1) this.intervals.noteUse();
    return causes;
  }

  suggestPhase(atom: Atom): Literal {
    this.followProblem();
    const first = 2 * atom < this.atomBounds.length ? this.atomBounds[2 * atom] : undefined;
    if (!first) return 0;
    const { simplex } = this;
    const holds =
      simplex.satisfies(first) &&
      (!first.isEquality || simplex.satisfies(this.atomBounds[2 * atom + 1] as Bound));
    return holds ? atom : -atom;
  }

  canStayUndefined(atom: Atom): boolean {
    return this.integers.isTailored(atom);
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

  private followProblem(): void {
    if (this.atomCount !== this.atoms.problem.atomCount) this.readNewAtoms();
  }

  private readNewAtoms(): void {
    this.atomCount = this.atoms.problem.atomCount;
    const { sorted, atomBounds, implications } = this;
    const atoms = this.atoms.all.slice(this.atomsRead);
    this.atomsRead += atoms.length;
    const comparisons = atoms.map((atom) => this.atoms.comparisonOf(atom) as Comparison);
    this.variables.addTermsOf(comparisons);
    for (let i = 0; i < atoms.length; i++) {
      const atom = atoms[i];
      const meaning = this.variables.meaningOf(atom, comparisons[i]);
      const { truth, ifTrue, ifFalse } = meaning;
      implications.addAtom(atom);
      while (atomBounds.length < 2 * atom + 2) atomBounds.push(undefined);
      if (truth === undefined) {
        atomBounds[2 * atom] = sorted.add(ifTrue[0], isEquality(meaning));
        atomBounds[2 * atom + 1] = sorted.add(ifFalse.at(0) ?? ifTrue[1], isEquality(meaning));
      } else {
        this.valid.add(truth ? atom : -atom);
        implications.imply(truth ? atom : -atom, []);
      }
    }
    sorted.sort(this.variables.sums.length);
    this.intervals.follow(this.variables.sums);
  }

  private assert(bound: RankedBound): boolean {
    const { bounds } = this.simplex;
    const { variable, side, rank } = bound;
    const before = this.sorted.rankOf(bounds.on(side, variable), variable, side);
    if (side * (before - rank) <= 0) return true;
    if (!this.simplex.assert(bound)) return this.failByBounds();
    if (bounds.on(side, variable) !== bound) return true;
    const list = this.sorted.lists[variable];
    for (let i = rank + side; i !== before; i += side) {
      const beyond = list[i];
      if (beyond.side !== side && this.implications.isOpen(beyond.literal))
        this.implications.imply(-beyond.literal, bound.literal);
    }
    return !this.sorted.hasEquality[variable] || this.settleEqualities(variable);
  }

  /** If the variable has one value left, the equalities with that value hold. False if one is denied. */
  private settleEqualities(variable: Variable): boolean {
    const fixing = this.simplex.bounds.fixing(variable);
    if (!fixing) return true;
    const list = this.sorted.lists[variable];
    let rank = (fixing[0] as RankedBound).rank;
    while (rank > 0 && isAt(fixing[0].value, list[rank - 1])) rank--;
    for (; list[rank].side === LOWER; rank++)
      if (list[rank].isEquality && !this.settleEquality(list[rank])) return false;
    return true;
  }

  private settleEquality({ variable, value, literal }: Bound): boolean {
    const { lower, upper } = this.simplex.bounds;
    const below = lower[variable];
    const above = upper[variable];
    if (!isAt(value, below) || !isAt(value, above)) return true;
    if (this.implications.isOnStack(-literal)) return this.fail([...causesOf([below, above]), -literal]);
    if (this.implications.isOpen(literal)) this.implications.imply(literal, causesOf([below, above]));
    return true;
  }

  /** For each disequality on the stack, a bound of the equality that it denies. */
  private avoided(): Bound[] {
    const avoided: Bound[] = [];
    for (const literal of this.sorted.hasEquality.includes(true) ? this.implications.stack : []) {
      const bound = literal < 0 ? this.atomBounds[-2 * literal] : undefined;
      if (bound?.isEquality) avoided.push(bound);
    }
    return avoided;
  }

  private disequalitySplits(): Clause[] {
    return this.avoided()
      .filter((bound) => isAt(this.simplex.valueAt(bound.variable), bound))
      .map(({ literal }) => this.lemmas.trichotomy(literal));
  }

  private failByBounds(): false {
    return this.fail(this.simplex.conflict.map(({ literal }) => literal));
  }

  private fail(literals: Literal[]): false {
    this.inconsistent = literals;
    return false;
  }
}

/** Why a variable is fixed. An equality is reason enough. */
function causesOf(fixing: readonly Bound[]): Literal[] {
  const equality = fixing.find((bound) => (bound as RankedBound).isEquality);
  return (equality ? [equality] : fixing).map(({ literal }) => literal);
}
