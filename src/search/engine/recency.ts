import type { Atom } from "../../logic/clause.ts";
import { widened } from "./widened.ts";

const NOWHERE = 0x3fffffff;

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
  /** The places of the atoms of the present conflict, as bits, which gives them in order with no sorting. */
  private bumped: Int32Array;
  /** A bit for each word of `bumped` that is not 0. */
  private bumpedWords: Int32Array;
  private firstBumped = NOWHERE;

  constructor(atomCount: number) {
    this.queue = new Int32Array(roomFor(atomCount));
    this.places = new Int32Array(atomCount + 1);
    this.bumped = new Int32Array((this.queue.length >> 5) + 1);
    this.bumpedWords = new Int32Array((this.queue.length >> 10) + 1);
  }

  grow(atomCount: number): void {
    this.queue = widened(this.queue, roomFor(atomCount));
    this.places = widened(this.places, atomCount + 1);
    this.bumped = widened(this.bumped, (this.queue.length >> 5) + 1);
    this.bumpedWords = widened(this.bumpedWords, (this.queue.length >> 10) + 1);
  }

  /** Precondition: `moveBumped` follows. */
  bump(atom: Atom): void {
    const place = this.places[atom];
    if (place === 0) return;
    this.bumped[place >> 5] |= 1 << (place & 31);
    this.bumpedWords[place >> 10] |= 1 << ((place >> 5) & 31);
    this.firstBumped = Math.min(this.firstBumped, place);
  }

  /** They keep their order among themselves. */
  moveBumped(): void {
    const { queue, places, bumped, bumpedWords } = this;
    let { end } = this;
    for (let i = this.firstBumped >> 10, last = end >> 10; i <= last; i++) {
      for (let words = bumpedWords[i]; words !== 0; words ^= words & -words) {
        const word = (i << 5) | lowestBit(words);
        for (let bits = bumped[word]; bits !== 0; bits ^= bits & -bits) {
          const place = (word << 5) | lowestBit(bits);
          const atom = queue[place];
          queue[place] = 0;
          queue[end] = atom;
          places[atom] = end++;
        }
        bumped[word] = 0;
      }
      bumpedWords[i] = 0;
    }
    this.end = end;
    this.cursor = end - 1;
    this.firstBumped = NOWHERE;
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

const lowestBit = (bits: number): number => 31 - Math.clz32(bits & -bits);
