import { scramble } from "../../logic/clause.ts";
import { type ClauseRef, type ClauseStore, HEADER, PERMANENT } from "./clause-store.ts";
import type { Code } from "./code.ts";

/** The weight of a flip by the number of clauses that it would break: ProbSAT's polynomial for 3-SAT. */
const WEIGHTS = Float64Array.from({ length: 64 }, (_, broken) => (0.9 + broken) ** -2.06);

/**
 * Local search (ProbSAT, by Balint and Schöning): gives every atom a value, and flips one atom of a false
 * clause at a time. It only suggests phases, so nothing rests on it. Its choices are seeded.
 */
export class Walker {
  /** Clause i is `codes` from `starts[i]` to before `starts[i + 1]`. */
  private readonly codes: Int32Array;
  private readonly starts: Int32Array;
  /** By code, in the same way: the clauses that hold the literal. */
  private readonly holders: Int32Array;
  private readonly holderStarts: Int32Array;
  /** By clause: how many literals are true, and the exclusive or of their atoms, which names a sole one. */
  private readonly trueCounts: Int32Array;
  private readonly trueAtoms: Int32Array;
  /** By atom: the clauses in which it has the only true literal. */
  private readonly breaks: Int32Array;
  private readonly falseClauses: Int32Array;
  /** By false clause: its place in `falseClauses`. */
  private readonly places: Int32Array;
  private falseCount = 0;
  private draws = 0;

  /** Walks on the permanent clauses, which entail the rest. `signs` holds a sign bit for each atom. */
  constructor(
    store: ClauseStore,
    readonly signs: Uint8Array,
  ) {
    const refs = store.refsOf(PERMANENT);
    this.starts = startsOf(store.data, refs);
    this.codes = codesOf(store.data, refs, this.starts[refs.length]);

    this.holders = new Int32Array(this.codes.length);
    this.holderStarts = new Int32Array(2 * signs.length + 1);
    this.trueCounts = new Int32Array(refs.length);
    this.trueAtoms = new Int32Array(refs.length);
    this.breaks = new Int32Array(signs.length);
    this.falseClauses = new Int32Array(refs.length);
    this.places = new Int32Array(refs.length);
    this.index();
  }

  /** Goes on for about this many visits to clauses. True once `signs` is a model. */
  walk(effort: number): boolean {
    const { holderStarts } = this;
    for (let left = effort; left > 0 && this.falseCount > 0; ) {
      const code = this.pickFrom(this.falseClauses[this.draw() % this.falseCount]);
      if (code === 0) return false;
      this.makeTrue(code);
      left -= holderStarts[(code | 1) + 1] - holderStarts[code & ~1];
    }
    return this.falseCount === 0;
  }

  private index(): void {
    const { codes, starts, holders, holderStarts, trueCounts, trueAtoms, signs } = this;
    for (let k = 0; k < codes.length; k++) holderStarts[codes[k]]++;
    for (let code = 1; code < holderStarts.length; code++) holderStarts[code] += holderStarts[code - 1];
    for (let clause = 0; clause < trueCounts.length; clause++) {
      for (let k = starts[clause]; k < starts[clause + 1]; k++) {
        holders[--holderStarts[codes[k]]] = clause;
        if (signs[codes[k] >> 1] !== (codes[k] & 1)) continue;
        trueCounts[clause]++;
        trueAtoms[clause] ^= codes[k] >> 1;
      }
      if (trueCounts[clause] === 0) this.addFalse(clause);
      else if (trueCounts[clause] === 1) this.breaks[trueAtoms[clause]]++;
    }
  }

  /** From 0 to below 2³⁰. */
  private draw(): number {
    this.draws = (this.draws + 1) & 0x3fffffff;
    return scramble(this.draws) >>> 2;
  }

  /** Returns 0 for the empty clause. */
  private pickFrom(clause: number): Code {
    const { codes } = this;
    const start = this.starts[clause];
    const last = this.starts[clause + 1] - 1;
    let total = 0;
    for (let k = start; k <= last; k++) total += this.weightOf(codes[k]);
    let rest = (total * this.draw()) / 2 ** 30;
    for (let k = start; k <= last; k++) {
      rest -= this.weightOf(codes[k]);
      if (rest < 0 || k === last) return codes[k];
    }
    return 0;
  }

  private weightOf(code: Code): number {
    return WEIGHTS[Math.min(this.breaks[code >> 1], WEIGHTS.length - 1)];
  }

  private makeTrue(code: Code): void {
    const { holders, holderStarts, trueCounts, trueAtoms, breaks } = this;
    const atom = code >> 1;
    this.signs[atom] = code & 1;
    for (let k = holderStarts[code], end = holderStarts[code + 1]; k < end; k++) {
      const clause = holders[k];
      const before = trueCounts[clause]++;
      if (before === 0) {
        this.removeFalse(clause);
        breaks[atom]++;
      } else if (before === 1) breaks[trueAtoms[clause]]--;
      trueAtoms[clause] ^= atom;
    }
    for (let k = holderStarts[code ^ 1], end = holderStarts[(code ^ 1) + 1]; k < end; k++) {
      const clause = holders[k];
      const after = --trueCounts[clause];
      trueAtoms[clause] ^= atom;
      if (after === 0) {
        this.addFalse(clause);
        breaks[atom]--;
      } else if (after === 1) breaks[trueAtoms[clause]]++;
    }
  }

  private addFalse(clause: number): void {
    this.places[clause] = this.falseCount;
    this.falseClauses[this.falseCount++] = clause;
  }

  private removeFalse(clause: number): void {
    const last = this.falseClauses[--this.falseCount];
    this.falseClauses[this.places[clause]] = last;
    this.places[last] = this.places[clause];
  }
}

function startsOf(data: Int32Array, refs: readonly ClauseRef[]): Int32Array {
  const starts = new Int32Array(refs.length + 1);
  for (let i = 0; i < refs.length; i++) starts[i + 1] = starts[i] + data[refs[i]];
  return starts;
}

function codesOf(data: Int32Array, refs: readonly ClauseRef[], length: number): Int32Array {
  const codes = new Int32Array(length);
  for (let i = 0, to = 0; i < refs.length; i++)
    for (let k = refs[i] + HEADER, end = k + data[refs[i]]; k < end; k++) codes[to++] = data[k];
  return codes;
}
