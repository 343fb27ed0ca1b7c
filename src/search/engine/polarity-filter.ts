// A literal that occurs in no clause satisfies none, so the theory need not make it true (Sebastiani 2007, "pure
// literal filtering"). Of x + 4 ≤ y ∨ y + 4 ≤ x the solver then hears only the case that holds.
import { evaluate, type Model } from "../../logic/model.ts";
import type { Problem } from "../../logic/problem.ts";
import { isConstant } from "../../logic/term.ts";
import type { Assignment } from "./assignment.ts";
import type { ClauseStore } from "./clause-store.ts";
import type { Code } from "./code.ts";

export class PolarityFilter {
  private readonly occurrences: Int32Array;

  /** Precondition: N is as it was given, and will gain only clauses that it T-entails. */
  constructor(store: ClauseStore) {
    this.occurrences = store.occurrences.slice();
  }

  withholds(code: Code): boolean {
    return this.occurrences[code] === 0;
  }

  /** Once the search is over: gives the atoms of withheld literals their values in the theory's model. */
  correct({ trail, size, values }: Assignment, { terms, atoms }: Problem, model: Model): void {
    const truths = evaluate(terms, model);
    for (let i = 0; i < size; i++) {
      const term = this.withholds(trail[i]) && atoms.get(trail[i] >> 1);
      if (!term || isConstant(term) || truths[term.id] === ((trail[i] & 1) === 0)) continue;
      trail[i] ^= 1;
      values[trail[i]] = 1;
      values[trail[i] ^ 1] = -1;
    }
  }
}
