import type { Bound, Bounds } from "./bounds.ts";
import {
  absolute,
  add,
  compare,
  contentOf,
  divide,
  type Exact,
  isWhole,
  multiply,
  nearest,
  negate,
} from "./exact.ts";
import { addInto, type Sum, type Variable } from "./sum.ts";
import type { Variables } from "./variables.ts";
import type { Whole } from "./whole.ts";

/** Fixed variables. Σ weight·(variable − value) has integer coefficients whose gcd does not divide its constant. */
export type Indivisibility = readonly { readonly bounds: readonly [Bound, Bound]; readonly weight: Exact }[];

/** A term's variable, or a new integer that stands for a sum of those. */
export type Parameter = number;

/** Σ coefficient·parameter + constant */
export interface ParametricSum {
  readonly coefficients: Map<Parameter, Exact>;
  constant: Exact;
  /** The multiples of the fixed variables' equations that have been added to it. */
  readonly sources: Map<Variable, Exact>;
}

function addExpression(
  target: ParametricSum,
  factor: Exact,
  { coefficients, constant, sources }: ParametricSum,
): void {
  addInto(target.coefficients, factor, coefficients);
  addInto(target.sources, factor, sources);
  target.constant = add(target.constant, multiply(factor, constant));
}

/**
 * All solutions of some equations, as the values of free parameters: Griggio's elimination. An integer is only
 * eliminated when its coefficient is the gcd. Until then, changes of variable run Euclid's algorithm.
 */
export class Solutions {
  /** An expression that equals 0, and the order in which it was found. It holds no parameter eliminated before. */
  private readonly eliminated = new Map<
    Parameter,
    { readonly zero: ParametricSum; readonly order: number }
  >();
  private readonly sums: Sum[];
  private readonly integers: readonly boolean[];

  constructor({ sums, isInteger }: Variables) {
    this.sums = [...sums];
    this.integers = [...isInteger];
  }

  isInteger(parameter: Parameter): boolean {
    return parameter >= this.integers.length || this.integers[parameter];
  }

  /** What the parameter is in the variables of terms. */
  sumOf(parameter: Parameter): Sum {
    return this.sums[parameter];
  }

  /** The sum in free parameters. */
  express(sum: Sum): ParametricSum {
    const expression: ParametricSum = { coefficients: new Map(sum), constant: 0, sources: new Map() };
    for (;;) {
      let oldest: Parameter | undefined;
      let oldestOrder = this.eliminated.size;
      for (const parameter of expression.coefficients.keys()) {
        const order = this.eliminated.get(parameter)?.order ?? oldestOrder;
        if (order < oldestOrder) [oldest, oldestOrder] = [parameter, order];
      }
      if (oldest === undefined) return expression;
      this.substitute(expression, oldest);
    }
  }

  /** Adds variable = value. Returns the weights of equations that have no integer solution, if there are such. */
  fix(variable: Variable, value: Exact): ReadonlyMap<Variable, Exact> | undefined {
    const zero = this.express(this.sums[variable]);
    zero.constant = add(zero.constant, negate(value));
    zero.sources.set(variable, 1);
    if (zero.coefficients.size === 0) return undefined;
    const real = [...zero.coefficients.keys()].find((parameter) => !this.isInteger(parameter));
    if (real !== undefined) {
      this.eliminate(real, zero);
      return undefined;
    }
    const common = contentOf(zero.coefficients.values());
    if (!isWhole(divide(zero.constant, common))) return zero.sources;
    for (;;) {
      const [parameter, least] = [...zero.coefficients].reduce((best, each) =>
        compare(absolute(each[1]), absolute(best[1])) < 0 ? each : best,
      );
      if (compare(absolute(least), common) === 0) {
        this.eliminate(parameter, zero);
        return undefined;
      }
      this.changeVariable(parameter, least, zero);
    }
  }

  /** Replaces the parameter, so that the equation's other coefficients become remainders of its own. */
  private changeVariable(parameter: Parameter, coefficient: Exact, equation: ParametricSum): void {
    const sum = new Map<Variable, Whole>();
    const coefficients = new Map<Parameter, Exact>([[this.sums.length, -1]]);
    for (const [other, each] of equation.coefficients) {
      const quotient = nearest(divide(each, coefficient));
      if (quotient === 0) continue;
      coefficients.set(other, quotient);
      addInto(sum, quotient, this.sums[other]);
    }
    this.sums.push(sum);
    this.eliminate(parameter, { coefficients, constant: 0, sources: new Map() });
    this.substitute(equation, parameter);
  }

  private eliminate(parameter: Parameter, zero: ParametricSum): void {
    this.eliminated.set(parameter, { zero, order: this.eliminated.size });
  }

  private substitute(expression: ParametricSum, parameter: Parameter): void {
    const zero = this.eliminated.get(parameter)?.zero as ParametricSum;
    const [own, other] = [expression, zero].map(({ coefficients }) => coefficients.get(parameter) as Exact);
    addExpression(expression, negate(divide(own, other)), zero);
  }
}

/** Solves the equations of the fixed variables. Precondition: they have a solution over the reals. */
export function solveEquations(
  bounds: Bounds,
  variables: Variables,
): { readonly solutions: Solutions; readonly indivisibility?: Indivisibility } {
  const solutions = new Solutions(variables);
  const fixed = variables.sums.flatMap((_, variable) => bounds.fixing(variable)?.[0] ?? []);
  // Short equations first keep the others short.
  fixed.sort((a, b) => variables.sums[a.variable].size - variables.sums[b.variable].size);
  for (const { variable, value } of fixed) {
    const weights = solutions.fix(variable, value.real);
    if (!weights) continue;
    const indivisibility = [...weights].map(([source, weight]) => ({
      bounds: bounds.fixing(source) as [Bound, Bound],
      weight,
    }));
    return { solutions, indivisibility };
  }
  return { solutions };
}
