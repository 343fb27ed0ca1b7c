import type { Code } from "./code.ts";
import { widened } from "./widened.ts";

/** A list's bounds are its start, its end and the limit of its room. They lie together, for the cache. */
export const START = 0;
export const END = 1;
export const LIMIT = 2;

/** Where the bounds of a literal's list are. */
export const boundsOf = (code: Code): number => code << 2;

/**
 * For each literal, the clauses that watch it, all in one array. A watcher is two numbers: the clause,
 * negated if it has at most two literals, and a blocker, a literal whose truth saves a look at the clause.
 */
export class Watches {
  pool: Int32Array = new Int32Array(1 << 12);
  bounds: Int32Array;
  private used = 0;

  constructor(atomCount: number) {
    this.bounds = new Int32Array(boundsOf(2 * atomCount + 2));
  }

  grow(atomCount: number): void {
    this.bounds = widened(this.bounds, boundsOf(2 * atomCount + 2));
  }

  /** May replace `pool`, but moves no list other than this literal's. */
  add(watched: Code, clause: number, blocker: Code): void {
    const { bounds } = this;
    const list = boundsOf(watched);
    if (bounds[list + END] === bounds[list + LIMIT]) this.relocate(list);
    const at = bounds[list + END];
    this.pool[at] = clause;
    this.pool[at + 1] = blocker;
    bounds[list + END] = at + 2;
  }

  /** Empties all lists, and lays them out in order, each with room for its expected length and some more. */
  clear(lengths: Int32Array): void {
    const { bounds } = this;
    let used = 0;
    for (let code = 0; code < lengths.length; code++) {
      const list = boundsOf(code);
      bounds[list + START] = bounds[list + END] = used;
      if (lengths[code] > 0) used += 2 * (lengths[code] + (lengths[code] >> 1) + 2);
      bounds[list + LIMIT] = used;
    }
    this.used = used;
    if (used > this.pool.length) this.pool = new Int32Array(2 * used);
  }

  /** Moves a full list to where it has more room. Returns `pool`, which may be a new one. */
  relocate(list: number): Int32Array {
    const { bounds, used } = this;
    const start = bounds[list + START];
    const length = bounds[list + END] - start;
    const room = Math.max(8, 2 * length);
    if (used + room > this.pool.length) this.pool = widened(this.pool, 2 * (used + room));
    const { pool } = this;
    for (let i = 0; i < length; i++) pool[used + i] = pool[start + i];
    bounds[list + START] = used;
    bounds[list + END] = used + length;
    bounds[list + LIMIT] = this.used = used + room;
    return pool;
  }
}
