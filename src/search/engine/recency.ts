import type { Atom } from "../../logic/clause.ts";
import { widened } from "./widened.ts";

/**
 * VMTF: atoms in the order in which they last took part in a conflict (Ryan 2004; Biere and Fröhlich 2015). It follows
 * the search more closely than VSIDS does, and needs no heap.
 */
export class Recency {
  /** The newest last. An atom that moves to the end leaves a 0, and the gaps are closed when the room is used up. */
  private queue: Int32Array;
  private end = 1;
  /** By atom: its index in the queue, or 0. */
  private places: Int32Array;
  /** No atom after this index is waiting for a decision. */
  private cursor = 0;
  /** The places of the atoms of the present conflict. */
  private bumped: Int32Array;
  private bumpedCount = 0;

  constructor(atomCount: number) {
    this.queue = new Int32Array(roomFor(atomCount));
    this.places = new Int32Array(atomCount + 1);
    this.bumped = new Int32Array(atomCount + 1);
  }

  grow(atomCount: number): void {
    this.queue = widened(this.queue, roomFor(atomCount));
    this.places = widened(this.places, atomCount + 1);
    this.bumped = widened(this.bumped, atomCount + 1);
  }

  /** Precondition: once for each atom of a conflict, and `moveBumped` follows. */
  bump(atom: Atom): void {
    if (this.places[atom] > 0) this.bumped[this.bumpedCount++] = this.places[atom];
  }

  /** They keep their order among themselves. */
  moveBumped(): void {
    const { queue, places, bumped, bumpedCount } = this;
    sortFirst(bumped, bumpedCount);
    let { end } = this;
    for (let i = 0; i < bumpedCount; i++) {
      const atom = queue[bumped[i]];
      queue[bumped[i]] = 0;
      queue[end] = atom;
      places[atom] = end++;
    }
    this.end = end;
    this.cursor = end - 1;
    this.bumpedCount = 0;
    if (end + 2 * places.length > queue.length) this.closeGaps();
  }

  insert(atom: Atom): void {
    if (this.places[atom] === 0) {
      this.queue[this.end] = atom;
      this.places[atom] = this.end++;
    }
    if (this.places[atom] > this.cursor) this.cursor = this.places[atom];
  }

  /** The newest atom that is waiting and has no value, or 0. */
  first(values: Int8Array): Atom {
    const { queue } = this;
    let at = this.cursor;
    // A gap is atom 0, which always has a value.
    while (at > 0 && values[queue[at] << 1] !== 0) at--;
    this.cursor = at;
    return queue[at];
  }

  removeFirst(): void {
    this.cursor--;
  }

  precedes(a: Atom, b: Atom): boolean {
    return this.places[a] > this.places[b];
  }

  private closeGaps(): void {
    const { queue, places } = this;
    let to = 1;
    for (let at = 1; at < this.end; at++) {
      if (queue[at] === 0) continue;
      places[queue[at]] = to;
      queue[to++] = queue[at];
    }
    this.end = to;
    this.cursor = to - 1;
  }
}

const roomFor = (atomCount: number): number => 4 * (atomCount + 1) + 256;

/** Shell's sort, which for the few numbers of a conflict is faster than a call of the built-in one. */
function sortFirst(numbers: Int32Array, count: number): void {
  let gap = 1;
  while (gap < count >> 3) gap = 3 * gap + 1;
  for (; gap > 0; gap = (gap / 3) | 0) {
    for (let i = gap; i < count; i++) {
      const number = numbers[i];
      let at = i;
      for (; at >= gap && numbers[at - gap] > number; at -= gap) numbers[at] = numbers[at - gap];
      numbers[at] = number;
    }
  }
}
