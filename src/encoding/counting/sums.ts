import { constraintOf, isComparison } from "../../logic/linear.ts";
import { type Numeral, ONE, type Rational, ratio, rationalOf, signOf, ZERO } from "../../logic/number.ts";
import { isNumeric, subtermsOf, type Term, type TermTable } from "../../logic/term.ts";
import { liftComparisons } from "../lifting.ts";
import { ascending, type WeightedFormula } from "./count.ts";

/** An `ite` with more values than this is left to arithmetic. */
const MAX_VALUES = 256;

const isLinear = ({ op }: Term): boolean => op === "+" || op === "-" || op === "*" || op === "to_real";

/** The summands reach the bound, or with `isExact` they equal it. With `isNegated`, that is not so. */
export interface Count {
  /** The light ones first. The weights have no common divisor. */
  readonly summands: readonly WeightedFormula[];
  readonly bound: bigint;
  readonly isExact: boolean;
  readonly isNegated: boolean;
}

/** Finds the sums of choices. A choice is an `ite` whose branches are numbers or choices. */
export class Sums {
  /** Of numbers and choices, ascending. */
  private readonly values = new Map<Term, readonly Numeral[]>();
  /** How many choices a term adds up, where 2 stands for more too. */
  private readonly choiceCounts = new Map<Term, number>();

  constructor(private readonly table: TermTable) {}

  /** Precondition: the arguments have been visited. */
  visit(term: Term): void {
    const { values, choiceCounts } = this;
    if (term.op === "number") values.set(term, [term.name]);
    else if (isLinear(term)) {
      const choices = term.args.reduce((sum, arg) => sum + (choiceCounts.get(arg) ?? 0), 0);
      // A count of one formula is a sum too.
      if (choices > 0)
        choiceCounts.set(term, choices > 1 || (term.op === "+" && term.args.length === 1) ? 2 : 1);
    } else if (term.op === "ite" && isNumeric(term.sort)) {
      const [first, second] = term.args.slice(1).map((branch) => values.get(branch));
      const all = first && second && [...new Set([...first, ...second])];
      if (!all || all.length > MAX_VALUES) return;
      all.sort((a, b) => signOf(rationalOf(a).sub(rationalOf(b))));
      values.set(term, all);
      choiceCounts.set(term, 1);
    }
  }

  isSum(term: Term): boolean {
    return this.choiceCounts.get(term) === 2;
  }

  /** The least and the greatest value of each choice in a sum below the roots, as comparisons. */
  boundsBelow(roots: readonly Term[]): Term[] {
    const { table } = this;
    const parts = new Set(subtermsOf(roots).filter((term) => this.isSum(term)));
    for (const part of parts) if (isLinear(part)) for (const arg of part.args) parts.add(arg);
    return [...parts].flatMap((part) => {
      const values = part.op === "ite" && this.values.get(part);
      if (!values) return [];
      return [
        table.build(">=", [part, table.number(values[0], part.sort)]),
        table.build("<=", [part, table.number(values[values.length - 1], part.sort)]),
      ];
    });
  }

  /** Undefined unless the term compares a sum, and has no variables but choices. */
  countOf(term: Term): Count | undefined {
    if (!isComparison(term) || !term.args.some((side) => this.isSum(side))) return undefined;
    const { sum, relation } = constraintOf(term);
    if (![...sum.coefficients.keys()].every((variable) => this.values.has(variable))) return undefined;

    // A choice is its least value, plus the step to each further value that it reaches.
    let { constant } = sum;
    const steps: [Term, Rational][] = [];
    for (const [choice, coefficient] of sum.coefficients) {
      const values = this.values.get(choice) as readonly Numeral[];
      constant = constant.add(coefficient.mul(rationalOf(values[0])));
      for (let i = 1; i < values.length; i++) {
        const step = rationalOf(values[i]).sub(rationalOf(values[i - 1]));
        steps.push([this.reaches(choice, values[i]), coefficient.mul(step)]);
      }
    }
    const weights = new Map<Term, Rational>();
    const formulas = liftComparisons(
      this.table,
      steps.map(([formula]) => formula),
    );
    for (let [i, formula] of formulas.entries()) {
      let weight = steps[i][1];
      for (; formula.op === "not"; formula = formula.args[0])
        [constant, weight] = [constant.add(weight), weight.neg()];
      if (formula.op === "true") constant = constant.add(weight);
      else if (formula.op !== "false") weights.set(formula, weight.add(weights.get(formula) ?? ZERO));
    }
    return this.normalised(
      [...weights].filter(([, weight]) => signOf(weight) !== 0),
      constant.neg(),
      relation,
    );
  }

  private reaches(choice: Term, value: Numeral): Term {
    const { table } = this;
    const [condition, ifTrue, ifFalse] = choice.args;
    if (ifTrue.op !== "number" || ifFalse.op !== "number")
      return table.build(">=", [choice, table.number(value, choice.sort)]);
    return ifTrue.name === value ? condition : table.build("not", [condition]);
  }

  /** The first formula keeps its sign, so that all comparisons of one sum share their atoms. */
  private normalised(weights: readonly [Term, Rational][], limit: Rational, relation: string): Count {
    const divisor = weights.reduce((gcd, [, weight]) => gcd.gcd(weight), weights[0]?.[1].abs() ?? ONE);
    const isFlipped = weights.length > 0 && signOf(weights[0][1]) < 0;
    const unit = isFlipped ? divisor.neg() : divisor;
    let bound = limit.div(unit);
    const summands = weights.map(([formula, given]): WeightedFormula => {
      const { s, n } = given.div(unit);
      if (s > 0n) return { formula, weight: n };
      bound = bound.add(ratio(n));
      return { formula: this.table.build("not", [formula]), weight: n };
    });
    summands.sort((a, b) => ascending(a.weight, b.weight));
    const whole = ({ s, n }: Rational): bigint => s * n;
    // No sum of weights is negative, so −1 stands for any value that is never taken.
    if (relation === "=")
      return { summands, bound: bound.d === 1n ? whole(bound) : -1n, isExact: true, isNegated: false };
    const mustExceed = isFlipped === (relation === "<");
    const least = mustExceed ? whole(bound.floor()) + 1n : whole(bound.ceil());
    return { summands, bound: least, isExact: false, isNegated: !isFlipped };
  }
}
