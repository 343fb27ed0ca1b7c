// Bound propagation through the definitions of slacks: slack − Σ coefficient·term = 0, so if all summands but one
// are bounded on a side, that one is bounded on the other. An estimate says whether exact numbers are worth a try.

import type { Literal } from "../../../logic/clause.ts";
import { type Bound, type BoundSide, LOWER, otherSide, UPPER, violates } from "../bounds.ts";
import type { Delta } from "../delta.ts";
import { addShare, divide, type Exact } from "../exact.ts";
import type { Sum } from "../sum.ts";
import { opposite } from "../whole.ts";
import type { Implications } from "./implications.ts";
import type { RevisedSimplex } from "./revised-simplex.ts";
import { SparseRow } from "./row.ts";
import type { RankedBound, SortedBounds } from "./sorted-bounds.ts";

/** Longer sums seldom bound anything, and give long explanations when they do. */
const LONGEST_SUM = 30;

/** The budget, in summands looked at: at first, for each new bound, and for each literal that a conflict used. */
const FIRST_CREDIT = 50000;
const CREDIT_PER_BOUND = 8;
const CREDIT_PER_USE = 1000;

export class IntervalPropagation {
  /** Each says that a sum of variables is 0. */
  private readonly equations: SparseRow[] = [];
  /** By variable: twice the number of each equation in which it occurs, plus 1 if its coefficient is negative. */
  private readonly occurrences: number[][] = [];
  /** By twice the equation, plus 1 for lower bounds on the summands: when it was last looked at. */
  private readonly lastRounds: number[] = [];
  private round = 0;
  private credit = FIRST_CREDIT;
  /** The bounds before this one on the trail have been followed. */
  private visited = 0;

  constructor(
    private readonly simplex: RevisedSimplex,
    private readonly sorted: SortedBounds,
    private readonly implications: Implications,
  ) {}

  /** Takes in the variables that are new, given what each is in the variables of terms. */
  follow(sums: readonly Sum[]): void {
    for (let variable = this.occurrences.length; variable < sums.length; variable++) {
      const sum = sums[variable];
      this.occurrences.push([]);
      if (sum.size === 1 || sum.size > LONGEST_SUM) continue;
      const equation = SparseRow.of([...sum, [variable, -1]]);
      for (let i = 0; i < equation.size; i++)
        this.occurrences[equation.keys[i]].push(
          this.lastRounds.length + (equation.coefficients[i] < 0 ? 1 : 0),
        );
      this.equations.push(equation);
      this.lastRounds.push(0, 0);
    }
  }

  /** A conflict went through a literal that was found here. */
  noteUse(): void {
    this.credit += CREDIT_PER_USE;
  }

  noteBacktrack(): void {
    this.visited = Math.min(this.visited, this.simplex.bounds.trail.length);
  }

  /** Looks at the equations in which a variable has had a new bound since the last time. */
  run(): void {
    const { trail } = this.simplex.bounds;
    const round = ++this.round;
    for (; this.visited < trail.length; this.visited++) {
      this.credit += CREDIT_PER_BOUND;
      if (this.credit < 0) continue;
      const { variable, side } = trail[this.visited];
      const occurrences = this.occurrences[variable];
      for (let i = 0; i < occurrences.length; i++) {
        const key = side === UPPER ? occurrences[i] : occurrences[i] ^ 1;
        if (this.lastRounds[key] === round) continue;
        this.lastRounds[key] = round;
        this.through(this.equations[key >> 1], key & 1 ? LOWER : UPPER);
      }
    }
  }

  private through(equation: SparseRow, side: BoundSide): void {
    const { coefficients, size } = equation;
    this.credit -= size;
    let unbounded = -1;
    let real = 0;
    let delta = 0;
    for (let i = 0; i < size; i++) {
      const bound = this.boundIn(equation, i, side);
      if (bound) {
        real += coefficients[i] * bound.real;
        delta += coefficients[i] * bound.delta;
      } else if (unbounded >= 0) return;
      else unbounded = i;
    }
    const end = unbounded < 0 ? size : unbounded + 1;
    for (let i = Math.max(unbounded, 0); i < end; i++) {
      // The other summands bound this one. Look for an open literal beyond that, from its present bound inwards.
      const variable = equation.keys[i];
      const own = this.boundIn(equation, i, side);
      const limit = (own ? own.real : 0) - real / coefficients[i];
      const margin = 1e-12 * (1 + Math.abs(limit));
      const bounded = coefficients[i] > 0 ? otherSide(side) : side;
      const list = this.sorted.lists[variable];
      const known = this.sorted.rankOf(this.simplex.bounds.on(bounded, variable), variable, bounded);
      for (let rank = known - bounded; rank >= 0 && rank < list.length; rank -= bounded) {
        const bound = list[rank];
        const gap = bounded * (bound.real - limit);
        if (gap < -margin) break;
        if (bound.side === bounded || !this.implications.isOpen(bound.literal)) continue;
        const deltaLimit = (own ? own.delta : 0) - delta / coefficients[i];
        if (gap > margin || bounded * (bound.delta - deltaLimit) > 0) this.refute(equation, i, side, rank);
        break;
      }
    }
  }

  /** Implies the negations of the target's bounds that the other summands rule out, from this rank inwards. */
  private refute(equation: SparseRow, target: number, summandSide: BoundSide, from: number): void {
    const list = this.sorted.lists[equation.keys[target]];
    const { side } = list[from];
    const value = this.exactBound(equation, target, summandSide);
    const because = this.causes(equation, target, summandSide);
    for (let rank = from; rank >= 0 && rank < list.length; rank += side) {
      const bound = list[rank];
      if (bound.side !== side) continue;
      if (!violates(value, bound)) return;
      if (this.implications.isOpen(bound.literal)) this.implications.imply(-bound.literal, because);
    }
  }

  private exactBound(equation: SparseRow, target: number, side: BoundSide): Delta {
    let real: Exact = 0;
    let delta: Exact = 0;
    for (let i = 0; i < equation.size; i++) {
      if (i === target) continue;
      const { value } = this.boundIn(equation, i, side) as Bound;
      real = addShare(real, value.real, equation.wholeAt(i), 1);
      delta = addShare(delta, value.delta, equation.wholeAt(i), 1);
    }
    const divisor = opposite(equation.wholeAt(target));
    return { real: divide(real, divisor), delta: divide(delta, divisor) };
  }

  private causes(equation: SparseRow, target: number, side: BoundSide): Literal[] {
    const causes: Literal[] = [];
    for (let i = 0; i < equation.size; i++)
      if (i !== target) causes.push((this.boundIn(equation, i, side) as Bound).literal);
    return causes;
  }

  /** The bound that limits the summand at an index on the side. */
  private boundIn(
    { keys, coefficients }: SparseRow,
    index: number,
    side: BoundSide,
  ): RankedBound | undefined {
    const { lower, upper } = this.simplex.bounds;
    return (coefficients[index] > 0 === (side === UPPER) ? upper : lower)[keys[index]] as
      | RankedBound
      | undefined;
  }
}
