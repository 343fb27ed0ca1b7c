import type { Clause, Literal } from "../../logic/clause.ts";
import { fieldsOf } from "../../logic/fields.ts";
import { constraintOf, isComparison } from "../../logic/linear.ts";
import { isInteger, ONE, type Rational, signOf, ZERO } from "../../logic/number.ts";
import type { Problem } from "../../logic/problem.ts";
import { INT, type Term } from "../../logic/term.ts";

/** Σ coefficient·variable ≤ limit, or < if it is strict. */
interface Inequality {
  readonly summands: readonly (readonly [Term, Rational])[];
  readonly limit: Rational;
  readonly isStrict: boolean;
}

/** Whether a `DifferenceCertificate` refutes the clause's negation. It shares no code with the solver. */
export function check(problem: Problem, clause: Clause, certificate: unknown): boolean {
  const { cycles, disequality } = fieldsOf(certificate);
  const assumed = new Set(clause.map((literal) => -literal));
  /** `openCase` is the side of the disequality that may be used. */
  const refutes = (cycle: unknown, openCase?: string): boolean => {
    if (!Array.isArray(cycle)) return false;
    const inequalities: Inequality[] = [];
    for (const premise of cycle) {
      const { literal, side } = fieldsOf(premise);
      if (typeof literal !== "number" || !assumed.has(literal)) return false;
      const atom = problem.atoms.get(Math.abs(literal));
      if (!atom || !isComparison(atom)) return false;
      if (atom.op === "=") {
        if (side !== "below" && side !== "above") return false;
        if (literal < 0 && (literal !== disequality || side !== openCase)) return false;
      } else if (side !== undefined) return false;
      inequalities.push(inequalityOf(atom, literal, side));
    }
    return addsUpToFalse(inequalities);
  };
  if (!Array.isArray(cycles)) return false;
  if (disequality === undefined) return cycles.length === 1 && refutes(cycles[0]);
  return cycles.length === 2 && refutes(cycles[0], "below") && refutes(cycles[1], "above");
}

function inequalityOf(atom: Term, literal: Literal, side: unknown): Inequality {
  const { sum, relation } = constraintOf(atom);
  const isReversed = relation === "=" ? side === "above" : literal < 0;
  const isStrict = (relation === "<") === literal > 0;
  const [first = ONE] = sum.coefficients.values();
  const divisor = isReversed ? first.abs().neg() : first.abs();
  const summands = [...sum.coefficients].map(
    ([variable, factor]) => [variable, factor.div(divisor)] as const,
  );
  const limit = sum.constant.div(divisor).neg();
  const isWhole = summands.every(([variable, factor]) => variable.sort === INT && isInteger(factor));
  if (!isWhole) return { summands, limit, isStrict };
  return { summands, limit: isStrict ? limit.ceil().sub(ONE) : limit.floor(), isStrict: false };
}

function addsUpToFalse(inequalities: readonly Inequality[]): boolean {
  const factors = new Map<Term, Rational>();
  let total = ZERO;
  for (const { summands, limit } of inequalities) {
    for (const [variable, factor] of summands)
      factors.set(variable, factor.add(factors.get(variable) ?? ZERO));
    total = total.add(limit);
  }
  if ([...factors.values()].some((factor) => signOf(factor) !== 0)) return false;
  return signOf(total) < 0 || (signOf(total) === 0 && inequalities.some(({ isStrict }) => isStrict));
}
