import { atomOf, type Literal } from "../../../logic/clause.ts";
import type { Constraint, Linear } from "../../../logic/linear.ts";
import { ONE, type Rational, rationalOf } from "../../../logic/number.ts";
import type { Problem } from "../../../logic/problem.ts";
import type { ArithmeticCertificate, LinearEquation } from "../certificate.ts";
import { integerGcdOf, premiseOf, weightedSum } from "../premise.ts";
import { MIRRORED, printComparison, SIGNS, type Sign } from "./notation.ts";

type Atoms = Pick<Problem, "atoms">;
type Case = { readonly literal: Literal; readonly side: "below" | "above" };

export interface SumLine {
  readonly literal: Literal;
  /** What is multiplied, where that is not the literal as written. */
  readonly reading: string | undefined;
  readonly isRounded: boolean;
  /** The literal that bounds the same sum from the other side, and so makes an equation. */
  readonly opposite: Literal | undefined;
  /** Negative for ≥ and >, which it turns round. */
  readonly multiplier: Rational;
  /** `product sign 0` */
  readonly product: Linear;
  readonly sign: Sign;
}

export interface WeightedSum {
  /** For one side of a disequality: the comparison that stands for it. */
  readonly supposing: string | undefined;
  readonly lines: readonly SumLine[];
  /** `total sign 0` */
  readonly total: Linear;
  readonly sign: Sign;
  /** If variables are left: it divides their coefficients, and not the constant. */
  readonly divisor: Rational | undefined;
}

/** Precondition: the theory's `check` accepts the certificate. */
export function sumsOf(problem: Atoms, certificate: ArithmeticCertificate): WeightedSum[] {
  if (certificate.kind === "farkas") return [sumOf(problem, certificate.summands)];
  if (certificate.kind === "gcd") return [sumOf(problem, certificate.equations)];
  const { literal } = certificate;
  return (["below", "above"] as const).map((side) => sumOf(problem, certificate[side], { literal, side }));
}

function sumOf(problem: Atoms, summands: readonly LinearEquation[], inCase?: Case): WeightedSum {
  const lines = summands.map((summand) => lineOf(problem, summand, inCase));
  const total = weightedSum(lines.map(({ product }) => [product, ONE]));
  const sign = (["<", "≤"] as const).find((each) => lines.some((line) => line.sign === each)) ?? "=";
  const supposing = inCase && lineOf(problem, { literal: inCase.literal, weight: "1" }, inCase).reading;
  return { supposing, lines, total, sign, divisor: integerGcdOf(total) };
}

function lineOf(problem: Atoms, summand: LinearEquation, inCase?: Case): SumLine {
  const { literal, rounded, opposite } = summand;
  const side = literal === inCase?.literal ? inCase.side : undefined;
  const { sum, relation } = premiseOf(problem, summand, side) as Constraint;
  const sign = opposite ? "=" : SIGNS[relation];
  const op = problem.atoms.get(atomOf(literal))?.op;
  const isTurned = op === "=" ? side === "above" : (op === ">=" || op === ">") === literal > 0;
  const turn = isTurned ? ONE.neg() : ONE;
  const weight = rationalOf(summand.weight);
  const isRewritten = rounded || side || opposite;
  return {
    literal,
    reading: isRewritten && printComparison(weightedSum([[sum, turn]]), isTurned ? MIRRORED[sign] : sign),
    isRounded: rounded === true,
    opposite: opposite?.literal,
    multiplier: weight.mul(turn),
    product: weightedSum([[sum, weight]]),
    sign,
  };
}
