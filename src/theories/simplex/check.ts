import type { Clause, Literal } from "../../logic/clause.ts";
import { fieldsOf } from "../../logic/fields.ts";
import type { Constraint, Linear } from "../../logic/linear.ts";
import { isInteger, isNumeral, ONE, type Rational, rationalOf, signOf } from "../../logic/number.ts";
import type { Problem } from "../../logic/problem.ts";
import { integerGcdOf, premiseOf, weightedSum } from "./premise.ts";

interface Weighted extends Constraint {
  readonly weight: Rational;
}

/** Reads a summand, if it is well formed and its literal is assumed. */
type Reader = (summand: unknown) => Weighted | undefined;

/** Whether the certificate refutes the clause's negation. It shares no code with the solver, nor its numbers. */
export function check(problem: Pick<Problem, "atoms">, clause: Clause, certificate: unknown): boolean {
  const assumed = new Set<unknown>(clause.map((literal) => -literal));
  const { kind, summands, literal: disequality, below, above, equations } = fieldsOf(certificate);

  const read = (summand: unknown, inCase?: "below" | "above"): Weighted | undefined => {
    const { literal, weight, rounded } = fieldsOf(summand);
    if (!assumed.has(literal) || !isNumeral(weight) || (rounded !== undefined && rounded !== true))
      return undefined;
    const disequalityAs = literal === disequality ? inCase : undefined;
    const premise = premiseOf(problem, { literal: literal as Literal, rounded }, disequalityAs);
    return premise && { ...premise, weight: rationalOf(weight) };
  };

  if (kind === "farkas") return isContradiction(summands, read);
  if (kind === "gcd") return hasNoIntegerSolution(equations, read);
  return (
    kind === "disequality" &&
    isContradiction(below, (summand) => read(summand, "below")) &&
    isContradiction(above, (summand) => read(summand, "above"))
  );
}

function readAll(list: unknown, read: Reader): Weighted[] | undefined {
  if (!Array.isArray(list)) return undefined;
  const parts = Array.from(list, (each) => read(each));
  return parts.every((part) => part !== undefined) ? parts : undefined;
}

const totalOf = (parts: readonly Weighted[]): Linear =>
  weightedSum(parts.map(({ sum, weight }) => [sum, weight]));

function isContradiction(summands: unknown, read: Reader): boolean {
  const parts = readAll(summands, read);
  if (!parts?.every(({ relation, weight }) => relation === "=" || signOf(weight) > 0)) return false;
  const { coefficients, constant } = totalOf(parts);
  const isStrict = parts.some(({ relation }) => relation === "<");
  return coefficients.size === 0 && signOf(constant) >= (isStrict ? 0 : 1);
}

function hasNoIntegerSolution(equations: unknown, read: Reader): boolean {
  const parts = readAll(equations, (equation) => readEquation(equation, read));
  if (!parts) return false;
  const total = totalOf(parts);
  const common = integerGcdOf(total);
  return common !== undefined && !isInteger(total.constant.div(common));
}

function readEquation(equation: unknown, read: Reader): Weighted | undefined {
  const first = read(equation);
  if (!first || first.relation === "=") return first;
  const opposite = read(fieldsOf(equation).opposite);
  if (!opposite || signOf(opposite.weight) <= 0) return undefined;
  const { coefficients, constant } = totalOf([{ ...first, weight: ONE }, opposite]);
  return coefficients.size === 0 && signOf(constant) === 0 ? first : undefined;
}
