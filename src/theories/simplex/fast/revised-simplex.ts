// The general simplex of Dutertre and de Moura, on the inverse of the basis and not the whole tableau. Estimates
// choose the pivots. A conflict is confirmed in exact numbers, and so is a solution at the final check.

import { stopIfAsked } from "../../../logic/stop.ts";
import { type Bound, Bounds, isAt, LOWER, UPPER, violates } from "../bounds.ts";
import type { Delta } from "../delta.ts";
import type { Relaxation } from "../relaxation.ts";
import type { Sum, Variable } from "../sum.ts";
import type { Row } from "../tableau.ts";
import { opposite, type Whole } from "../whole.ts";
import { BasicSolution, DELTA, DELTA_SCALE, estimateOf, REAL, REAL_SCALE } from "./basic-solution.ts";
import { type BasisPlace, Inverse, type TermIndex } from "./inverse.ts";
import { BLAND, enteringRank, leavingRank, type PivotChoice, ruleFor } from "./pivot-choice.ts";
import { doubles, SparseRow } from "./row.ts";
import { VariableSet } from "./variable-set.ts";

/** An estimate is nearer than this share of its scale, unless it adds up a hundred thousand numbers. */
const ERROR = 1e-11;

/** Estimates that agree up to this share are seldom of different numbers, unless their scale exceeds the next. */
const TIE = 1e-15;
const TRUSTED_SCALE = 1e12;

const BASIC = -1;

/** Of more broken bounds, only the latest are ranked. */
const MOST_CANDIDATES = 200;

export class RevisedSimplex implements Relaxation {
  readonly bounds = new Bounds();
  readonly inverse = new Inverse();
  /** By variable: what it is in terms. */
  readonly definitions: SparseRow[] = [];
  /** By term: its own variable, and then the slacks in which it occurs. */
  readonly uses: Variable[][] = [];
  /** After `assert` or `check` returned false: bounds that contradict each other. */
  conflict: Bound[] = [];
  private readonly solution = new BasicSolution(this.inverse);
  /** By variable: its place, or `BASIC`. */
  private readonly places: BasisPlace[] = [];
  /** By place. */
  private readonly holders: Variable[] = [];
  /** Basic variables whose values or bounds have changed since they were compared. */
  private readonly suspects = new VariableSet();
  /** Those that have changed since they were compared exactly. */
  private readonly unconfirmed = new VariableSet();
  /** Includes the variables that were found out of bounds. */
  private readonly violators = new VariableSet();
  /** By variable: the bound that it broke when it was compared, and by about how much. */
  private readonly broken: (Bound | undefined)[] = [];
  private readonly gaps = doubles();
  /** Until that has once gone wrong, close estimates count as equal. */
  private trustsTies = true;

  addVariable(): Variable {
    const term: TermIndex = this.inverse.addTerm();
    this.solution.addTerm();
    this.uses.push([]);
    this.holders.push(this.places.length);
    return this.define(SparseRow.of([[term, 1]]), term);
  }

  addSlack(sum: Sum): Variable {
    const row = SparseRow.of(sum);
    for (let i = 0; i < row.size; i++) row.keys[i] = this.definitions[row.keys[i]].keys[0];
    return this.define(row, BASIC);
  }

  isBasic(variable: Variable): boolean {
    return this.places[variable] === BASIC;
  }

  valueAt(variable: Variable): Delta {
    const place = this.places[variable];
    return place === BASIC
      ? this.solution.valueOfTerms(this.definitions[variable])
      : this.solution.held[place];
  }

  rowOf(basic: Variable): Row | undefined {
    if (!this.isBasic(basic)) return undefined;
    const row = this.inverse.express(this.definitions[basic]);
    const entries: [Variable, Whole][] = [[basic, opposite(row.wholeDenominator)]];
    for (let i = 0; i < row.size; i++) entries.push([this.holders[row.keys[i]], row.wholeAt(i)]);
    entries.sort((a, b) => a[0] - b[0]);
    return { basic, variables: entries.map(([key]) => key), coefficients: entries.map(([, each]) => each) };
  }

  update(variable: Variable, value: Delta): void {
    this.solution.hold(this.places[variable], value);
  }

  assert(bound: Bound): boolean {
    const { bounds } = this;
    const { variable, side, value } = bound;
    const known = side === UPPER ? bounds.upper[variable] : bounds.lower[variable];
    if (known && !violates(known.value, bound)) return true;
    const facing = side === UPPER ? bounds.lower[variable] : bounds.upper[variable];
    if (facing && violates(value, facing)) {
      this.conflict = [facing, bound];
      return false;
    }
    bounds.push(bound);
    const place = this.places[variable];
    if (place === BASIC) this.suspects.add(variable);
    else if (violates(this.solution.held[place], bound)) this.solution.hold(place, value);
    return true;
  }

  /** Pivots until all values seem within bounds. False if a row proves that they cannot be. */
  checkRoughly(): boolean {
    // Their bounds may have been taken back.
    while (this.violators.size > 0) this.suspects.add(this.violators.pop());
    return this.repair();
  }

  /** As `checkRoughly`, but then the values are within bounds for certain. */
  check(): boolean {
    const { unconfirmed } = this;
    if (!this.checkRoughly()) return false;
    while (unconfirmed.size > 0) {
      const variable = unconfirmed.pop();
      if (this.bounds.isFree(variable)) continue;
      const bound = this.bounds.violatedBy(this.valueAt(variable), variable);
      if (!bound) continue;
      this.trustsTies = false;
      this.noteBroken(variable, bound);
      unconfirmed.add(variable);
      if (!this.repair()) return false;
    }
    return true;
  }

  /** Whether the variable's value seems to be within a bound, which need not be asserted. */
  satisfies(bound: Bound): boolean {
    this.followMoves();
    return !this.breaks(this.solution.estimate(this.definitions[bound.variable]), bound, true);
  }

  private define(definition: SparseRow, place: BasisPlace): Variable {
    const variable = this.definitions.push(definition) - 1;
    for (let i = 0; i < definition.size; i++) this.uses[definition.keys[i]].push(variable);
    this.bounds.addVariable();
    this.places.push(place);
    this.broken.push(undefined);
    this.gaps.push(0);
    this.suspects.grow();
    this.unconfirmed.grow();
    this.violators.grow();
    return variable;
  }

  private repair(): boolean {
    for (let pivots = 0; ; pivots++) {
      // On a large problem one check can take minutes.
      if (pivots % 16 === 15) stopIfAsked();
      const rule = ruleFor(pivots, this.places.length);
      this.followMoves();
      // Bland's rule cannot cycle only if it is told the truth.
      this.compareSuspects(this.trustsTies && rule !== BLAND);
      const violated = this.nextViolated(rule);
      if (!violated) return true;
      const row = this.inverse.express(this.definitions[violated.variable]);
      const index = this.entering(row, violated, rule);
      if (index >= 0) this.pivot(row.keys[index], index, violated);
      else if (violates(this.solution.valueOfPlaces(row), violated)) {
        this.conflict = [violated];
        for (let i = 0; i < row.size; i++) this.conflict.push(this.blocking(row, i, violated) as Bound);
        return false;
      } else {
        this.trustsTies = false;
        this.broken[violated.variable] = undefined;
      }
    }
  }

  private followMoves(): void {
    const { solution, suspects } = this;
    const { lower, upper } = this.bounds;
    for (let term = solution.nextMoved(); term >= 0; term = solution.nextMoved()) {
      const users = this.uses[term];
      for (let i = 0; i < users.length; i++) {
        const user = users[i];
        if (lower[user] !== undefined || upper[user] !== undefined) suspects.add(user);
      }
    }
  }

  private compareSuspects(trustsTies: boolean): void {
    const { suspects, bounds } = this;
    while (suspects.size > 0) {
      const variable = suspects.pop();
      this.broken[variable] = undefined;
      if (this.places[variable] !== BASIC) continue;
      this.unconfirmed.add(variable);
      const estimate = this.solution.estimate(this.definitions[variable]);
      let bound = bounds.lower[variable];
      if (!bound || !this.breaks(estimate, bound, trustsTies)) {
        bound = bounds.upper[variable];
        if (!bound || !this.breaks(estimate, bound, trustsTies)) continue;
      }
      this.noteBroken(variable, bound);
      this.gaps[variable] = Math.abs(estimate[REAL] - estimateOf(bound.value.real));
    }
  }

  private breaks(estimate: readonly number[], bound: Bound, trustsTies: boolean): boolean {
    const { side, value } = bound;
    const limit = estimateOf(value.real);
    const gap = side * (estimate[REAL] - limit);
    const scale = estimate[REAL_SCALE] + Math.abs(limit);
    if (Math.abs(gap) > ERROR * scale + 1e-200) return gap > 0;
    const isTie = trustsTies && scale < TRUSTED_SCALE && Math.abs(gap) <= TIE * scale;
    if (!isTie) return violates(this.valueAt(bound.variable), bound);
    return side * (estimate[DELTA] - estimateOf(value.delta)) > ERROR * estimate[DELTA_SCALE];
  }

  private noteBroken(variable: Variable, bound: Bound): void {
    this.broken[variable] = bound;
    this.violators.add(variable);
  }

  /** The broken bound to mend next. */
  private nextViolated(rule: PivotChoice): Bound | undefined {
    const { violators, broken } = this;
    let best: Bound | undefined;
    let bestRank = 0;
    let left = rule === BLAND ? violators.size : MOST_CANDIDATES;
    for (let i = violators.size - 1; i >= 0 && left > 0; i--) {
      const variable = violators.members[i];
      const bound = broken[variable];
      if (!bound) {
        violators.removeAt(i);
        continue;
      }
      left--;
      const rank = leavingRank(rule, this.definitions[variable], this.inverse, this.gaps[variable]);
      if (!best || rank < bestRank || (rank === bestRank && variable < best.variable)) {
        best = bound;
        bestRank = rank;
      }
    }
    return best;
  }

  /** The index in the row of a variable with room to mend the bound, or −1. */
  private entering(row: SparseRow, violated: Bound, rule: PivotChoice): number {
    const { holders } = this;
    const { held } = this.solution;
    let best = -1;
    let bestRank = 0;
    for (let i = 0; i < row.size; i++) {
      const place = row.keys[i];
      const bound = this.blocking(row, i, violated);
      if (bound && (bound.value === held[place] || isAt(held[place], bound))) continue;
      const definition = this.definitions[holders[place]];
      const rank = enteringRank(rule, definition, this.inverse.counts[place], row.coefficients[i]);
      if (best < 0 || rank < bestRank || (rank === bestRank && holders[place] < holders[row.keys[best]])) {
        best = i;
        bestRank = rank;
      }
    }
    return best;
  }

  /** The bound that limits how far the row's variable at this index can move to mend the violated one. */
  private blocking(row: SparseRow, index: number, violated: Bound): Bound | undefined {
    const variable = this.holders[row.keys[index]];
    const rises = row.coefficients[index] > 0 === (violated.side === LOWER);
    return rises ? this.bounds.upper[variable] : this.bounds.lower[variable];
  }

  private pivot(place: BasisPlace, index: number, { variable: leaving, value }: Bound): void {
    const entering = this.holders[place];
    this.inverse.pivot(index);
    this.places[entering] = BASIC;
    this.places[leaving] = place;
    this.holders[place] = leaving;
    this.broken[leaving] = undefined;
    this.solution.hold(place, value);
  }
}
