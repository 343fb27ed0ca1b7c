// The inverse of the basis, as in the revised simplex method. With n terms, n variables are non-basic at any
// time, and each holds one of n places. Only the terms have rows, which give them in those places. A slack's row
// is worked out from its definition when it is needed, so a pivot does not pay for the many that are not.

import { largeGcd } from "../whole.ts";
import { doubles, LIMIT, machineGcd, SparseRow } from "./row.ts";

/** A term's number among the terms. At first each term holds the place with its own number. */
export type TermIndex = number;

export type BasisPlace = number;

export class Inverse {
  /** By term. */
  readonly rows: SparseRow[] = [];
  /** By place: the rows in which it occurs. Rows that have lost it stay listed for a while, even twice. */
  readonly columns: TermIndex[][] = [];
  /** By place: in how many rows it occurs. */
  readonly counts: number[] = [];
  /** What `express` found last. */
  private readonly result = new SparseRow();
  /** By place: the coefficients of a row that is being summed or substituted, and otherwise 0. */
  private readonly dense = doubles();
  private readonly denseLarge: bigint[] = [];
  /** By place, and by term: when it was last met. */
  private readonly placeStamps: number[] = [];
  private readonly rowStamps: number[] = [];
  private stamp = 0;
  private entries = 0;
  private staleEntries = 0;

  addTerm(): TermIndex {
    const term = this.rows.length;
    this.rows.push(SparseRow.of([[term, 1]]));
    this.columns.push([term]);
    this.counts.push(1);
    this.dense.push(0);
    this.denseLarge.push(0n);
    this.placeStamps.push(0);
    this.rowStamps.push(0);
    this.entries++;
    return term;
  }

  /** A sum of terms, in places. The row is good until the next call. */
  express(sum: SparseRow): SparseRow {
    // Stamps stay small integers.
    if (this.stamp > 2 ** 29) {
      this.stamp = 0;
      this.placeStamps.fill(0);
      this.rowStamps.fill(0);
    }
    const denominator = this.machineDenominatorOf(sum);
    if (denominator === 0) this.expressLarge(sum);
    else this.expressSmall(sum, denominator);
    return this.result;
  }

  /** The sum that was expressed last takes over the place at this index of its row. */
  pivot(index: number): void {
    const { result: source, dense, rowStamps } = this;
    const place = source.keys[index];
    solveFor(source, index);
    for (let i = 0; i < source.size; i++) dense[source.keys[i]] = source.coefficients[i];
    const column = this.columns[place];
    const stamp = ++this.stamp;
    let large: bigint[] | undefined;
    let kept = 0;
    for (let i = 0; i < column.length; i++) {
      const term = column[i];
      const at = rowStamps[term] === stamp ? -1 : this.rows[term].indexOf(place);
      if (at < 0) continue;
      rowStamps[term] = stamp;
      column[kept++] = term;
      if (this.substituteSmall(term, at)) continue;
      if (!large) {
        large = source.widened();
        for (let j = 0; j < source.size; j++) this.denseLarge[source.keys[j]] = large[j];
      }
      this.substituteLarge(term, at);
    }
    this.staleEntries -= column.length - kept;
    if (kept < column.length) column.length = kept;
    for (let i = 0; i < source.size; i++) dense[source.keys[i]] = 0;
    if (this.staleEntries > this.entries) this.rebuildColumns();
  }

  /** The common denominator of the sum's rows, or 0 if machine numbers may not hold the result. */
  private machineDenominatorOf(sum: SparseRow): number {
    let common = 1;
    let largest = 0;
    for (let i = 0; i < sum.size; i++) {
      const row = this.rows[sum.keys[i]];
      if (row.large) return 0;
      const { denominator } = row;
      if (denominator !== common) common *= denominator / machineGcd(common, denominator);
      if (common > LIMIT) return 0;
      largest += (Math.abs(sum.coefficients[i]) * row.largest) / denominator;
    }
    return largest * common < LIMIT / 2 && !sum.large ? common : 0;
  }

  private expressSmall(sum: SparseRow, denominator: number): void {
    const { result, dense, placeStamps } = this;
    const { keys, coefficients } = result;
    const stamp = ++this.stamp;
    let met = 0;
    for (let i = 0; i < sum.size; i++) {
      const row = this.rows[sum.keys[i]];
      const factor = sum.coefficients[i] * (denominator / row.denominator);
      for (let j = 0; j < row.size; j++) {
        const place = row.keys[j];
        if (placeStamps[place] !== stamp) keys[met++] = place;
        placeStamps[place] = stamp;
        dense[place] += factor * row.coefficients[j];
      }
    }
    let size = 0;
    for (let i = 0; i < met; i++) {
      const place = keys[i];
      if (dense[place] === 0) continue;
      keys[size] = place;
      coefficients[size++] = dense[place];
      dense[place] = 0;
    }
    result.size = size;
    result.reduce(denominator);
  }

  private expressLarge(sum: SparseRow): void {
    const { result, denseLarge, placeStamps } = this;
    const { keys } = result;
    const stamp = ++this.stamp;
    const factors = sum.widened();
    const summands = factors.map((_, i) => this.rows[sum.keys[i]].widened());
    let denominator = 1n;
    for (let i = 0; i < sum.size; i++) {
      const own = this.rows[sum.keys[i]].largeDenominator;
      if (denominator % own !== 0n) denominator *= own / largeGcd(denominator, own);
    }
    let met = 0;
    for (let i = 0; i < sum.size; i++) {
      const row = this.rows[sum.keys[i]];
      const factor = factors[i] * (denominator / row.largeDenominator);
      for (let j = 0; j < row.size; j++) {
        const place = row.keys[j];
        const product = factor * summands[i][j];
        if (placeStamps[place] === stamp) denseLarge[place] += product;
        else {
          keys[met++] = place;
          placeStamps[place] = stamp;
          denseLarge[place] = product;
        }
      }
    }
    const large: bigint[] = [];
    for (let i = 0; i < met; i++) {
      if (denseLarge[keys[i]] === 0n) continue;
      keys[large.length] = keys[i];
      large.push(denseLarge[keys[i]]);
    }
    result.size = large.length;
    result.setLarge(large, denominator);
  }

  /** Puts the solved row in for an entry of a term's row. False, with nothing done, if that could overflow. */
  private substituteSmall(term: TermIndex, at: number): boolean {
    const { result: source, dense, placeStamps } = this;
    const row = this.rows[term];
    if (row.large || source.large) return false;
    const { keys, coefficients } = row;
    const shared = machineGcd(coefficients[at], source.denominator);
    const keep = source.denominator / shared;
    const take = coefficients[at] / shared;
    if (keep * Math.max(row.largest, row.denominator) + Math.abs(take) * source.largest > LIMIT) return false;

    const stamp = ++this.stamp;
    let size = 0;
    coefficients[at] = 0;
    for (let i = 0; i < row.size; i++) {
      const place = keys[i];
      const coefficient = keep * coefficients[i] + take * dense[place];
      placeStamps[place] = stamp;
      if (coefficient === 0) this.noteLoss(place);
      else {
        keys[size] = place;
        coefficients[size++] = coefficient;
      }
    }
    for (let i = 0; i < source.size; i++) {
      const place = source.keys[i];
      if (placeStamps[place] === stamp) continue;
      keys[size] = place;
      coefficients[size++] = take * source.coefficients[i];
      this.noteGain(place, term);
    }
    row.size = size;
    // The source is in lowest terms and `take` is coprime to `keep`, so no factor of `keep` divides every entry.
    row.reduce(row.denominator, keep);
    return true;
  }

  private substituteLarge(term: TermIndex, at: number): void {
    const { result: source, dense, denseLarge, placeStamps } = this;
    const row = this.rows[term];
    const { keys } = row;
    const large = row.widened();
    const shared = largeGcd(large[at], source.largeDenominator);
    const keep = source.largeDenominator / shared;
    const take = large[at] / shared;

    const stamp = ++this.stamp;
    let size = 0;
    large[at] = 0n;
    for (let i = 0; i < row.size; i++) {
      const place = keys[i];
      const kept = keep === 1n ? large[i] : keep * large[i];
      const coefficient = dense[place] === 0 ? kept : kept + take * denseLarge[place];
      placeStamps[place] = stamp;
      if (coefficient === 0n) this.noteLoss(place);
      else {
        keys[size] = place;
        large[size++] = coefficient;
      }
    }
    for (let i = 0; i < source.size; i++) {
      const place = source.keys[i];
      if (placeStamps[place] === stamp) continue;
      keys[size] = place;
      large[size++] = take * denseLarge[place];
      this.noteGain(place, term);
    }
    row.size = large.length = size;
    row.setLarge(large, row.largeDenominator, keep);
  }

  private noteGain(place: BasisPlace, term: TermIndex): void {
    this.columns[place].push(term);
    this.counts[place]++;
    this.entries++;
  }

  private noteLoss(place: BasisPlace): void {
    this.counts[place]--;
    this.entries--;
    this.staleEntries++;
  }

  /** In place, since new lists would have to grow again and burden the collector. */
  private rebuildColumns(): void {
    const { rows, columns, counts } = this;
    counts.fill(0);
    for (let term = 0; term < rows.length; term++) {
      const { keys, size } = rows[term];
      for (let i = 0; i < size; i++) columns[keys[i]][counts[keys[i]]++] = term;
    }
    for (let place = 0; place < columns.length; place++) columns[place].length = counts[place];
    this.staleEntries = 0;
  }
}

/** Turns d·v = c·p + rest into |c|·p = ±(d·v − rest), where v gets the key of p. */
function solveFor(row: SparseRow, index: number): void {
  const { coefficients, large, denominator } = row;
  const isPositive = coefficients[index] > 0;
  row.denominator = Math.abs(coefficients[index]);
  coefficients[index] = Number.isNaN(denominator) ? Number.NEGATIVE_INFINITY : -denominator;
  row.largest = Math.max(row.largest, denominator);
  if (isPositive) for (let i = 0; i < row.size; i++) coefficients[i] = -coefficients[i];
  if (!large) return;
  const pivot = large[index];
  large[index] = -row.largeDenominator;
  row.largeDenominator = isPositive ? pivot : -pivot;
  if (isPositive) for (let i = 0; i < row.size; i++) large[i] = -large[i];
}
