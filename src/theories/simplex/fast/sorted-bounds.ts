// All the bounds that atoms can put on a variable, in ascending order. A new bound makes false just those of the
// other side that lie between it and the bound that it replaces, so no other atom is looked at.

import { type Bound, LOWER } from "../bounds.ts";
import { compareDeltas } from "../delta.ts";
import type { Variable } from "../sum.ts";
import { estimateOf } from "./basic-solution.ts";

export interface RankedBound extends Bound {
  /** Its position among those of its variable. Of equal values, lower bounds come first. */
  rank: number;
  /** Its literal is an equality, and has a bound on the other side too. */
  readonly isEquality: boolean;
  /** Estimates of the two parts of its value. */
  readonly real: number;
  readonly delta: number;
}

const inOrder = (a: Bound, b: Bound): number => compareDeltas(a.value, b.value) || a.side - b.side;

export class SortedBounds {
  /** By variable, as is the next. */
  readonly lists: RankedBound[][] = [];
  readonly hasEquality: boolean[] = [];
  private readonly unsorted = new Set<Variable>();

  /** Its rank is good after `sort`. */
  add({ variable, side, value, literal }: Bound, isEquality: boolean): RankedBound {
    const real = estimateOf(value.real);
    const bound = {
      variable,
      side,
      value,
      literal,
      rank: 0,
      isEquality,
      real,
      delta: estimateOf(value.delta),
    };
    this.grow(variable + 1);
    this.lists[variable].push(bound);
    this.hasEquality[variable] ||= isEquality;
    this.unsorted.add(variable);
    return bound;
  }

  sort(variableCount: number): void {
    this.grow(variableCount);
    for (const variable of this.unsorted) {
      const list = this.lists[variable].sort(inOrder);
      for (let rank = 0; rank < list.length; rank++) list[rank].rank = rank;
    }
    this.unsorted.clear();
  }

  /** The rank of a bound in force, or the one just beyond the list if the variable has none on that side. */
  rankOf(bound: Bound | undefined, variable: Variable, side: number): number {
    return bound ? (bound as RankedBound).rank : side === LOWER ? -1 : this.lists[variable].length;
  }

  private grow(variableCount: number): void {
    while (this.lists.length < variableCount) {
      this.lists.push([]);
      this.hasEquality.push(false);
    }
  }
}
