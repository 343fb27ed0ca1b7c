import { add, type Exact, multiply } from "./exact.ts";
import { opposite, type Whole, wholeOf } from "./whole.ts";

/** Lovász's condition: how much shorter a vector must be to move ahead of its neighbour. */
const QUALITY = 0.9;

/** Rounding errors could make the reduction go round in circles. */
const ROUNDS_PER_VECTOR = 300;

/** A longer step cancels so many digits that the vector is looked at again. */
const LONGEST_STEP = 1000;

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

function shift(target: Float64Array, factor: number, source: Float64Array): void {
  for (let i = 0; i < target.length; i++) target[i] += factor * source[i];
}

function shiftExactly(target: Exact[], factor: Whole, source: readonly Exact[]): void {
  for (let i = 0; i < target.length; i++)
    if (source[i] !== 0) target[i] = add(target[i], multiply(factor, source[i]));
}

/** Removes from the vector, in place, its parts along some orthogonal ones. */
export function projectAway(vector: Float64Array, orthogonal: readonly Float64Array[]): Float64Array {
  for (const along of orthogonal) shift(vector, -dot(vector, along) / dot(along, along), along);
  return vector;
}

/**
 * Reduces a lattice basis, in place, after Lenstra, Lenstra and Lovász. Returns for each new vector how to get
 * a point's coordinate along it from the old coordinates. The layers of the last coordinate lie farthest apart.
 * As with Schnorr and Euchner, floating point only picks the steps, which are then made exactly. So the
 * result is a change of integer coordinates whatever the errors. `embed` gives the vector that is measured.
 */
export function reduceBasis(basis: Exact[][], embed: (vector: readonly Exact[]) => Float64Array): Whole[][] {
  const coordinates = basis.map((_, i) => basis.map((_, j): Whole => (i === j ? 1 : 0)));
  const embedded: Float64Array[] = [];
  const orthogonal: Float64Array[] = [];
  const lengths: number[] = [];

  for (let k = 0, rounds = basis.length * ROUNDS_PER_VECTOR; k < basis.length && rounds > 0; rounds--) {
    embedded[k] = embed(basis[k]);
    const rest = embedded[k].slice();
    let overlap = 0;
    let isBlurred = false;
    for (let j = k - 1; j >= 0; j--) {
      const share = dot(rest, orthogonal[j]) / lengths[j];
      if (!Number.isFinite(share)) return coordinates;
      const steps = Math.abs(share) > 0.51 ? Math.round(share) : 0;
      if (j === k - 1) overlap = share - steps;
      if (share !== steps) shift(rest, steps - share, orthogonal[j]);
      if (steps === 0) continue;
      const whole = Number.isSafeInteger(steps) ? steps : wholeOf(BigInt(steps));
      shiftExactly(basis[k], opposite(whole), basis[j]);
      shiftExactly(coordinates[j], whole, coordinates[k]);
      shift(embedded[k], -steps, embedded[j]);
      shift(rest, -steps, embedded[j]);
      isBlurred ||= Math.abs(steps) > LONGEST_STEP;
    }
    if (isBlurred) continue;
    orthogonal[k] = rest;
    lengths[k] = dot(rest, rest);
    if (k === 0 || lengths[k] >= (QUALITY - overlap * overlap) * lengths[k - 1]) k++;
    else {
      for (const list of [basis, coordinates]) [list[k - 1], list[k]] = [list[k], list[k - 1]];
      k--;
    }
  }
  return coordinates;
}
