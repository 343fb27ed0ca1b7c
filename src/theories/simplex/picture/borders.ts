import { atomOf, type Clause, type Literal } from "../../../logic/clause.ts";
import { isComparison, type Linear } from "../../../logic/linear.ts";
import { ONE, type Rational, signOf, ZERO } from "../../../logic/number.ts";
import { printLiteral } from "../../../logic/print.ts";
import type { Problem } from "../../../logic/problem.ts";
import type { Term } from "../../../logic/term.ts";
import { premiseOf, weightedSum } from "../premise.ts";
import { MIRRORED, printComparison, SIGNS, type Sign } from "./notation.ts";
import { variablesOf } from "./view-model.ts";

type Atoms = Pick<Problem, "atoms">;

const MAX_LABEL_LENGTH = 32;

/** a·x + b·y + c sign 0, where the sign is never > or ≥. */
export interface Border {
  readonly a: Rational;
  readonly b: Rational;
  readonly c: Rational;
  readonly sign: Sign;
  readonly literal: Literal;
  readonly text: string;
}

/** The problem's variables, if they are few enough to draw. */
export function axesOf({ atoms }: Atoms): Term[] | undefined {
  const axes = new Set<Term>();
  for (const atom of atoms.values()) {
    if (isComparison(atom)) for (const term of variablesOf(atom)) axes.add(term);
    if (axes.size > 2) return undefined;
  }
  return axes.size > 0 ? [...axes].sort((a, b) => a.id - b.id) : undefined;
}

/** Over integers a border is rounded, as the simplex rounds its bound. None without variables. */
export function bordersOf(problem: Atoms, axes: readonly Term[], literals: readonly Literal[]): Border[] {
  return literals.flatMap((literal) => {
    const written = premiseOf(problem, { literal });
    const premise = premiseOf(problem, { literal, rounded: true }) ?? written;
    const sum = (premise ?? premiseOf(problem, { literal: atomOf(literal) }))?.sum;
    if (!sum || sum.coefficients.size === 0) return [];
    const sign = premise ? SIGNS[premise.relation] : "≠";
    const [a, b = ZERO] = axes.map((axis) => sum.coefficients.get(axis) ?? ZERO);
    const isRounded = written && textOf(written.sum, SIGNS[written.relation]) !== textOf(sum, sign);
    const text = isRounded ? textOf(sum, sign) : printLiteral(problem, literal, MAX_LABEL_LENGTH);
    return [{ a, b, c: sum.constant, sign, literal, text }];
  });
}

function textOf(sum: Linear, sign: Sign): string {
  return [...sum.coefficients.values()].some((each) => signOf(each) > 0)
    ? printComparison(sum, sign)
    : printComparison(weightedSum([[sum, ONE.neg()]]), MIRRORED[sign]);
}

/** The two cases of a clause s ≤ k ∨ s ≥ k + 1. */
export type Split = readonly [Border, Border];

export function splitOf(problem: Atoms, axes: readonly Term[], clause: Clause): Split | undefined {
  if (clause.length !== 2 || !clause.every((literal) => premiseOf(problem, { literal, rounded: true })))
    return undefined;
  const [one, other] = bordersOf(problem, axes, clause);
  const areOpposite = one.a.equals(other.a.neg()) && one.b.equals(other.b.neg());
  return areOpposite && one.c.add(other.c).equals(ONE) ? [one, other] : undefined;
}
