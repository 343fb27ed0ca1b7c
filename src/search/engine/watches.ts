import type { Code } from "./code.ts";
import { widened } from "./widened.ts";

/**
 * For each literal, the clauses that watch it, all in one array. A watcher is two numbers: the clause,
 * negated if it has at most two literals, and a blocker, a literal whose truth saves a look at the clause.
 */
export class Watches {
  pool = new Int32Array(1 << 12);
  starts: Int32Array;
  ends: Int32Array;
  private limits: Int32Array;
  private used = 0;

  constructor(atomCount: number) {
    this.starts = new Int32Array(2 * atomCount + 2);
    this.ends = new Int32Array(2 * atomCount + 2);
    this.limits = new Int32Array(2 * atomCount + 2);
  }

  grow(atomCount: number): void {
    this.starts = widened(this.starts, 2 * atomCount + 2);
    this.ends = widened(this.ends, 2 * atomCount + 2);
    this.limits = widened(this.limits, 2 * atomCount + 2);
  }

  /** May replace `pool`, but moves no list other than this literal's. */
  add(watched: Code, clause: number, blocker: Code): void {
    if (this.ends[watched] === this.limits[watched]) this.relocate(watched);
    const at = this.ends[watched];
    this.pool[at] = clause;
    this.pool[at + 1] = blocker;
    this.ends[watched] = at + 2;
  }

  clear(): void {
    this.ends.set(this.starts);
  }

  private relocate(watched: Code): void {
    const length = this.ends[watched] - this.starts[watched];
    const room = Math.max(8, 2 * length);
    if (this.used + room > this.pool.length) {
      const pool = new Int32Array(2 * (this.used + room));
      pool.set(this.pool);
      this.pool = pool;
    }
    this.pool.copyWithin(this.used, this.starts[watched], this.ends[watched]);
    this.starts[watched] = this.used;
    this.ends[watched] = this.used + length;
    this.used += room;
    this.limits[watched] = this.used;
  }
}
