// When to use which of the means for integers. Solving the equations and reducing a basis finds far better splits
// than plain branching, but costs more. So plain branches follow it, the more the larger its region was.

import { type Atom, atomOf, type Clause } from "../../../logic/clause.ts";
import type { Indivisibility } from "../diophantine.ts";
import { MOST_PARAMETERS } from "../direction.ts";
import { Integers, type Tactics } from "../integers.ts";
import type { Lemmas } from "../lemmas.ts";
import type { Variable } from "../sum.ts";
import type { Variables } from "../variables.ts";
import { estimateOf } from "./basic-solution.ts";
import { RevisedSimplex } from "./revised-simplex.ts";

/** The longest run of plain branches between two turns of the costly means. */
const LONGEST_PAUSE = 64;

/** What a plain branch is taken to cost, where reducing a basis of n parameters costs n³. */
const BRANCH_COST = 20000;

const TACTICS: Tactics = {
  plainBranches: 0,
  triesNearerFirst: true,
  turns: ["round", "sum", "sum", "cut", "sum", "sum", "variable", "sum"],
  createSimplex: () => new RevisedSimplex(),
};

export class Branching {
  private readonly integers: Integers;
  /** What to branch on plainly, if the last GCD test was left out. */
  private plain: Variable | undefined;
  /** The atoms of the splits in small regions. */
  private readonly tailored = new Set<Atom>();
  private pause = 0;
  private pauseLeft = 0;
  private isIntegral = false;

  constructor(
    private readonly simplex: RevisedSimplex,
    private readonly variables: Variables,
    private readonly lemmas: Lemmas,
  ) {
    this.integers = new Integers(simplex, variables, lemmas, TACTICS);
  }

  gcdTest(): Indivisibility | undefined {
    this.plain = undefined;
    const fractional = this.integers.fractional();
    this.isIntegral = fractional.length === 0;
    if (this.isIntegral) return undefined;
    if (this.pauseLeft === 0) return this.integers.gcdTest();
    this.pauseLeft--;
    this.plain = fractional.reduce((best, each) => (this.rangeOf(each) < this.rangeOf(best) ? each : best));
    return undefined;
  }

  roundOrSplit(): Clause | undefined {
    const { plain, integers } = this;
    if (this.isIntegral) return undefined;
    const known = this.lemmas.problem.atomCount;
    const split =
      plain === undefined ? integers.roundOrSplit() : integers.branchOn(this.variables.sums[plain]);
    const isLarge = integers.regionSize > MOST_PARAMETERS;
    if (!isLarge) for (const atom of split?.map(atomOf) ?? []) if (atom > known) this.tailored.add(atom);
    if (plain === undefined) {
      const earned = Math.floor(integers.regionSize ** 3 / BRANCH_COST);
      this.pause = isLarge ? Math.min(2 * this.pause + 4, LONGEST_PAUSE) : earned;
      this.pauseLeft = this.pause;
    }
    return split;
  }

  /** Such a split suits the trail that it was made for. Under another, its cases only multiply the search. */
  isTailored(atom: Atom): boolean {
    return this.tailored.size > 0 && this.tailored.has(atom);
  }

  private rangeOf(variable: Variable): number {
    const lower = this.simplex.bounds.lower[variable];
    const upper = this.simplex.bounds.upper[variable];
    return lower && upper
      ? estimateOf(upper.value.real) - estimateOf(lower.value.real)
      : Number.POSITIVE_INFINITY;
  }
}
