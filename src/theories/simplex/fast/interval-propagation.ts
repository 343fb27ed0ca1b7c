// Bound propagation through the definitions of slacks: slack − Σ coefficient·term = 0, so if all summands but one
// are bounded on a side, that one is bounded on the other. An estimate says whether exact numbers are worth a try.

import type { Literal } from "../../../logic/clause.ts";
import { type Bound, type BoundSide, LOWER, otherSide, UPPER, violates } from "../bounds.ts";
import { type Delta, scaled } from "../delta.ts";
import { addShare, type Exact, fraction } from "../exact.ts";
import type { Sum, Variable } from "../sum.ts";
import { estimateOf } from "./basic-solution.ts";
import type { Implications } from "./implications.ts";
import type { RevisedSimplex } from "./revised-simplex.ts";
import { SparseRow } from "./row.ts";
import type { SortedBounds } from "./sorted-bounds.ts";

/** Longer sums seldom bound anything, and give long explanations when they do. */
const LONGEST_SUM = Number((globalThis as any).process.env.LONG ?? 30);

export class IntervalPropagation {
  /** Each says that a sum of variables is 0. */
  private readonly equations: SparseRow[] = [];
  /** By variable: twice the number of each equation in which it occurs, plus 1 if its coefficient is negative. */
  private readonly occurrences: number[][] = [];
  /** By twice the equation, plus 1 for lower bounds on the summands: when it was last looked at. */
  private readonly lastRounds: number[] = [];
  private round = 0;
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

  noteBacktrack(): void {
    this.visited = Math.min(this.visited, this.simplex.bounds.trail.length);
  }

  /** Looks at the equations in which a variable has had a new bound since the last time. */
  run(): void {
    const { trail } = this.simplex.bounds;
    const round = ++this.round;
    for (; this.visited < trail.length; this.visited++) {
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
    let unbounded = -1;
    let total = 0;
    for (let i = 0; i < size; i++) {
      const bound = this.boundIn(equation, i, side);
      if (bound) total += coefficients[i] * estimateOf(bound.value.real);
      else if (unbounded >= 0) return;
      else unbounded = i;
    }
    if (unbounded >= 0) this.boundOne(equation, unbounded, side, -total / coefficients[unbounded]);
    else
      for (let i = 0; i < size; i++) {
        const own = estimateOf((this.boundIn(equation, i, side) as Bound).value.real);
        this.boundOne(equation, i, side, own - total / coefficients[i]);
      }
  }

  /** The other summands bound the target, by about the estimate. Bounds beyond that on the other side are false. */
  private boundOne(equation: SparseRow, target: number, summandSide: BoundSide, estimate: number): void {
    const { implications } = this;
    const { bounds } = this.simplex;
    const variable: Variable = equation.keys[target];
    const side = equation.coefficients[target] > 0 ? otherSide(summandSide) : summandSide;
    const list = this.sorted.lists[variable];
    const from = this.sorted.rankOf(bounds.on(side, variable), variable, side) - side;
    const margin = 1e-9 * (1 + Math.abs(estimate));
    let value: Delta | undefined;
    let because: Literal[] | undefined;
    for (let rank = from; rank >= 0 && rank < list.length; rank -= side) {
      const bound = list[rank];
      if (side * (estimate - estimateOf(bound.value.real)) > margin) return;
      if (bound.side === side || !implications.isOpen(bound.literal)) continue;
      value ??= this.exactBound(equation, target, summandSide);
      if (!violates(value, bound)) return;
      because ??= this.causes(equation, target, summandSide);
      implications.imply(-bound.literal, because);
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
    return scaled(fraction(-1, equation.wholeAt(target)), { real, delta });
  }

  private causes(equation: SparseRow, target: number, side: BoundSide): Literal[] {
    const causes: Literal[] = [];
    for (let i = 0; i < equation.size; i++)
      if (i !== target) causes.push((this.boundIn(equation, i, side) as Bound).literal);
    return causes;
  }

  /** The bound that limits the summand at an index on the side. */
  private boundIn({ keys, coefficients }: SparseRow, index: number, side: BoundSide): Bound | undefined {
    const { lower, upper } = this.simplex.bounds;
    return coefficients[index] > 0 === (side === UPPER) ? upper[keys[index]] : lower[keys[index]];
  }
}
