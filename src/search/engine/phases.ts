import type { Atom } from "../../logic/clause.ts";
import type { Assignment } from "./assignment.ts";
import { widened } from "./widened.ts";

const NONE = 2;

/** The signs of the longest trail that had no conflict. */
class LongestTrail {
  signs: Uint8Array;
  size = 0;

  constructor(atomCount: number) {
    this.signs = new Uint8Array(atomCount + 1).fill(NONE);
  }

  offer(trail: Int32Array, size: number): void {
    if (size <= this.size) return;
    this.size = size;
    for (let i = 0; i < size; i++) this.signs[trail[i] >> 1] = trail[i] & 1;
  }

  forget(): void {
    this.signs.fill(NONE);
    this.size = 0;
  }
}

/**
 * Which value to give an atom. A saved phase is the value that it had last (Pipatsrisawat and Darwiche 2007). A
 * target phase is its value in the longest trail without a conflict, which the search then tries to extend
 * (Biere and Fleury 2020). All are sign bits.
 */
export class Phases {
  saved: Uint8Array;
  followsTarget = false;
  private readonly target: LongestTrail;
  /** Outlives several targets. */
  private readonly best: LongestTrail;

  constructor(atomCount: number) {
    this.saved = new Uint8Array(atomCount + 1).fill(1);
    this.target = new LongestTrail(atomCount);
    this.best = new LongestTrail(atomCount);
  }

  grow(atomCount: number): void {
    this.saved = widened(this.saved, atomCount + 1, 1);
    for (const longest of [this.target, this.best])
      longest.signs = widened(longest.signs, atomCount + 1, NONE);
  }

  signOf(atom: Atom): number {
    const sign = this.target.signs[atom];
    return this.followsTarget && sign !== NONE ? sign : this.saved[atom];
  }

  /** Precondition: the conflict is above level 0, and its trail still stands. */
  noteConflict({ trail, decisions }: Assignment): void {
    if (!this.followsTarget) return;
    const size = decisions[decisions.length - 1];
    this.target.offer(trail, size);
    this.best.offer(trail, size);
  }

  resetTo(signs: Uint8Array): void {
    for (let atom = 1; atom < signs.length; atom++) if (signs[atom] !== NONE) this.saved[atom] = signs[atom];
    this.target.forget();
  }

  resetToBest(): void {
    this.resetTo(this.best.signs);
    this.best.size = 0;
  }

  resetAll(sign: number): void {
    this.saved.fill(sign);
    this.target.forget();
  }
}
