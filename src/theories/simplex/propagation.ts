import type { Literal } from "../../logic/clause.ts";
import { type Bound, LOWER, otherSide, type Side, UPPER, violates } from "./bounds.ts";
import type { Consequences } from "./consequences.ts";
import { addMultiple, type Delta, ORIGIN, scaled } from "./delta.ts";
import { fraction } from "./exact.ts";
import type { Simplex } from "./simplex.ts";
import type { Variable } from "./sum.ts";
import type { Row } from "./tableau.ts";
import type { Meaning } from "./variables.ts";
import { opposite } from "./whole.ts";

/** Longer rows seldom bound anything, and give long explanations when they do. */
const LONGEST_ROW = 24;

/** Bound propagation: a literal follows when a known bound leaves no room for a bound of its negation. */
export class Propagation {
  /** By variable. */
  private readonly meanings: Meaning[][] = [];
  /** The rows of the bounds before this one have been looked at. */
  private visited = 0;

  constructor(
    private readonly simplex: Simplex,
    private readonly consequences: Consequences,
  ) {}

  addAtom(meaning: Meaning): void {
    const { atom, truth, ifTrue } = meaning;
    if (truth !== undefined) {
      this.consequences.imply(truth ? atom : -atom, []);
      return;
    }
    const { variable } = ifTrue[0];
    while (this.meanings.length <= variable) this.meanings.push([]);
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
    if (this.visited === bounds.trail.length) return;
    const rows = new Set<Row>();
    for (; this.visited < bounds.trail.length; this.visited++)
      for (const row of tableau.columns[bounds.trail[this.visited].variable])
        if (row.variables.length <= LONGEST_ROW) rows.add(row);
    for (const row of rows) {
      this.throughRow(row, LOWER);
      this.throughRow(row, UPPER);
    }
  }

  /** The summands add up to 0. So if all but one are bounded on one side, that one is bounded on the other. */
  private throughRow({ variables, coefficients }: Row, side: Side): void {
    const { bounds } = this.simplex;
    const sideAt = (i: number): Side => (coefficients[i] > 0 ? side : otherSide(side));
    let unbounded = -1;
    for (let i = 0; i < variables.length; i++) {
      if (bounds.on(sideAt(i), variables[i])) continue;
      if (unbounded >= 0 || !this.consequences.hasOpenAtom(variables[i])) return;
      unbounded = i;
    }

    const boundAt = (i: number): Bound => bounds.on(sideAt(i), variables[i]) as Bound;
    let total: Delta | undefined;
    for (let target = 0; target < variables.length; target++) {
      if (unbounded >= 0 ? target !== unbounded : !this.consequences.hasOpenAtom(variables[target])) continue;
      total ??= coefficients.reduce<Delta>(
        (sum, each, i) => (i === unbounded ? sum : addMultiple(sum, each, boundAt(i).value)),
        ORIGIN,
      );
      const rest =
        unbounded >= 0 ? total : addMultiple(total, opposite(coefficients[target]), boundAt(target).value);
      const value = scaled(fraction(-1, coefficients[target]), rest);
      this.refute(variables[target], otherSide(sideAt(target)), value, () => {
        const causes: Literal[] = [];
        for (let i = 0; i < variables.length; i++) if (i !== target) causes.push(boundAt(i).literal);
        return causes;
      });
    }
  }

  /** The variable is known to be bounded by the value, so bounds beyond it on the other side are false. */
  private refute(variable: Variable, side: Side, value: Delta, causes: () => Literal[]): void {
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
