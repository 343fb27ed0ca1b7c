import { BOOL, INT, isNumeric, REAL, type Relation, type Sort, type Term } from "../../logic/term.ts";
import { shortRead, shortWrite } from "../../theories/arrays/rewriting.ts";
import { READ, WRITE } from "../../theories/arrays/signature.ts";
import {
  absolute,
  ceiling,
  compare,
  contentOf,
  divide,
  type Exact,
  floor,
  isNegative,
  isWhole,
  negate,
  subtract,
  toNumeral,
} from "../../theories/simplex/exact.ts";
import { Formulas } from "./formulas.ts";
import { LinearSum, type Monomial, valueOfNumber } from "./sum.ts";

export type ComparisonSign = Relation | "=";

const MIRRORED = { "<=": ">=", "<": ">", ">=": "<=", ">": "<", "=": "=" } as const;

/**
 * Builds all terms in normal form. A sum is flat and sorted. A comparison is x = y, or has a number on its right and
 * coprime whole coefficients on its left, the first of them positive. It is never strict, and over the integers never
 * ≥. So comparisons that say the same, or the opposite, share an atom. `abs` and `mod` are written out.
 */
export class NormalTerms extends Formulas {
  private freshCount = 0;

  /** No reader takes a name with a bar. */
  freshName(): string {
    return `|${++this.freshCount}`;
  }

  fresh(sort: Sort): Term {
    return this.table.apply(this.freshName(), [], sort);
  }

  number(value: Exact, sort: Sort): Term {
    return this.table.number(toNumeral(value), sort);
  }

  sum(sum: LinearSum, sort: Sort): Term {
    return this.linear(sum.summands(), sum.constant, sort);
  }

  equal(left: Term, right: Term): Term {
    if (left === right) return this.true;
    if (left.sort === BOOL) return this.iff(left, right);
    if (isNumeric(left.sort)) return this.compare(new LinearSum().add(left).add(right, -1), "=");
    return this.table.build("=", [left, right]);
  }

  /** The sum stands in the relation to 0. */
  compare(sum: LinearSum, written: ComparisonSign): Term {
    const given = sum.summands();
    if (given.length === 0) return this.truth(written.includes("<=>"[compare(sum.constant, 0) + 1]));
    const content = given.every(hasUnitCoefficient)
      ? 1
      : contentOf(given.map(({ coefficient }) => coefficient));
    const isMirrored = isNegative(given[0].coefficient);
    const unit = isMirrored ? negate(content) : content;
    const summands =
      unit === 1
        ? given
        : given.map(({ variable, coefficient }) => ({ variable, coefficient: divide(coefficient, unit) }));
    const limit = divide(negate(sum.constant), unit);
    const relation = isMirrored ? MIRRORED[written] : written;
    const sort = summands.every(({ variable }) => variable.sort === INT) ? INT : REAL;
    if (relation === "=") return this.equation(summands, limit, sort);

    return this.bound(this.linear(summands, 0, sort), relation, limit);
  }

  /** s = t as s ≤ t ∧ s ≥ t. */
  asBounds({ args: [left, right] }: Term): Term {
    if (right.op === "number") {
      const limit = valueOfNumber(right);
      return this.both(this.bound(left, "<=", limit), this.bound(left, ">=", limit));
    }
    const difference = new LinearSum().add(left).add(right, -1);
    return this.both(this.compare(difference, "<="), this.compare(difference, ">="));
  }

  /** Precondition: the left side is that of a comparison in normal form. */
  private bound(left: Term, relation: Relation, limit: Exact): Term {
    const { sort } = left;
    const isAboutAtMost = relation === "<=" || relation === ">";
    if (sort === INT) {
      const most = isAboutAtMost ? floor(limit) : subtract(ceiling(limit), 1);
      const atom = this.table.build("<=", [left, this.number(most, INT)]);
      return relation[0] === "<" ? atom : this.not(atom);
    }
    const atom = this.table.build(isAboutAtMost ? "<=" : ">=", [left, this.number(limit, REAL)]);
    return relation.length === 2 ? atom : this.not(atom);
  }

  /** The same operator over arguments in normal form. Precondition: it is no junction, sum or comparison. */
  withArgs(term: Term, args: Term[]): Term {
    const first = args[0];
    switch (term.op) {
      case "=":
        return this.equal(first, args[1]);
      case "xor":
        return this.not(this.iff(first, args[1]));
      case "ite":
        return this.ite(first, args[1], args[2]);
      case "abs":
        return this.ite(
          this.compare(new LinearSum().add(first), ">="),
          first,
          this.sum(new LinearSum().add(first, -1), first.sort),
        );
      case "div":
        return this.quotient(first, args[1]);
      case "mod":
        return this.sum(this.remainder(first, args[1], this.quotient(first, args[1])), INT);
      case "to_int":
        if (first.op === "number") return this.number(floor(valueOfNumber(first)), INT);
        return first.op === "to_real" ? first.args[0] : this.table.withArgs(term, args);
      case READ:
        return shortRead(this.table, first, args[1], (left, right) => this.areOffset(left, right));
      case WRITE:
        return shortWrite(this.table, first, args[1], args[2]);
      default:
        return this.table.withArgs(term, args);
    }
  }

  remainder(dividend: Term, divisor: Term, quotient: Term): LinearSum {
    return new LinearSum().add(dividend).add(quotient, negate(valueOfNumber(divisor)));
  }

  private quotient(dividend: Term, divisor: Term): Term {
    if (dividend.op !== "number") return this.table.build("div", [dividend, divisor]);
    const by = valueOfNumber(divisor);
    const times = floor(divide(valueOfNumber(dividend), absolute(by)));
    return this.number(isNegative(by) ? negate(times) : times, INT);
  }

  /** Whether two terms differ by a number, as i + 1 does from i. */
  private areOffset(left: Term, right: Term): boolean {
    return isNumeric(left.sort) && new LinearSum().add(left).add(right, -1).summands().length === 0;
  }

  private equation(summands: readonly Monomial[], limit: Exact, sort: Sort): Term {
    if (sort === INT && !isWhole(limit)) return this.false;
    // Congruence closure can use x = y, and not x − y = 0.
    const sides =
      limit === 0 && isDifference(summands)
        ? summands.map(({ variable }) => this.inSort(variable, sort))
        : [this.linear(summands, 0, sort), this.number(limit, sort)];
    return this.table.build("=", sides);
  }

  private linear(summands: readonly Monomial[], constant: Exact, sort: Sort): Term {
    const { table } = this;
    if (constant === 0 && isDifference(summands))
      return table.build("-", [
        this.inSort(summands[0].variable, sort),
        this.inSort(summands[1].variable, sort),
      ]);
    const args = summands.map(({ variable, coefficient }) =>
      coefficient === 1
        ? this.inSort(variable, sort)
        : table.build("*", [this.number(coefficient, sort), this.inSort(variable, sort)]),
    );
    if (constant !== 0 || args.length === 0) args.push(this.number(constant, sort));
    return args.length === 1 ? args[0] : table.build("+", args);
  }

  private inSort(variable: Term, sort: Sort): Term {
    return variable.sort === sort ? variable : this.table.build("to_real", [variable]);
  }
}

const hasUnitCoefficient = ({ coefficient }: Monomial): boolean => coefficient === 1 || coefficient === -1;

const isDifference = (summands: readonly Monomial[]): boolean =>
  summands.length === 2 && summands[0].coefficient === 1 && summands[1].coefficient === -1;
