import type { Clause } from "../../logic/clause.ts";
import { ALWAYS_FALSE, type Code, literalOf } from "./code.ts";
import { widened } from "./widened.ts";

/** Where a clause starts in the store. Positive, and growing in the order of N. */
export type ClauseRef = number;

/** A clause is its size, its kind with its LBD, its activity, and then its literals. */
export const HEADER = 3;

/** A reason or a theory conflict that is not in N. It lives while the trail needs it. */
export const OUTSIDE = 0;
export const PERMANENT = 1;
/** In N, and free to forget. */
export const REMOVABLE = 2;

export type ClauseKind = typeof OUTSIDE | typeof PERMANENT | typeof REMOVABLE;

const footprint = (size: number): number => HEADER + Math.max(size, 2);

/** All clauses in one array, so that propagation stays in the cache and leaves no garbage. */
export class ClauseStore {
  data = new Int32Array(1 << 12);
  /** The same memory, for the activities. */
  private floats = new Float32Array(this.data.buffer);
  end: ClauseRef = 1;
  /** The room taken by clauses outside N. */
  garbage = 0;
  /** By code: in how many clauses of N the literal occurs. */
  occurrences: Int32Array;
  /** Oldest first. */
  removable: ClauseRef[] = [];
  private increment = 1;

  constructor(atomCount: number) {
    this.occurrences = new Int32Array(2 * atomCount + 2);
  }

  grow(atomCount: number): void {
    this.occurrences = widened(this.occurrences, 2 * atomCount + 2);
  }

  add(codes: readonly Code[], kind: ClauseKind, lbd = codes.length): ClauseRef {
    const ref = this.end;
    this.end += footprint(codes.length);
    if (this.end > this.data.length) this.makeRoom();
    const { data } = this;
    data[ref] = codes.length;
    data[ref + 1] = kind | (lbd << 2);
    this.floats[ref + 2] = this.increment;
    data[ref + HEADER] = data[ref + HEADER + 1] = ALWAYS_FALSE;
    for (let i = 0; i < codes.length; i++) data[ref + HEADER + i] = codes[i];

    if (kind === OUTSIDE) this.garbage += footprint(codes.length);
    else for (const code of codes) this.occurrences[code]++;
    if (kind === REMOVABLE) this.removable.push(ref);
    return ref;
  }

  /** Takes a clause out of N. Its watches go with the next `compact`. */
  remove(ref: ClauseRef): void {
    for (const code of this.codesOf(ref)) this.occurrences[code]--;
    this.data[ref + 1] = OUTSIDE;
    this.garbage += footprint(this.data[ref]);
  }

  kindOf(ref: ClauseRef): ClauseKind {
    return (this.data[ref + 1] & 3) as ClauseKind;
  }

  /** The literal block distance: how many levels the clause spanned when it was learned. */
  lbdOf(ref: ClauseRef): number {
    return this.data[ref + 1] >> 2;
  }

  activityOf(ref: ClauseRef): number {
    return this.floats[ref + 2];
  }

  /** A view that is good until the next clause is added. */
  codesOf(ref: ClauseRef): Int32Array {
    return this.data.subarray(ref + HEADER, ref + HEADER + this.data[ref]);
  }

  clauseAt(ref: ClauseRef): Clause {
    const clause = new Array<number>(this.data[ref]);
    for (let i = 0; i < clause.length; i++) clause[i] = literalOf(this.data[ref + HEADER + i]);
    return clause;
  }

  next(ref: ClauseRef): ClauseRef {
    return ref + footprint(this.data[ref]);
  }

  /** The clauses of N, in order. */
  *members(): Generator<ClauseRef> {
    for (let ref = 1; ref < this.end; ref = this.next(ref)) if (this.kindOf(ref) !== OUTSIDE) yield ref;
  }

  hasAtomOf(code: Code): boolean {
    return this.occurrences[code] + this.occurrences[code ^ 1] > 0;
  }

  bump(ref: ClauseRef): void {
    this.floats[ref + 2] += this.increment;
  }

  /** Later bumps count for more, which is the same as letting all activities fade. */
  decay(): void {
    this.increment /= 0.999;
    if (this.increment < 1e20) return;
    for (const ref of this.removable) this.floats[ref + 2] *= 1e-20;
    this.increment *= 1e-20;
  }

  /** Closes the gaps, keeping N and the given reasons. Returns where each of those reasons went. */
  compact(reasons: readonly ClauseRef[]): Map<ClauseRef, ClauseRef> {
    const moved = new Map(reasons.map((ref) => [ref, ref]));
    this.removable = [];
    let to = 1;
    for (let ref = 1, next = 1; ref < this.end; ref = next) {
      next = this.next(ref);
      if (moved.has(ref)) moved.set(ref, to);
      else if (this.kindOf(ref) === OUTSIDE) continue;
      if (this.kindOf(ref) === REMOVABLE) this.removable.push(to);
      if (to < ref) this.data.copyWithin(to, ref, next);
      to += next - ref;
    }
    this.end = to;
    this.garbage = 0;
    return moved;
  }

  private makeRoom(): void {
    const data = new Int32Array(2 * this.end);
    data.set(this.data);
    this.data = data;
    this.floats = new Float32Array(data.buffer);
  }
}
