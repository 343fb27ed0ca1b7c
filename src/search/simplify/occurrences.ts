import { type ClauseRef, HEADER, OUTSIDE, PERMANENT } from "../engine/clause-store.ts";
import type { Code } from "../engine/code.ts";
import { boundsOf, END, START, type Watches } from "../engine/watches.ts";
import type { WorkingFormula } from "./working-formula.ts";

const LEAST_ROOM = 1 << 20;

/** A bit for each atom of a clause, modulo 31. If a clause has a bit that another lacks, it has an atom that the other lacks. */
const signatureBit = (code: Code): number => 1 << ((code >> 1) % 31);

/** For each literal, all the permanent clauses that hold it. Changes to those go through here while it is in use. */
export class Occurrences {
  /** An entry is a clause and its signature. Those of removed clauses stay until `clausesWith` meets them. */
  readonly lists: Watches;
  /** By code. */
  readonly counts: Int32Array;
  /** Entries and literals visited. */
  work = 0;
  /** The trail before this position has been applied to the clauses. */
  private applied: number;

  /** The store may grow to here before its removed clauses must be collected. */
  private readonly roomLimit: number;

  /** Precondition: the formula has been swept. */
  constructor(readonly formula: WorkingFormula) {
    const { store, assignment } = formula;
    this.applied = assignment.size;
    this.roomLimit = 1.5 * store.end + LEAST_ROOM;
    this.counts = new Int32Array(store.occurrences.length);
    // The watches are out of date anyway, so their memory serves. Only one `Occurrences` can be in use at a time.
    this.lists = formula.space.propagator.watches;
    this.lists.clear(store.occurrences);
    for (let ref = 1; ref < store.end; ref = store.next(ref))
      if (store.kindOf(ref) === PERMANENT && store.data[ref] > 1) this.connect(ref);
  }

  get isFull(): boolean {
    return this.formula.store.end > this.roomLimit;
  }

  signatureOf(ref: ClauseRef): number {
    const { data } = this.formula.store;
    let signature = 0;
    for (let k = ref + HEADER, end = k + data[ref]; k < end; k++) signature |= signatureBit(data[k]);
    return signature;
  }

  /** As `Formula.add`. */
  add(codes: readonly Code[]): ClauseRef {
    const ref = this.formula.add(codes, PERMANENT);
    if (ref !== 0) this.connect(ref);
    return ref;
  }

  remove(ref: ClauseRef): void {
    const { data } = this.formula.store;
    for (let k = ref + HEADER, end = k + data[ref]; k < end; k++) this.counts[data[k]]--;
    this.formula.remove(ref);
  }

  /** Takes the literal out of the clause. Returns as `add`. */
  strengthen(ref: ClauseRef, code: Code): ClauseRef {
    const codes = this.formula.codesOf(ref, code);
    this.remove(ref);
    return this.add(codes);
  }

  has(codes: readonly Code[]): boolean {
    const { pool, bounds } = this.lists;
    const { store } = this.formula;
    let signature = 0;
    for (let i = 0; i < codes.length; i++) signature |= signatureBit(codes[i]);
    const list = boundsOf(codes[0]);
    this.work += bounds[list + END] - bounds[list + START];
    for (let at = bounds[list + START]; at < bounds[list + END]; at += 2)
      if (
        pool[at + 1] === signature &&
        store.kindOf(pool[at]) !== OUTSIDE &&
        store.consistsOf(pool[at], codes)
      )
        return true;
    return false;
  }

  clausesWith(code: Code): ClauseRef[] {
    const { pool, bounds } = this.lists;
    const { store } = this.formula;
    const list = boundsOf(code);
    const refs: ClauseRef[] = [];
    let to = bounds[list + START];
    for (let from = to, end = bounds[list + END]; from < end; from += 2) {
      if (store.kindOf(pool[from]) === OUTSIDE) continue;
      refs.push(pool[from]);
      pool[to++] = pool[from];
      pool[to++] = pool[from + 1];
    }
    bounds[list + END] = to;
    this.work += refs.length;
    return refs;
  }

  /** Unit propagation. Postcondition: no listed clause has an atom with a value. */
  applyUnits(): void {
    const { assignment } = this.formula;
    while (this.applied < assignment.size) {
      const code = assignment.trail[this.applied++];
      for (const ref of this.clausesWith(code)) this.remove(ref);
      for (const ref of this.clausesWith(code ^ 1)) this.strengthen(ref, code ^ 1);
    }
  }

  private connect(ref: ClauseRef): void {
    const { data } = this.formula.store;
    const signature = this.signatureOf(ref);
    for (let k = ref + HEADER, end = k + data[ref]; k < end; k++) {
      this.lists.add(data[k], ref, signature);
      this.counts[data[k]]++;
    }
  }
}
