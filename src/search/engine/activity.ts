import type { Atom } from "../../logic/clause.ts";
import { IndexedHeap } from "../../logic/heap.ts";
import { widened } from "./widened.ts";

const DECAY = 0.95;

/** VSIDS: atoms in a heap by how much they took part in recent conflicts. */
export class Activity extends IndexedHeap {
  scores: Float64Array;
  private increment = 1;

  constructor(atomCount: number) {
    super(atomCount + 1);
    this.scores = new Float64Array(atomCount + 1);
  }

  grow(atomCount: number): void {
    this.scores = widened(this.scores, atomCount + 1);
    this.items = widened(this.items, atomCount + 2);
    this.places = widened(this.places, atomCount + 1);
  }

  bump(atom: Atom): void {
    this.scores[atom] += this.increment;
    if (this.has(atom)) this.raise(atom);
  }

  /** Later bumps count for more, which is the same as letting all scores fade. */
  decay(): void {
    this.increment /= DECAY;
    if (this.increment < 1e100) return;
    for (let atom = 1; atom < this.scores.length; atom++) this.scores[atom] *= 1e-100;
    this.increment *= 1e-100;
  }

  insert(atom: Atom): void {
    if (!this.has(atom)) this.raise(atom);
  }

  /** Takes out the most active atom. Returns 0 when there is none. */
  pop(): Atom {
    return this.size === 0 ? 0 : this.popFirst();
  }

  /** Ties go to the lower atom, so that without conflicts this is the order on paper. */
  precedes(a: Atom, b: Atom): boolean {
    const { scores } = this;
    return scores[a] > scores[b] || (scores[a] === scores[b] && a < b);
  }
}
