import type { Atom } from "../../logic/clause.ts";
import { widened } from "./widened.ts";

const DECAY = 0.95;

/**
 * VSIDS: atoms in a binary heap by how much they took part in recent conflicts. It is no `IndexedHeap`, because
 * a comparison by a call that other heaps share would be the slowest part of a decision.
 */
export class Activity {
  scores: Float64Array;
  private size = 0;
  /** From index 1 up. The children of i are 2i and 2i + 1. */
  private heap: Int32Array;
  /** By atom: its index in the heap, or 0. */
  private places: Int32Array;
  /** A fraction from the start, so that the field never changes its type. */
  private increment = 0.5;

  constructor(atomCount: number) {
    this.scores = new Float64Array(atomCount + 1);
    this.heap = new Int32Array(atomCount + 2);
    this.places = new Int32Array(atomCount + 1);
  }

  grow(atomCount: number): void {
    this.scores = widened(this.scores, atomCount + 1);
    this.heap = widened(this.heap, atomCount + 2);
    this.places = widened(this.places, atomCount + 1);
  }

  bump(atom: Atom): void {
    this.scores[atom] += this.increment;
    if (this.places[atom] > 0) this.raise(atom, this.places[atom]);
  }

  /** Later bumps count for more, which is the same as letting all scores fade. */
  decay(): void {
    this.increment /= DECAY;
    if (this.increment < 1e100) return;
    for (let atom = 1; atom < this.scores.length; atom++) this.scores[atom] *= 1e-100;
    this.increment *= 1e-100;
  }

  insert(atom: Atom): void {
    if (this.places[atom] === 0) this.raise(atom, ++this.size);
  }

  /** The most active atom, or 0 when there is none. */
  get first(): Atom {
    return this.size === 0 ? 0 : this.heap[1];
  }

  /** Precondition: there is one. */
  removeFirst(): void {
    const { heap, places, scores } = this;
    const first = heap[1];
    const last = heap[this.size];
    const size = --this.size;
    // The gap sinks to a leaf, and the last atom rises from there, which it seldom does far.
    let at = 1;
    for (let child = 2; child <= size; child = at << 1) {
      let atom = heap[child];
      if (child < size && isAhead(scores, heap[child + 1], atom)) atom = heap[++child];
      heap[at] = atom;
      places[atom] = at;
      at = child;
    }
    this.raise(last, at);
    places[first] = 0;
  }

  precedes(a: Atom, b: Atom): boolean {
    return isAhead(this.scores, a, b);
  }

  private raise(atom: Atom, from: number): void {
    const { heap, places, scores } = this;
    let at = from;
    for (; at > 1; at >>= 1) {
      const parent = heap[at >> 1];
      if (!isAhead(scores, atom, parent)) break;
      heap[at] = parent;
      places[parent] = at;
    }
    heap[at] = atom;
    places[atom] = at;
  }
}

/** Ties go to the lower atom, so that without conflicts this is the order on paper. */
const isAhead = (scores: Float64Array, a: Atom, b: Atom): boolean =>
  scores[a] > scores[b] || (scores[a] === scores[b] && a < b);
