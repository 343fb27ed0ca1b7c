import { type Atom, atomOf, type Literal } from "../../logic/clause.ts";
import { isComparison } from "../../logic/linear.ts";
import type { Problem } from "../../logic/problem.ts";
import type { Term } from "../../logic/term.ts";
import { type Comparison, Comparisons } from "./comparison.ts";

/** The comparisons among the atoms of a problem, which may grow. */
export class ArithmeticAtoms {
  private readonly comparisons = new Comparisons();
  private known: readonly Atom[] = [];
  private knownUpTo = 0;

  constructor(readonly problem: Problem) {}

  /** In order, so newer ones come last. */
  get all(): readonly Atom[] {
    const { atomCount } = this.problem;
    if (this.knownUpTo === atomCount) return this.known;
    const known = [...this.known];
    while (this.knownUpTo < atomCount) if (this.termOf(++this.knownUpTo)) known.push(this.knownUpTo);
    this.known = known;
    return known;
  }

  termOf(literal: Literal): Term | undefined {
    const term = this.problem.atoms.get(atomOf(literal));
    return term && isComparison(term) ? term : undefined;
  }

  comparisonOf(literal: Literal): Comparison | undefined {
    const term = this.termOf(literal);
    return term && this.comparisons.of(term);
  }
}
