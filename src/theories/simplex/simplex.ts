import { stopIfAsked } from "../../logic/stop.ts";
import { type Bound, type BoundSide, Bounds, isAt, LOWER, otherSide, UPPER, violates } from "./bounds.ts";
import { addMultiple, type Delta, difference, ORIGIN, scaled } from "./delta.ts";
import { addShare, divide, fraction } from "./exact.ts";
import { type PivotRule, ruleAfter } from "./pivot-rules.ts";
import { type Relaxation, valueOfSum } from "./relaxation.ts";
import type { Sum, Variable } from "./sum.ts";
import { coefficientOf, type Row, slopeOf, Tableau } from "./tableau.ts";
import { magnitude, opposite, type Whole } from "./whole.ts";

/** Bounds with positive weights, whose sum says that 0 is negative. */
export type Infeasibility = readonly { readonly bound: Bound; readonly weight: Whole }[];

/**
 * The general simplex of Dutertre and de Moura. The values always satisfy the tableau, and those of
 * non-basic variables their bounds too. Dropping bounds keeps that, so backtracking touches nothing else.
 */
export class Simplex implements Relaxation {
  readonly tableau = new Tableau();
  readonly bounds = new Bounds();
  /** After `assert` or `check` returned false. */
  infeasibility: Infeasibility = [];
  private readonly assignment: Delta[] = [];
  /** Basic variables without bounds. No pivot depends on their values, so those are worked out when needed. */
  private readonly isStale: boolean[] = [];
  private hasStale = false;
  /** Includes every basic variable that is out of bounds. */
  private readonly suspects: Variable[] = [];
  private readonly isSuspect: boolean[] = [];

  get values(): readonly Delta[] {
    if (this.hasStale)
      for (let variable = 0; variable < this.isStale.length; variable++) this.refresh(variable);
    this.hasStale = false;
    return this.assignment;
  }

  addVariable(): Variable {
    this.isStale.push(false);
    this.bounds.addVariable();
    this.assignment.push(ORIGIN);
    this.isSuspect.push(false);
    return this.tableau.addVariable();
  }

  addSlack(sum: Sum): Variable {
    const slack = this.addVariable();
    this.tableau.define(slack, sum);
    this.assignment[slack] = valueOfSum(this, sum);
    return slack;
  }

  valueAt(variable: Variable): Delta {
    return this.values[variable];
  }

  isBasic(variable: Variable): boolean {
    return this.rowOf(variable) !== undefined;
  }

  rowOf(variable: Variable): Row | undefined {
    return this.tableau.rowOf[variable];
  }

  assert(bound: Bound): boolean {
    const { variable, side, value } = bound;
    const known = this.bounds.on(side, variable);
    if (known && !violates(known.value, bound)) return true;
    const facing = this.bounds.on(otherSide(side), variable);
    if (facing && violates(value, facing)) {
      this.infeasibility = [facing, bound].map((each) => ({ bound: each, weight: 1 }));
      return false;
    }
    this.bounds.push(bound);
    this.refresh(variable);
    if (!violates(this.assignment[variable], bound)) return true;
    if (this.tableau.rowOf[variable]) this.suspect(variable);
    else this.update(variable, value);
    return true;
  }

  check(): boolean {
    for (let pivots = 0; ; pivots++) {
      // On a large tableau one check can take minutes.
      if (pivots % 16 === 15) stopIfAsked();
      const rule = ruleAfter(pivots);
      const violated = this.nextViolated(rule);
      const row = violated && this.tableau.rowOf[violated.variable];
      if (!row) return true;
      const suitable = this.suitable(row, violated);
      if (suitable.length === 0) {
        this.infeasibility = this.infeasibilityOf(row, violated);
        return false;
      }
      this.pivotAndUpdate(row, this.best(suitable, row, rule), violated.value);
    }
  }

  /** The broken bound that the rule would mend first. */
  private nextViolated(rule: PivotRule): Bound | undefined {
    const { suspects } = this;
    let best: Bound | undefined;
    let bestRank = 0;
    for (let i = suspects.length - 1; i >= 0; i--) {
      const variable = suspects[i];
      const value = this.assignment[variable];
      const violated = this.bounds.violatedBy(value, variable);
      if (!violated) {
        this.isSuspect[variable] = false;
        suspects[i] = suspects[suspects.length - 1];
        suspects.pop();
        continue;
      }
      const rank = rule.rankLeaving(this.tableau.rowOf[variable] as Row, value, violated);
      if (!best || rank < bestRank || (rank === bestRank && variable < best.variable)) {
        best = violated;
        bestRank = rank;
      }
    }
    return best;
  }

  /** In order, the non-basic variables with room to move the basic one towards its broken bound. */
  suitable(row: Row, violated: Bound): Variable[] {
    const side = blockingSide(row, violated);
    return row.variables.filter((variable, i) => {
      const blocking = this.bounds.on(row.coefficients[i] > 0 ? side : otherSide(side), variable);
      return variable !== row.basic && !isAt(this.assignment[variable], blocking);
    });
  }

  /** Precondition: no variable is suitable. */
  infeasibilityOf(row: Row, violated: Bound): Infeasibility {
    const side = blockingSide(row, violated);
    return row.variables.map((variable, i) => ({
      bound: this.bounds.on(row.coefficients[i] > 0 ? side : otherSide(side), variable) as Bound,
      weight: magnitude(row.coefficients[i]),
    }));
  }

  /** Gives the row's basic variable the value, by moving the entering one, and swaps their roles. */
  pivotAndUpdate(row: Row, entering: Variable, value: Delta): void {
    const change = scaled(divide(1, slopeOf(row, entering)), difference(value, this.assignment[row.basic]));
    this.shift(entering, change);
    this.tableau.pivot(row, entering);
    this.suspect(entering);
  }

  update(variable: Variable, value: Delta): void {
    this.shift(variable, difference(value, this.assignment[variable]));
  }

  private shift(variable: Variable, change: Delta): void {
    const { assignment, bounds } = this;
    assignment[variable] = addMultiple(assignment[variable], 1, change);
    for (const row of this.tableau.columns[variable]) {
      const { basic } = row;
      if (bounds.isFree(basic)) {
        this.isStale[basic] = true;
        this.hasStale = true;
        continue;
      }
      const above = opposite(coefficientOf(row, variable));
      const below = coefficientOf(row, basic);
      const { real, delta } = assignment[basic];
      assignment[basic] = {
        real: addShare(real, change.real, above, below),
        delta: addShare(delta, change.delta, above, below),
      };
      this.suspect(basic);
    }
  }

  private refresh(basic: Variable): void {
    if (!this.isStale[basic]) return;
    this.isStale[basic] = false;
    const row = this.tableau.rowOf[basic] as Row;
    const { variables, coefficients } = row;
    let rest = ORIGIN;
    for (let i = 0; i < variables.length; i++)
      if (variables[i] !== basic) rest = addMultiple(rest, coefficients[i], this.assignment[variables[i]]);
    this.assignment[basic] = scaled(fraction(-1, coefficientOf(row, basic)), rest);
  }

  private suspect(variable: Variable): void {
    if (this.isSuspect[variable]) return;
    this.isSuspect[variable] = true;
    this.suspects.push(variable);
  }

  private best(suitable: readonly Variable[], row: Row, rule: PivotRule): Variable {
    const ranks = suitable.map((variable) => rule.rankEntering(row, variable, this.tableau));
    return suitable[ranks.reduce((least, rank, i) => (rank < ranks[least] ? i : least), 0)];
  }
}

/** The side on which a variable with a positive coefficient stands in the way of repairing the bound. */
const blockingSide = (row: Row, { side }: Bound): BoundSide =>
  coefficientOf(row, row.basic) > 0 === (side === UPPER) ? UPPER : LOWER;
