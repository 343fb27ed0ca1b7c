import type { Assignment } from "./assignment.ts";
import {
  type ClauseRef,
  type ClauseStore,
  HEADER,
  MAX_POSITION,
  OUTSIDE,
  POSITION_SHIFT,
} from "./clause-store.ts";
import { ALWAYS_FALSE, type Code } from "./code.ts";
import { MinHeap } from "./min-heap.ts";
import type { UnitRank } from "./unit-order.ts";
import { boundsOf, END, LIMIT, START, Watches } from "./watches.ts";

/** In a longer clause, the search for a watch goes on where it last ended (Gent 2013). */
const SHORT = 8;

/**
 * Unit propagation with two watched literals, the first two of each clause. A clause can only become
 * unit or false when a watched literal becomes false, so only then is it visited.
 */
export class Propagator {
  readonly watches: Watches;
  /** A measure of the time spent, which is the same in every run: lists and clauses visited. */
  work = 0;
  /** The trail before this position has been visited. -1 stands for the padding of short clauses. */
  private head = -1;
  /** The first false clause found, or 0. */
  private conflict: ClauseRef = 0;
  private readonly waiting = new MinHeap();

  /** With `inOrder`, unit clauses wait their turn, and the conflict reported is the first in N. */
  constructor(
    private readonly assignment: Assignment,
    private readonly store: ClauseStore,
    private readonly inOrder: boolean,
    private readonly rank?: UnitRank,
  ) {
    this.watches = new Watches(assignment.atomCount);
  }

  get hasConflict(): boolean {
    return this.conflict !== 0;
  }

  watch(ref: ClauseRef): void {
    const { data } = this.store;
    const watcher = data[ref] <= 2 ? -ref : ref;
    this.watches.add(data[ref + HEADER], watcher, data[ref + HEADER + 1]);
    this.watches.add(data[ref + HEADER + 1], watcher, data[ref + HEADER]);
  }

  /** For a clause that is unit when it joins N, which its watches will not report. */
  enqueue(ref: ClauseRef): void {
    this.waiting.push(ref);
  }

  /** After the store has moved its clauses. With `binaryFirst`, the cheapest watchers lead each list. */
  watchAll(binaryFirst: boolean): void {
    this.watches.clear(this.store.countWatches());
    this.watchSizes(0, binaryFirst ? 2 : this.store.end);
    if (binaryFirst) this.watchSizes(3, this.store.end);
  }

  /** Precondition: the lists have room. */
  private watchSizes(least: number, most: number): void {
    const { store } = this;
    const { data, end } = store;
    const { pool, bounds } = this.watches;
    for (let ref = 1; ref < end; ref = store.next(ref)) {
      const size = data[ref];
      if (size < least || size > most || store.kindOf(ref) === OUTSIDE) continue;
      for (let i = 0; i < 2; i++) {
        const list = boundsOf(data[ref + HEADER + i]);
        const at = bounds[list | END];
        pool[at] = size <= 2 ? -ref : ref;
        pool[at + 1] = data[ref + HEADER + 1 - i];
        bounds[list | END] = at + 2;
      }
    }
  }

  /** After the trail has shrunk. `fromStart` visits all of it again, to find what was propagated late. */
  rewind(fromStart: boolean): void {
    this.head = fromStart ? -1 : Math.min(this.head, this.assignment.size);
    this.conflict = 0;
    this.waiting.clear();
  }

  /**
   * Visits the watchers of every literal that has become false. Returns a false clause, or 0.
   * Most of a search is spent here, so it is one function that keeps its tables in local variables.
   * `| 0` tells the compiler that a sum stays in 32 bits, which spares the loops their overflow checks.
   */
  propagate(): ClauseRef {
    const { assignment, watches, inOrder } = this;
    const { values, trail, levels, reasons, level } = assignment;
    const { data } = this.store;
    const { bounds } = watches;
    let { pool } = watches;
    let { head, conflict } = this;
    let { size } = assignment;
    let work = 0;

    while (head < size && (conflict === 0 || inOrder)) {
      const falsified = head < 0 ? ALWAYS_FALSE : trail[head] ^ 1;
      head = (head + 1) | 0;
      const list = boundsOf(falsified);
      const end = bounds[list | END];
      let from = bounds[list | START];
      let to = from;
      work = (work + 1 + ((end - from) >> 4)) | 0;

      while (from < end) {
        const watcher = pool[from];
        let other = pool[(from + 1) | 0];
        let value = values[other];
        from = (from + 2) | 0;
        if (value <= 0 && watcher > 0) {
          const first = (watcher + HEADER) | 0;
          other = data[first] ^ data[(first + 1) | 0] ^ falsified;
          value = values[other];
          work = (work + 1) | 0;
          if (value <= 0) {
            const length = data[watcher];
            const third = (first + 2) | 0;
            const last = (first + length) | 0;
            let k = third;
            if (length <= SHORT || inOrder) while (k < last && values[data[k]] < 0) k = (k + 1) | 0;
            else {
              const fields = data[(watcher + 1) | 0];
              const middle = (third + (fields >> POSITION_SHIFT)) | 0;
              for (k = middle; k < last && values[data[k]] < 0; ) k = (k + 1) | 0;
              if (k === last) {
                for (k = third; k < middle && values[data[k]] < 0; ) k = (k + 1) | 0;
                if (k === middle) k = last;
              }
              if (k < last)
                data[(watcher + 1) | 0] =
                  (fields & 0xffff) | (((k - third) & MAX_POSITION) << POSITION_SHIFT);
            }
            if (k < last) {
              const candidate = data[k];
              data[first] = other;
              data[(first + 1) | 0] = candidate;
              data[k] = falsified;
              const target = boundsOf(candidate);
              if (bounds[target | END] === bounds[target | LIMIT]) pool = watches.relocate(target);
              const at = bounds[target | END];
              pool[at] = watcher;
              pool[(at + 1) | 0] = other;
              bounds[target | END] = (at + 2) | 0;
              continue;
            }
          }
        }
        pool[to] = watcher;
        pool[(to + 1) | 0] = other;
        to = (to + 2) | 0;
        if (value > 0) continue;

        // All literals of the clause but `other` are false.
        const ref = watcher < 0 ? -watcher | 0 : watcher;
        if (value < 0) {
          if (conflict === 0 || ref < conflict) conflict = ref;
          if (!inOrder) break;
        } else if (inOrder) this.waiting.push(ref);
        else {
          values[other] = 1;
          values[other ^ 1] = -1;
          levels[other >> 1] = level;
          reasons[other >> 1] = ref;
          trail[size] = other;
          size = (size + 1) | 0;
        }
      }
      for (; from < end; from = (from + 1) | 0, to = (to + 1) | 0) pool[to] = pool[from];
      bounds[list | END] = to;
    }
    assignment.size = size;
    this.head = head;
    this.conflict = conflict;
    this.work += work;
    return conflict;
  }

  /** Propagates the first waiting clause, by rank and then in N, that is still unit. Precondition: `propagate` found no conflict. */
  propagateFirstUnit(): boolean {
    if (this.waiting.isEmpty) return false;
    const { values } = this.assignment;
    const { data } = this.store;
    const { rank } = this;
    const units: [ClauseRef, Code, rank: number][] = [];
    for (let ref = this.waiting.pop(); ref !== undefined; ref = this.waiting.pop()) {
      const [first, second] = [data[ref + HEADER], data[ref + HEADER + 1]];
      if (values[first] + values[second] !== -1) continue;
      const open = values[first] === 0 ? first : second;
      if (!rank) {
        this.assignment.imply(open, ref);
        return true;
      }
      units.push([ref, open, rank(ref, open)]);
    }
    if (units.length === 0) return false;
    const [ref, open] = units.reduce((best, unit) => (unit[2] < best[2] ? unit : best));
    for (const [other] of units) this.waiting.push(other);
    this.assignment.imply(open, ref);
    return true;
  }
}
