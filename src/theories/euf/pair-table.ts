import { NONE } from "./term-graph.ts";

const FIRST = 0;
const SECOND = 1;
const VALUE = 2;
const OLDER = 3;
const FIELDS = 4;

/**
 * A hash table from pairs of integers to integers. Entries leave in the reverse of the order they came,
 * so the table is its own undo log. A key may have several entries.
 */
export class PairTable {
  size = 0;
  private entries = new Int32Array(4 * FIELDS);
  /** The newest entry of each bucket. */
  private buckets = new Int32Array(8).fill(NONE);

  /** The newest entry with this key, or NONE. */
  find(first: number, second: number): number {
    return this.search(this.buckets[this.bucketOf(first, second)], first, second);
  }

  /** The next older entry with the same key, or NONE. */
  findOlder(entry: number): number {
    const { entries } = this;
    return this.search(entries[entry + OLDER], entries[entry + FIRST], entries[entry + SECOND]);
  }

  valueAt(entry: number): number {
    return this.entries[entry + VALUE];
  }

  /** Returns the new value. */
  increment(entry: number): number {
    return ++this.entries[entry + VALUE];
  }

  add(first: number, second: number, value: number): void {
    if (this.size * FIELDS === this.entries.length) this.grow();
    const entry = this.size++ * FIELDS;
    this.entries[entry + FIRST] = first;
    this.entries[entry + SECOND] = second;
    this.entries[entry + VALUE] = value;
    this.link(entry);
  }

  /** Keeps the oldest `size` entries. */
  truncate(size: number): void {
    const { entries, buckets } = this;
    while (this.size > size) {
      const entry = --this.size * FIELDS;
      buckets[this.bucketOf(entries[entry + FIRST], entries[entry + SECOND])] = entries[entry + OLDER];
    }
  }

  private search(from: number, first: number, second: number): number {
    const { entries } = this;
    let entry = from;
    while (entry !== NONE && (entries[entry + FIRST] !== first || entries[entry + SECOND] !== second)) {
      entry = entries[entry + OLDER];
    }
    return entry;
  }

  private bucketOf(first: number, second: number): number {
    const mixed = Math.imul(first, 0x9e3779b1) + Math.imul(second, 0x85ebca6b);
    return (mixed ^ (mixed >>> 15)) & (this.buckets.length - 1);
  }

  private link(entry: number): void {
    const bucket = this.bucketOf(this.entries[entry + FIRST], this.entries[entry + SECOND]);
    this.entries[entry + OLDER] = this.buckets[bucket];
    this.buckets[bucket] = entry;
  }

  private grow(): void {
    const entries = new Int32Array(4 * this.entries.length);
    entries.set(this.entries);
    this.entries = entries;
    this.buckets = new Int32Array(4 * this.buckets.length).fill(NONE);
    for (let index = 0; index < this.size; index++) this.link(index * FIELDS);
  }
}
