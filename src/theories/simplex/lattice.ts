/** Lovász's condition: how much shorter a vector must be to move ahead of its neighbour. */
const QUALITY = 0.9;

/** Rounding errors could make the reduction go round in circles. */
const ROUNDS_PER_VECTOR = 200;

/** Products of two such numbers are still exact. */
const LARGEST_ENTRY = 2 ** 26;

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

function addMultiple(target: Float64Array, factor: number, source: Float64Array): void {
  for (let i = 0; i < target.length; i++) target[i] += factor * source[i];
}

/** Removes from each vector its part along those of `free`. Both are overwritten. */
export function projectAway(vectors: readonly Float64Array[], free: readonly Float64Array[]): void {
  for (const [i, along] of free.entries()) {
    const length = dot(along, along);
    for (const vector of [...free.slice(i + 1), ...vectors])
      addMultiple(vector, -dot(vector, along) / length, along);
  }
}

/**
 * Reduces a lattice basis, in place, after Lenstra, Lenstra and Lovász. Returns for each new vector how to get
 * a point's coordinate along it from the old coordinates. The layers of the last coordinate lie farthest apart.
 * Floating point only picks the steps: each is an exact change of integer coordinates, whatever the errors.
 */
export function reduceBasis(basis: Float64Array[]): Float64Array[] {
  const size = basis.length;
  const coordinates = basis.map((_, i) => new Float64Array(size).fill(1, i, i + 1));
  const orthogonal = basis.map((vector) => vector.slice());
  const lengths = basis.map((vector) => dot(vector, vector));

  for (let k = 1, rounds = size * ROUNDS_PER_VECTOR; k < size && rounds > 0; rounds--) {
    const rest = orthogonal[k];
    rest.set(basis[k]);
    let overlap = 0;
    for (let j = k - 1; j >= 0; j--) {
      const share = dot(rest, orthogonal[j]) / lengths[j];
      const steps = Math.round(share);
      if (j === k - 1) overlap = share - steps;
      if (steps !== 0) {
        const isExact =
          Math.abs(steps) < LARGEST_ENTRY &&
          coordinates[j].every((each, i) => Math.abs(each + steps * coordinates[k][i]) < LARGEST_ENTRY);
        if (!isExact) return coordinates;
        addMultiple(basis[k], -steps, basis[j]);
        addMultiple(rest, -steps, basis[j]);
        addMultiple(coordinates[j], steps, coordinates[k]);
      }
      if (share !== steps) addMultiple(rest, steps - share, orthogonal[j]);
    }
    lengths[k] = dot(rest, rest);
    if (lengths[k] >= (QUALITY - overlap * overlap) * lengths[k - 1]) {
      k++;
      continue;
    }
    for (const list of [basis, coordinates]) [list[k - 1], list[k]] = [list[k], list[k - 1]];
    if (k > 1) k--;
    else {
      orthogonal[0].set(basis[0]);
      lengths[0] = dot(basis[0], basis[0]);
    }
  }
  return coordinates;
}
