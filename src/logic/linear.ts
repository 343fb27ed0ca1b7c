import { ONE, type Rational, rationalOf, signOf, ZERO } from "./number.ts";
import { isNumeric, type Term } from "./term.ts";

/** Σ cᵢ·xᵢ + constant. A variable is any term that is not a number, sum, difference or multiple. */
export interface Linear {
  /** In order of id, and none is zero. */
  readonly coefficients: ReadonlyMap<Term, Rational>;
  readonly constant: Rational;
}

/** `sum` stands in `relation` to 0. */
export interface Constraint {
  readonly sum: Linear;
  readonly relation: "<=" | "<" | "=";
}

const LINEAR_OPS: ReadonlySet<Term["op"]> = new Set(["+", "-", "*", "to_real"]);

/** Σ weight·term. It visits a shared subterm once, by handing weights down from the parents. */
export function linearOf(...weighted: readonly (readonly [Term, Rational])[]): Linear {
  const weights = new Map<Term, Rational>();
  const give = (term: Term, weight: Rational): unknown =>
    weights.set(term, weights.get(term)?.add(weight) ?? weight);
  for (const [term, weight] of weighted) give(term, weight);
  const reached = new Set(weights.keys());
  for (const term of reached) if (LINEAR_OPS.has(term.op)) for (const arg of term.args) reached.add(arg);

  const coefficients: [Term, Rational][] = [];
  let constant = ZERO;
  for (const term of [...reached].sort((a, b) => b.id - a.id)) {
    const weight = weights.get(term);
    if (!weight || signOf(weight) === 0) continue;
    const { op, args } = term;
    if (op === "number") constant = constant.add(weight.mul(rationalOf(term.name)));
    else if (op === "*") give(args[1], weight.mul(rationalOf(args[0].name)));
    else if (!LINEAR_OPS.has(op)) coefficients.push([term, weight]);
    else
      for (const [i, arg] of args.entries())
        give(arg, op === "-" && (i > 0 || args.length === 1) ? weight.neg() : weight);
  }
  return { coefficients: new Map(coefficients.reverse()), constant };
}

export const isComparison = ({ op, args }: Term): boolean =>
  op === "<=" || op === "<" || op === ">=" || op === ">" || (op === "=" && isNumeric(args[0].sort));

/** Precondition: `isComparison(atom)`. */
export function constraintOf({ op, args: [left, right] }: Term): Constraint {
  const sign = op === ">=" || op === ">" ? ONE.neg() : ONE;
  const relation = op === "=" ? "=" : op === "<" || op === ">" ? "<" : "<=";
  return { sum: linearOf([left, sign], [right, sign.neg()]), relation };
}
