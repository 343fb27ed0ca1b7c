import type { Assignment } from "./assignment.ts";
import { type ClauseRef, type ClauseStore, HEADER } from "./clause-store.ts";
import { ALWAYS_FALSE, type Code } from "./code.ts";
import { MinHeap } from "./min-heap.ts";
import type { UnitRank } from "./unit-order.ts";
import { Watches } from "./watches.ts";

/**
 * Unit propagation with two watched literals, the first two of each clause. A clause can only become
 * unit or false when a watched literal becomes false, so only then is it visited.
 */
export class Propagator {
  readonly watches: Watches;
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

  /** After the store has moved its clauses. */
  watchAll(): void {
    this.watches.clear();
    for (const ref of this.store.members()) this.watch(ref);
  }

  /** After the trail has shrunk. `fromStart` visits all of it again, to find what was propagated late. */
  rewind(fromStart: boolean): void {
    this.head = fromStart ? -1 : Math.min(this.head, this.assignment.size);
    this.conflict = 0;
    this.waiting.clear();
  }

  /** Visits the watchers of every literal that has become false. Returns a false clause, or 0. */
  propagate(): ClauseRef {
    const { assignment } = this;
    while (this.head < assignment.size && (this.conflict === 0 || this.inOrder)) {
      this.visit(this.head < 0 ? ALWAYS_FALSE : assignment.trail[this.head] ^ 1);
      this.head++;
    }
    return this.conflict;
  }

  /** Propagates the first waiting clause, by rank and then in N, that is still unit. Precondition: `propagate` found no conflict. */
  propagateFirstUnit(): boolean {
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

  /** Postcondition: each clause that watched the literal is true, watches another, or was reported. */
  private visit(falsified: Code): void {
    const { watches } = this;
    const { values } = this.assignment;
    const { data } = this.store;
    const end = watches.ends[falsified];
    let pool = watches.pool;
    let from = watches.starts[falsified];
    let to = from;

    // `| 0` tells the compiler that a sum stays in 32 bits, which spares this loop its overflow checks.
    nextWatcher: while (from < end) {
      const watcher = pool[from];
      let other = pool[(from + 1) | 0];
      let value = values[other];
      from = (from + 2) | 0;
      if (value <= 0 && watcher > 0) {
        const first = (watcher + HEADER) | 0;
        other = data[first] ^ data[(first + 1) | 0] ^ falsified;
        value = values[other];
        if (value <= 0) {
          for (let k = (first + 2) | 0, last = (first + data[watcher]) | 0; k < last; k = (k + 1) | 0) {
            const candidate = data[k];
            if (values[candidate] < 0) continue;
            data[first] = other;
            data[(first + 1) | 0] = candidate;
            data[k] = falsified;
            watches.add(candidate, watcher, other);
            pool = watches.pool;
            continue nextWatcher;
          }
        }
      }
      pool[to] = watcher;
      pool[(to + 1) | 0] = other;
      to = (to + 2) | 0;
      if (value <= 0 && !this.report(watcher < 0 ? -watcher : watcher, other)) break;
    }
    while (from < end) pool[to++] = pool[from++];
    watches.ends[falsified] = to;
  }

  /** All literals of the clause but `last` are false. Returns whether to go on visiting. */
  private report(ref: ClauseRef, last: Code): boolean {
    if (this.assignment.values[last] < 0) {
      if (this.conflict === 0 || ref < this.conflict) this.conflict = ref;
      return this.inOrder;
    }
    if (this.inOrder) this.waiting.push(ref);
    else this.assignment.imply(last, ref);
    return true;
  }
}
