// The current solution. The non-basic variables hold exact values, and all else follows from those. Exact values
// cost a gcd each, so they are worked out only on request. Most questions are settled by an estimate in floating
// point and a bound on its error, as geometric predicates are (Fortune and Van Wyk).

import { type Delta, ORIGIN } from "../delta.ts";
import { addShare, approximate, divide, type Exact } from "../exact.ts";
import type { BasisPlace, Inverse, TermIndex } from "./inverse.ts";
import { doubles, type SparseRow } from "./row.ts";

/** Not a number where floating point would lose the value, which leaves every comparison to exact numbers. */
export const estimateOf = (value: Exact): number =>
  typeof value === "number"
    ? value
    : typeof value === "object" && value.denominator > 1e100
      ? Number.NaN
      : approximate(value);

/** An estimate has four numbers. A scale is the sum of the magnitudes that were added, so it bounds the error. */
export const REAL = 0;
export const REAL_SCALE = 1;
export const DELTA = 2;
export const DELTA_SCALE = 3;

/** Writes the estimate of a row as the one with this number, from the estimates of its keys. */
function estimateRow(row: SparseRow, known: readonly number[], target: number[], number: number): void {
  const { keys, coefficients, size, denominator } = row;
  let real = 0;
  let realScale = 0;
  let delta = 0;
  let deltaScale = 0;
  for (let i = 0; i < size; i++) {
    const at = 4 * keys[i];
    const coefficient = coefficients[i];
    const magnitude = Math.abs(coefficient);
    real += coefficient * known[at + REAL];
    realScale += magnitude * known[at + REAL_SCALE];
    delta += coefficient * known[at + DELTA];
    deltaScale += magnitude * known[at + DELTA_SCALE];
  }
  target[4 * number + REAL] = real / denominator;
  target[4 * number + REAL_SCALE] = realScale / denominator;
  target[4 * number + DELTA] = delta / denominator;
  target[4 * number + DELTA_SCALE] = deltaScale / denominator;
}

function valueOfRow(row: SparseRow, valueOfKey: (key: number) => Delta): Delta {
  let real: Exact = 0;
  let delta: Exact = 0;
  for (let i = 0; i < row.size; i++) {
    const value = valueOfKey(row.keys[i]);
    if (value.real !== 0) real = addShare(real, value.real, row.wholeAt(i), 1);
    if (value.delta !== 0) delta = addShare(delta, value.delta, row.wholeAt(i), 1);
  }
  if (row.denominator === 1) return { real, delta };
  const denominator = row.wholeDenominator;
  return { real: divide(real, denominator), delta: divide(delta, denominator) };
}

export class BasicSolution {
  /** By place. */
  readonly held: Delta[] = [];
  private readonly placeEstimates = doubles();
  private readonly termEstimates = doubles();
  private readonly sumEstimate = doubles();
  /** By term, where known. */
  private readonly values: (Delta | undefined)[] = [];
  /** The terms whose estimates are out of date. */
  private readonly moved: TermIndex[] = [];
  private readonly hasMoved: boolean[] = [];
  private readonly heldAt = (place: BasisPlace): Delta => this.held[place];
  private readonly termValue = (term: TermIndex): Delta => {
    this.values[term] ??= valueOfRow(this.inverse.rows[term], this.heldAt);
    return this.values[term];
  };

  constructor(private readonly inverse: Inverse) {
    this.sumEstimate.push(0, 0, 0, 0);
  }

  addTerm(): void {
    this.held.push(ORIGIN);
    this.values.push(undefined);
    this.hasMoved.push(false);
    this.placeEstimates.push(0, 0, 0, 0);
    this.termEstimates.push(0, 0, 0, 0);
  }

  hold(place: BasisPlace, value: Delta): void {
    const { placeEstimates, hasMoved } = this;
    const real = estimateOf(value.real);
    const delta = estimateOf(value.delta);
    this.held[place] = value;
    placeEstimates[4 * place + REAL] = real;
    placeEstimates[4 * place + REAL_SCALE] = Math.abs(real);
    placeEstimates[4 * place + DELTA] = delta;
    placeEstimates[4 * place + DELTA_SCALE] = Math.abs(delta);
    const column = this.inverse.columns[place];
    for (let i = 0; i < column.length; i++) {
      const term = column[i];
      this.values[term] = undefined;
      if (!hasMoved[term]) this.moved.push(term);
      hasMoved[term] = true;
    }
  }

  /** Renews the estimate of one term that has moved, from its row so that errors never pile up. −1 if none is left. */
  nextMoved(): TermIndex {
    const term = this.moved.pop() ?? -1;
    if (term < 0) return term;
    this.hasMoved[term] = false;
    estimateRow(this.inverse.rows[term], this.placeEstimates, this.termEstimates, term);
    return term;
  }

  /** Good until the next call. Precondition: no moved term is left. */
  estimate(sum: SparseRow): readonly number[] {
    estimateRow(sum, this.termEstimates, this.sumEstimate, 0);
    return this.sumEstimate;
  }

  valueOfTerms(sum: SparseRow): Delta {
    const isOneTerm = sum.size === 1 && sum.coefficients[0] === 1;
    return isOneTerm ? this.termValue(sum.keys[0]) : valueOfRow(sum, this.termValue);
  }

  valueOfPlaces(row: SparseRow): Delta {
    return valueOfRow(row, this.heldAt);
  }
}
