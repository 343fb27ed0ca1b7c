import type { Literal } from "../../logic/clause.ts";
import { compareDeltas, type Delta } from "./delta.ts";
import type { Variable } from "./sum.ts";

export const UPPER = 1;
export const LOWER = -1;

export type BoundSide = typeof UPPER | typeof LOWER;

export const otherSide = (side: BoundSide): BoundSide => (side === UPPER ? LOWER : UPPER);

/** side·variable ≤ side·value, because of the literal. */
export interface Bound {
  readonly variable: Variable;
  readonly side: BoundSide;
  readonly value: Delta;
  readonly literal: Literal;
}

export const violates = (value: Delta, bound: Bound): boolean =>
  compareDeltas(value, bound.value) === bound.side;

export const isAt = (value: Delta, bound: Bound | undefined): bound is Bound =>
  bound !== undefined && compareDeltas(value, bound.value) === 0;

/** The tightest bounds of each variable, and how to undo them. */
export class Bounds {
  readonly lower: (Bound | undefined)[] = [];
  readonly upper: (Bound | undefined)[] = [];
  /** Oldest first, with those that tighter ones have replaced. */
  readonly trail: Bound[] = [];
  private readonly replaced: (Bound | undefined)[] = [];

  addVariable(): void {
    this.lower.push(undefined);
    this.upper.push(undefined);
  }

  on(side: BoundSide, variable: Variable): Bound | undefined {
    return side === UPPER ? this.upper[variable] : this.lower[variable];
  }

  isFree(variable: Variable): boolean {
    return this.lower[variable] === undefined && this.upper[variable] === undefined;
  }

  /** Both bounds, if they leave the variable one value. */
  fixing(variable: Variable): readonly [Bound, Bound] | undefined {
    const lower = this.lower[variable];
    const upper = this.upper[variable];
    return lower && isAt(lower.value, upper) ? [lower, upper] : undefined;
  }

  violatedBy(value: Delta, variable: Variable): Bound | undefined {
    const lower = this.lower[variable];
    if (lower && violates(value, lower)) return lower;
    const upper = this.upper[variable];
    return upper && violates(value, upper) ? upper : undefined;
  }

  push(bound: Bound): void {
    this.trail.push(bound);
    this.replaced.push(this.on(bound.side, bound.variable));
    (bound.side === UPPER ? this.upper : this.lower)[bound.variable] = bound;
  }

  shrinkTo(size: number): void {
    for (let i = this.trail.length - 1; i >= size; i--) {
      const { side, variable } = this.trail[i];
      (side === UPPER ? this.upper : this.lower)[variable] = this.replaced.pop();
      this.trail.pop();
    }
  }
}
