import type { Literal } from "../../logic/clause.ts";
import { type Bound, type BoundSide, otherSide, UPPER, violates } from "./bounds.ts";
import type { ImpliedBounds } from "./consequences.ts";
import { compareDeltas, type Delta, scaled } from "./delta.ts";
import { addShare, type Exact, fraction } from "./exact.ts";
import type { Simplex } from "./simplex.ts";
import type { Variable } from "./sum.ts";
import { coefficientOf, type Row } from "./tableau.ts";
import type { Meaning } from "./variables.ts";

/** Longer rows seldom bound anything, and give long explanations when they do. */
const LONGEST_ROW = 24;

/** Bound propagation: a literal follows when a known bound leaves no room for a bound of its negation. */
export class BoundPropagation {
  /** By variable. */
  private readonly meanings: Meaning[][] = [];
  /** The rows of the bounds before this one have been looked at. */
  private visited = 0;
  private round = 0;
  /** By basic variable and side: when the row was last looked at. */
  private readonly lastRounds: number[] = [];

  constructor(
    private readonly simplex: Simplex,
    private readonly consequences: ImpliedBounds,
  ) {}

  addAtom(meaning: Meaning): void {
    const { atom, truth, ifTrue } = meaning;
    if (truth !== undefined) {
      this.consequences.imply(truth ? atom : -atom, []);
      return;
    }
    const { variable } = ifTrue[0];
    while (this.meanings.length <= variable) this.meanings.push([]);
    while (this.lastRounds.length < 2 * this.simplex.tableau.rowOf.length) this.lastRounds.push(0);
    this.meanings[variable].push(meaning);
    for (const bound of [this.simplex.bounds.lower[variable], this.simplex.bounds.upper[variable]])
      if (bound) this.fromBound(bound);
  }

  meaningsOn(variable: Variable): readonly Meaning[] {
    return this.meanings[variable];
  }

  noteBacktrack(): void {
    this.visited = Math.min(this.visited, this.simplex.bounds.trail.length);
  }

  fromBound({ variable, side, value, literal }: Bound): void {
    if (this.consequences.hasOpenAtom(variable)) this.refute(variable, side, value, () => [literal]);
  }

  /** Looks at the rows in which a variable has had a new bound since the last time. */
  throughRows(): void {
    const { bounds, tableau } = this.simplex;
    const round = ++this.round;
    for (; this.visited < bounds.trail.length; this.visited++) {
      const { variable, side } = bounds.trail[this.visited];
      for (const row of tableau.columns[variable]) {
        if (row.variables.length > LONGEST_ROW || this.isIdle(row.basic)) continue;
        const summandSide = coefficientOf(row, variable) > 0 ? side : otherSide(side);
        const key = 2 * row.basic + (summandSide === UPPER ? 1 : 0);
        if (this.lastRounds[key] === round) continue;
        this.lastRounds[key] = round;
        this.throughRow(row, summandSide);
      }
    }
  }

  /** It neither has a bound nor has use for one, so nothing comes of its row. */
  private isIdle(variable: Variable): boolean {
    return this.simplex.bounds.isFree(variable) && !this.consequences.hasOpenAtom(variable);
  }

  /** The summands add up to 0. So if all but one are bounded on one side, that one is bounded on the other. */
  private throughRow(row: Row, side: BoundSide): void {
    const { variables } = row;
    let unbounded = -1;
    for (let i = 0; i < variables.length; i++) {
      if (this.boundIn(row, i, side)) continue;
      if (unbounded >= 0 || !this.consequences.hasOpenAtom(variables[i])) return;
      unbounded = i;
    }
    if (unbounded >= 0) this.boundOne(row, unbounded, side);
    else
      for (let i = 0; i < variables.length; i++)
        if (this.consequences.hasOpenAtom(variables[i])) this.boundOne(row, i, side);
  }

  /** Precondition: all summands but the target are bounded on the side. */
  private boundOne(row: Row, target: number, side: BoundSide): void {
    const { variables, coefficients } = row;
    let real: Exact = 0;
    let delta: Exact = 0;
    for (let i = 0; i < variables.length; i++) {
      if (i === target) continue;
      const { value } = this.boundIn(row, i, side) as Bound;
      real = addShare(real, value.real, coefficients[i], 1);
      delta = addShare(delta, value.delta, coefficients[i], 1);
    }
    const value = scaled(fraction(-1, coefficients[target]), { real, delta });
    const boundedSide = coefficients[target] > 0 ? otherSide(side) : side;
    const known = this.simplex.bounds.on(boundedSide, variables[target]);
    if (known && compareDeltas(known.value, value) !== boundedSide) return;
    this.refute(variables[target], boundedSide, value, () => {
      const causes: Literal[] = [];
      for (let i = 0; i < variables.length; i++)
        if (i !== target) causes.push((this.boundIn(row, i, side) as Bound).literal);
      return causes;
    });
  }

  /** The bound that limits the row's summand at a position on the side. */
  private boundIn({ variables, coefficients }: Row, position: number, side: BoundSide): Bound | undefined {
    return this.simplex.bounds.on(coefficients[position] > 0 ? side : otherSide(side), variables[position]);
  }

  /** The variable is known to be bounded by the value, so bounds beyond it on the other side are false. */
  private refute(variable: Variable, side: BoundSide, value: Delta, causes: () => Literal[]): void {
    let because: Literal[] | undefined;
    for (const { atom, ifTrue, ifFalse } of this.meanings[variable]) {
      if (!this.consequences.isOpen(atom)) continue;
      const opposed = ifTrue[0].side !== side ? ifTrue[0] : ifTrue.length > 1 ? ifTrue[1] : ifFalse[0];
      if (!violates(value, opposed)) continue;
      because ??= causes();
      this.consequences.imply(-opposed.literal, because);
    }
  }
}
