import { type Atom, type Clause, clauseOf, type Literal } from "../../logic/clause.ts";
import { growthOf } from "../../logic/growth.ts";
import type { Problem } from "../../logic/problem.ts";
import { INT, type Term } from "../../logic/term.ts";
import { literalFor, trichotomyOf } from "../inequalities.ts";
import type { Sum } from "./sum.ts";
import type { Variables } from "./variables.ts";
import { magnitude, opposite, plus, type Whole } from "./whole.ts";

/** Writes the solver's splits as clauses, and adds their atoms to the problem. */
export class Lemmas {
  constructor(
    readonly problem: Problem,
    private readonly variables: Variables,
  ) {}

  /** s = t ∨ s < t ∨ s > t */
  trichotomy(equality: Atom): Clause {
    return trichotomyOf(this.problem, equality);
  }

  /** sum ≤ limit ∨ sum ≥ limit + 1 */
  branch(sum: Sum, limit: Whole, isUpFirst = leadsWithMinus(sum)): Clause {
    const cases = [this.compare(sum, "<=", limit), this.compare(sum, ">=", plus(limit, 1))];
    return isUpFirst ? cases.reverse() : cases;
  }

  /** premises → sum ≤ limit */
  cut(premises: readonly Literal[], sum: Sum, limit: Whole): Clause {
    return clauseOf([...premises.map((premise) => -premise), this.compare(sum, "<=", limit)]);
  }

  /** Written as a person would: 2x + z − y ≤ 3. */
  private compare(sum: Sum, relation: "<=" | ">=", limit: Whole): Literal {
    if (leadsWithMinus(sum)) {
      const mirrored = new Map([...sum].map(([variable, each]) => [variable, opposite(each)]));
      return this.compare(mirrored, relation === "<=" ? ">=" : "<=", opposite(limit));
    }
    const { table } = growthOf(this.problem);
    const added: Term[] = [];
    const subtracted: Term[] = [];
    for (const [variable, coefficient] of [...sum].sort(([a], [b]) => a - b)) {
      const term = this.variables.terms[variable] as Term;
      const size = magnitude(coefficient);
      const multiple = size === 1 ? term : table.build("*", [table.number(`${size}`, INT), term]);
      (coefficient > 0 ? added : subtracted).push(multiple);
    }
    const positive = added.length === 1 ? added[0] : table.build("+", added);
    const left = subtracted.length === 0 ? positive : table.build("-", [positive, ...subtracted]);
    return literalFor(this.problem, relation, [left, table.number(`${limit}`, INT)]);
  }
}

const leadsWithMinus = (sum: Sum): boolean => [...sum].reduce((a, b) => (a[0] < b[0] ? a : b))[1] < 0;
