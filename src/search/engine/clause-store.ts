import type { Clause } from "../../logic/clause.ts";
import type { Assignment } from "./assignment.ts";
import { ALWAYS_FALSE, type Code, literalOf } from "./code.ts";
import { widened } from "./widened.ts";

/** Where a clause starts in the store. Positive, and growing in the order of N. */
export type ClauseRef = number;

/** A clause is its size, a word of small fields, its activity, and then its literals. */
export const HEADER = 3;

/** A reason or a theory conflict that is not in N. It lives while the trail needs it. */
export const OUTSIDE = 0;
export const PERMANENT = 1;
/** In N, and free to forget. */
export const REMOVABLE = 2;

export type ClauseKind = typeof OUTSIDE | typeof PERMANENT | typeof REMOVABLE;

/** The small fields, from the lowest bit: kind (2), lives (2), flags (2), LBD (10), and where to look for a watch (15). */
const KIND = 3;
const LIVES_SHIFT = 2;
const LIVES = 3 << LIVES_SHIFT;
const LBD_SHIFT = 6;
const MAX_LBD = 1023;
export const POSITION_SHIFT = 16;
export const MAX_POSITION = 0x7fff;

/** A flag: vivification has tried the clause. */
export const VIVIFIED = 16;

/** A clause with at most this LBD survives two rounds of forgetting after each use, and any other one round. */
export const MIDDLE_TIER = 6;

const livesFor = (lbd: number): number => (lbd <= MIDDLE_TIER ? 2 : 1) << LIVES_SHIFT;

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
    const size = codes.length;
    this.end += footprint(size);
    if (this.end > this.data.length) this.makeRoom(2 * this.end);
    const { data, occurrences } = this;
    data[ref] = size;
    data[ref + 1] = kind | (Math.min(lbd, MAX_LBD) << LBD_SHIFT) | (lbd <= MIDDLE_TIER ? livesFor(lbd) : 0);
    this.floats[ref + 2] = this.increment;
    data[ref + HEADER] = data[ref + HEADER + 1] = ALWAYS_FALSE;
    const count = kind === OUTSIDE ? 0 : 1;
    for (let i = 0; i < size; i++) {
      data[ref + HEADER + i] = codes[i];
      occurrences[codes[i]] += count;
    }
    if (kind === OUTSIDE) this.garbage += footprint(size);
    if (kind === REMOVABLE) this.removable.push(ref);
    return ref;
  }

  /** Takes a clause out of N. Its watches go with the next `compact`. */
  remove(ref: ClauseRef): void {
    const { data, occurrences } = this;
    for (let k = ref + HEADER, end = k + data[ref]; k < end; k++) occurrences[data[k]]--;
    data[ref + 1] = OUTSIDE;
    this.garbage += footprint(data[ref]);
  }

  kindOf(ref: ClauseRef): ClauseKind {
    return (this.data[ref + 1] & KIND) as ClauseKind;
  }

  /** The literal block distance: how many levels the clause spanned when it was learned, or fewer at a later use. */
  lbdOf(ref: ClauseRef): number {
    return (this.data[ref + 1] >> LBD_SHIFT) & MAX_LBD;
  }

  /** The clause took part in a conflict, with this LBD. Precondition: that is no more than it had. */
  noteUse(ref: ClauseRef, lbd: number): void {
    const rest = this.data[ref + 1] & ~(LIVES | (MAX_LBD << LBD_SHIFT));
    this.data[ref + 1] = rest | (lbd << LBD_SHIFT) | livesFor(lbd);
  }

  /** For a round of forgetting, which may take `all` lives at once. False if the clause has not been used for too long. */
  spendLife(ref: ClauseRef, all: boolean): boolean {
    if ((this.data[ref + 1] & LIVES) === 0) return false;
    if (all) this.data[ref + 1] &= ~LIVES;
    else this.data[ref + 1] -= 1 << LIVES_SHIFT;
    return true;
  }

  hasFlag(ref: ClauseRef, flag: number): boolean {
    return (this.data[ref + 1] & flag) !== 0;
  }

  setFlag(ref: ClauseRef, flag: number): void {
    this.data[ref + 1] |= flag;
  }

  activityOf(ref: ClauseRef): number {
    return this.floats[ref + 2];
  }

  /** A view that is good until the next clause is added. */
  codesOf(ref: ClauseRef): Int32Array {
    return this.data.subarray(ref + HEADER, ref + HEADER + this.data[ref]);
  }

  consistsOf(ref: ClauseRef, codes: readonly Code[]): boolean {
    const { data } = this;
    if (data[ref] !== codes.length) return false;
    for (let k = ref + HEADER, end = k + data[ref]; k < end; k++) if (!codes.includes(data[k])) return false;
    return true;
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

  /** Those of one kind with at least this many literals, in order. */
  refsOf(kind: ClauseKind, leastSize = 0): ClauseRef[] {
    const { data, end } = this;
    const refs: ClauseRef[] = [];
    for (let ref = 1; ref < end; ref += footprint(data[ref]))
      if ((data[ref + 1] & KIND) === kind && data[ref] >= leastSize) refs.push(ref);
    return refs;
  }

  /** By code: of how many clauses it is one of the first two literals. */
  countWatches(): Int32Array {
    const { data, end } = this;
    const counts = new Int32Array(this.occurrences.length);
    for (let ref = 1; ref < end; ref += footprint(data[ref])) {
      counts[data[ref + HEADER]]++;
      counts[data[ref + HEADER + 1]]++;
    }
    return counts;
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

  /** Closes the gaps, keeping N and the reasons of the trail, which it brings up to date. */
  compact({ trail, reasons, size }: Assignment): void {
    const { data } = this;
    // A reason's activity makes way for its atom, so that the atom is at hand when the clause moves.
    const activities = new Int32Array(reasons.length);
    for (let i = 0; i < size; i++) {
      const atom = trail[i] >> 1;
      const ref = reasons[atom];
      if (ref <= 0) continue;
      activities[atom] = data[ref + 2];
      data[ref + 2] = -atom;
    }
    const removable: ClauseRef[] = [];
    let to = 1;
    for (let ref = 1, next = 1; ref < this.end; ref = next) {
      next = ref + footprint(data[ref]);
      const kind = data[ref + 1] & KIND;
      const atom = -data[ref + 2] | 0;
      if (atom > 0) {
        reasons[atom] = to;
        data[ref + 2] = activities[atom];
      } else if (kind === OUTSIDE) continue;
      if (kind === REMOVABLE) removable.push(to);
      if (to === ref) to = next;
      else for (let k = ref; k < next; k++) data[to++] = data[k];
    }
    this.removable = removable;
    this.end = to;
    this.garbage = 0;
  }

  makeRoom(length: number): void {
    if (length <= this.data.length) return;
    this.data = widened(this.data, length);
    this.floats = new Float32Array(this.data.buffer);
  }
}
