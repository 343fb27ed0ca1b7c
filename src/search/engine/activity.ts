import type { Atom } from "../../logic/clause.ts";
import { widened } from "./widened.ts";

const DECAY = 0.95;

/** VSIDS: atoms in a heap by how much they took part in recent conflicts. */
export class Activity {
  scores: Float64Array;
  private heap: Int32Array;
  /** By atom: its place in the heap from 1 up, or 0. */
  private places: Int32Array;
  private size = 0;
  private increment = 1;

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

  /** Takes out the most active atom. Returns 0 when there is none. */
  pop(): Atom {
    if (this.size === 0) return 0;
    const { heap, places } = this;
    const top = heap[1];
    const last = heap[this.size--];
    let at = 1;
    for (let child = 2; child <= this.size; child = 2 * at) {
      if (child < this.size && this.precedes(heap[child + 1], heap[child])) child++;
      if (!this.precedes(heap[child], last)) break;
      heap[at] = heap[child];
      places[heap[at]] = at;
      at = child;
    }
    heap[at] = last;
    places[last] = at;
    places[top] = 0;
    return top;
  }

  /** Ties go to the lower atom, so that without conflicts this is the order on paper. */
  precedes(a: Atom, b: Atom): boolean {
    const { scores } = this;
    return scores[a] > scores[b] || (scores[a] === scores[b] && a < b);
  }

  private raise(atom: Atom, from: number): void {
    const { heap, places } = this;
    let at = from;
    for (; at > 1 && this.precedes(atom, heap[at >> 1]); at >>= 1) {
      heap[at] = heap[at >> 1];
      places[heap[at]] = at;
    }
    heap[at] = atom;
    places[atom] = at;
  }
}
