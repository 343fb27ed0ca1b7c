import type { Atom } from "../../logic/clause.ts";
import type { Assignment } from "../engine/assignment.ts";
import {
  type ClauseKind,
  type ClauseRef,
  type ClauseStore,
  HEADER,
  OUTSIDE,
  PERMANENT,
} from "../engine/clause-store.ts";
import { type Code, positive } from "../engine/code.ts";
import { widened } from "../engine/widened.ts";
import type { Workspace } from "../engine/workspace.ts";
import { Extension } from "./extension.ts";

/** What is known of an atom, as bits. The world outside N refers to it, so it keeps its meaning. */
export const FROZEN = 1;
/** It has left N, and the extension gives it its value. */
export const GONE = 2;
/** It has lost a clause since elimination last tried it. */
export const SHRUNK = 4;
/** It is in a clause that subsumption has not seen. */
export const FRESH = 8;

/** Insertion sort, for the few literals of a clause: by `weights`, the heaviest first, and then by code. */
export function sortCodes(codes: Code[], weights?: Int32Array): void {
  for (let k = 1; k < codes.length; k++) {
    const code = codes[k];
    let at = k;
    for (; at > 0 && compareCodes(code, codes[at - 1], weights) < 0; at--) codes[at] = codes[at - 1];
    codes[at] = code;
  }
}

export const compareCodes = (a: Code, b: Code, weights?: Int32Array): number =>
  (weights ? weights[b] - weights[a] : 0) || a - b;

/**
 * N at level 0, as the simplifications change it. A changed clause is removed and added anew. The watches do not
 * follow, so `rewatch` must come before the next propagation.
 */
export class WorkingFormula {
  readonly store: ClauseStore;
  readonly assignment: Assignment;
  readonly extension: Extension;
  /** By atom. */
  flags: Uint8Array;
  /** By code, for the use of one step at a time, which leaves it all 0. */
  marks: Int8Array;
  /** N holds the empty clause. */
  isRefuted = false;
  /** The size of the trail at the last sweep. */
  private swept = -1;

  constructor(readonly space: Workspace) {
    this.store = space.store;
    this.assignment = space.assignment;
    const { atomCount } = this.assignment;
    const atoms: Atom[] = [];
    for (let atom = 1; atom <= atomCount; atom++) if (this.store.hasAtomOf(positive(atom))) atoms.push(atom);
    this.extension = new Extension(atoms);
    this.flags = new Uint8Array(atomCount + 1).fill(SHRUNK | FRESH);
    this.marks = new Int8Array(2 * atomCount + 2);
  }

  /** After the engine has made room for more atoms. */
  grow(flags: number): void {
    const { atomCount } = this.assignment;
    if (atomCount < this.flags.length) return;
    this.flags = widened(this.flags, atomCount + 1, flags);
    this.marks = widened(this.marks, 2 * atomCount + 2);
  }

  /**
   * Adds the clause without its false and repeated literals, unless it is true. A unit goes on the trail.
   * Returns the clause if it has at least two literals, and otherwise 0.
   */
  add(codes: readonly Code[], kind: ClauseKind, lbd = codes.length): ClauseRef {
    const { marks, flags } = this;
    const { values } = this.assignment;
    const open: Code[] = [];
    let isTrue = false;
    for (let i = 0; i < codes.length; i++) {
      const code = codes[i];
      if (values[code] > 0 || marks[code ^ 1] !== 0) isTrue = true;
      if (values[code] !== 0 || marks[code] !== 0) continue;
      marks[code] = 1;
      open.push(code);
    }
    for (let i = 0; i < open.length; i++) marks[open[i]] = 0;
    if (isTrue) return 0;
    const ref = this.store.add(open, open.length < 2 ? PERMANENT : kind, Math.min(lbd, open.length));
    if (open.length === 0) this.isRefuted = true;
    if (open.length === 1) this.assignment.imply(open[0], ref);
    if (kind === PERMANENT) for (let i = 0; i < open.length; i++) flags[open[i] >> 1] |= FRESH;
    return open.length < 2 ? 0 : ref;
  }

  remove(ref: ClauseRef): void {
    const { store, flags } = this;
    const { data } = store;
    if (store.kindOf(ref) === PERMANENT)
      for (let k = ref + HEADER, end = k + data[ref]; k < end; k++) flags[data[k] >> 1] |= SHRUNK;
    store.remove(ref);
  }

  /** A copy of the clause without this literal. */
  codesOf(ref: ClauseRef, except: Code = 0): Code[] {
    const { data } = this.store;
    const codes: Code[] = [];
    for (let k = ref + HEADER, end = k + data[ref]; k < end; k++) if (data[k] !== except) codes.push(data[k]);
    return codes;
  }

  /**
   * Rewrites each clause that has an atom with a value, a repeated atom, or one that is gone. `substitutes` gives, by
   * code, what stands for such a literal. Without one the clause is dropped, which only a learned clause can need.
   * Postcondition: unless N is refuted, the atoms with a value occur only in unit clauses.
   */
  sweep(substitutes?: Int32Array): void {
    const { store, assignment } = this;
    do {
      this.swept = assignment.size;
      // The reasons are about to go, and a unit clause brings its literal back should the trail be emptied.
      for (let i = 0; i < assignment.size; i++) {
        const code = assignment.trail[i];
        const reason = assignment.reasons[code >> 1];
        if (reason <= 0 || store.data[reason] > 1 || store.kindOf(reason) !== PERMANENT)
          assignment.reasons[code >> 1] = store.add([code], PERMANENT);
      }
      for (let ref = 1, end = store.end; ref < end; ref = store.next(ref))
        if (store.kindOf(ref) !== OUTSIDE && !this.isClean(ref)) this.rewrite(ref, substitutes);
    } while (this.swept < assignment.size && !this.isRefuted);
  }

  sweepIfNewUnits(): void {
    if (this.swept !== this.assignment.size) this.sweep();
  }

  /** Hands N back to the search. */
  rewatch(): void {
    this.space.collectGarbage();
    this.space.propagator.rewind(true);
  }

  private isClean(ref: ClauseRef): boolean {
    const { marks, flags } = this;
    const { data } = this.store;
    const { values, reasons } = this.assignment;
    const first = ref + HEADER;
    if (data[ref] === 1) return values[data[first]] > 0 && reasons[data[first] >> 1] === ref;
    const end = first + data[ref];
    let k = first;
    for (; k < end; k++) {
      const code = data[k];
      if (values[code] !== 0 || (flags[code >> 1] & GONE) !== 0 || marks[code & ~1] !== 0) break;
      marks[code & ~1] = 1;
    }
    for (let i = first; i < k; i++) marks[data[i] & ~1] = 0;
    return k === end && end > first;
  }

  private rewrite(ref: ClauseRef, substitutes: Int32Array | undefined): void {
    const { store, flags } = this;
    const kind = store.kindOf(ref);
    const lbd = store.lbdOf(ref);
    const codes = this.codesOf(ref);
    this.remove(ref);
    for (let i = 0; i < codes.length; i++) {
      if ((flags[codes[i] >> 1] & GONE) === 0) continue;
      if (!substitutes) return;
      codes[i] = substitutes[codes[i]];
    }
    this.add(codes, kind, lbd);
  }
}
