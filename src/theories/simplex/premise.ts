import { atomOf } from "../../logic/clause.ts";
import { type Constraint, constraintOf, isComparison, type Linear } from "../../logic/linear.ts";
import { ONE, type Rational, signOf, ZERO } from "../../logic/number.ts";
import type { Problem } from "../../logic/problem.ts";
import { INT, type Term } from "../../logic/term.ts";
import type { Summand } from "./certificate.ts";

/** Σ weight·sum */
export function weightedSum(parts: readonly (readonly [Linear, Rational])[]): Linear {
  const totals = new Map<Term, Rational>();
  let constant = ZERO;
  for (const [sum, weight] of parts) {
    constant = constant.add(weight.mul(sum.constant));
    for (const [term, each] of sum.coefficients)
      totals.set(term, weight.mul(each).add(totals.get(term) ?? ZERO));
  }
  const left = [...totals].filter(([, total]) => signOf(total) !== 0).sort(([a], [b]) => a.id - b.id);
  return { coefficients: new Map(left), constant };
}

/** The gcd of the coefficients, if there are variables and all are integers. */
export function integerGcdOf({ coefficients }: Linear): Rational | undefined {
  if (coefficients.size === 0 || [...coefficients.keys()].some((term) => term.sort !== INT)) return undefined;
  return [...coefficients.values()].reduce((common, each) => common.gcd(each), ZERO);
}

const minus = (sum: Linear): Linear => weightedSum([[sum, ONE.neg()]]);

/**
 * What a summand says before it is weighted, or undefined if it says nothing that can be added up.
 * A disequality needs to be told which of its two cases it stands for.
 */
export function premiseOf(
  { atoms }: Pick<Problem, "atoms">,
  { literal, rounded }: Pick<Summand, "literal" | "rounded">,
  disequalityAs?: "below" | "above",
): Constraint | undefined {
  const atom = atoms.get(atomOf(literal));
  if (!atom || !isComparison(atom)) return undefined;
  const premise = literal > 0 ? constraintOf(atom) : negationOf(constraintOf(atom), disequalityAs);
  return premise && rounded ? roundingOf(premise) : premise;
}

function negationOf(
  { sum, relation }: Constraint,
  disequalityAs?: "below" | "above",
): Constraint | undefined {
  if (relation !== "=") return { sum: minus(sum), relation: relation === "<" ? "<=" : "<" };
  return disequalityAs && { sum: disequalityAs === "below" ? sum : minus(sum), relation: "<" };
}

function roundingOf({ sum, relation }: Constraint): Constraint | undefined {
  const common = integerGcdOf(sum);
  if (!common || relation === "=") return undefined;
  const { coefficients, constant } = weightedSum([[sum, common.inverse()]]);
  const rounded = relation === "<" ? constant.floor().add(ONE) : constant.ceil();
  return { sum: { coefficients, constant: rounded }, relation: "<=" };
}
