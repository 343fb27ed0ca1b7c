import type { Literal } from "../../logic/clause.ts";
import type { ClauseRef } from "./clause-store.ts";
import { ALWAYS_FALSE, type Code, literalOf } from "./code.ts";
import { widened } from "./widened.ts";

export const NO_REASON: ClauseRef = 0;

/** The theory implied the literal, and has not yet been asked why. */
export const UNEXPLAINED: ClauseRef = -1;

/** The trail M as the engine holds it. */
export class Assignment {
  /** By code: 1 for true, -1 for false, 0 for undefined. */
  values: Int8Array;
  /** By atom. */
  levels: Int32Array;
  reasons: Int32Array;
  trail: Int32Array;
  size = 0;
  /** The position on the trail of each decision. */
  readonly decisions: number[] = [];

  constructor(public atomCount: number) {
    this.values = new Int8Array(2 * atomCount + 2);
    this.levels = new Int32Array(atomCount + 1);
    this.reasons = new Int32Array(atomCount + 1);
    this.trail = new Int32Array(atomCount + 1);
    this.values[ALWAYS_FALSE] = -1;
    this.values[ALWAYS_FALSE ^ 1] = 1;
  }

  grow(atomCount: number): void {
    this.atomCount = atomCount;
    this.values = widened(this.values, 2 * atomCount + 2);
    this.levels = widened(this.levels, atomCount + 1);
    this.reasons = widened(this.reasons, atomCount + 1);
    this.trail = widened(this.trail, atomCount + 1);
  }

  get level(): number {
    return this.decisions.length;
  }

  imply(code: Code, reason: ClauseRef): void {
    this.values[code] = 1;
    this.values[code ^ 1] = -1;
    this.levels[code >> 1] = this.decisions.length;
    this.reasons[code >> 1] = reason;
    this.trail[this.size++] = code;
  }

  decide(code: Code): void {
    this.decisions.push(this.size);
    this.imply(code, NO_REASON);
  }

  /** The size of the trail up to the end of a level. */
  sizeAt(level: number): number {
    return level < this.level ? this.decisions[level] : this.size;
  }

  shrinkTo(size: number): void {
    const { values, trail, decisions } = this;
    for (let i = size; i < this.size; i++) {
      values[trail[i]] = 0;
      values[trail[i] ^ 1] = 0;
    }
    this.size = size;
    while (decisions.length > 0 && decisions[decisions.length - 1] >= size) decisions.pop();
  }

  literals(): Literal[] {
    return Array.from(this.trail.subarray(0, this.size), literalOf);
  }
}
