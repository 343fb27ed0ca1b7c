import { atomOf, type Clause, type Literal } from "../../logic/clause.ts";
import { type Bound, type BoundSide, LOWER, UPPER } from "./bounds.ts";
import type { ArithmeticCertificate, LinearEquation, Summand } from "./certificate.ts";
import type { Comparison } from "./comparison.ts";
import { type Indivisibility, solveEquations } from "./diophantine.ts";
import {
  absolute,
  contentOf,
  divide,
  type Exact,
  isNegative,
  isWhole,
  multiply,
  negate,
  toNumeral,
} from "./exact.ts";
import { Simplex } from "./simplex.ts";
import { boundsFor, isEquality, Variables } from "./variables.ts";

/** The clause's negation: its literals that are comparisons. */
type Assumed = ReadonlyMap<Literal, Comparison>;

/** Refutes the clause's negation by one linear program, by one disequality on top of it, or by divisibility. */
export function certify(
  comparisonOf: (literal: Literal) => Comparison | undefined,
  clause: Clause,
): ArithmeticCertificate | undefined {
  const simplex = new Simplex();
  const variables = new Variables(simplex);
  const assumed = new Map<Literal, Comparison>();
  const disequalities = new Map<Literal, Comparison>();
  for (const negated of clause) {
    const literal = -negated;
    const comparison = comparisonOf(literal);
    if (!comparison) continue;
    assumed.set(literal, comparison);
    const meaning = variables.meaningOf(atomOf(literal), comparison);
    if (meaning.truth === literal < 0) return againstItself(literal, comparison);
    if (literal < 0 && isEquality(meaning)) disequalities.set(literal, comparison);
    if (!boundsFor(meaning, literal).every((bound) => simplex.assert(bound)))
      return { kind: "farkas", summands: summandsOf(simplex, assumed) };
  }
  if (!simplex.check()) return { kind: "farkas", summands: summandsOf(simplex, assumed) };

  for (const [literal, comparison] of disequalities) {
    const refute = (side: BoundSide): Summand[] | undefined => {
      const size = simplex.bounds.trail.length;
      const holds = simplex.assert(variables.boundOf(literal, comparison, side, true)) && simplex.check();
      simplex.bounds.shrinkTo(size);
      return holds ? undefined : summandsOf(simplex, assumed);
    };
    const isMirrored = isNegative(comparison.factor);
    const below = refute(isMirrored ? LOWER : UPPER);
    const above = below && refute(isMirrored ? UPPER : LOWER);
    if (below && above) return { kind: "disequality", literal, below, above };
  }

  const { indivisibility } = solveEquations(simplex.bounds, variables);
  return indivisibility && { kind: "gcd", equations: equationsOf(indivisibility, assumed) };
}

/** For a literal that is false whatever the variables are. */
function againstItself(literal: Literal, { form, side, limit }: Comparison): ArithmeticCertificate {
  const once = [{ literal, weight: "1" }];
  if (side !== undefined) return { kind: "farkas", summands: once };
  if (literal < 0) return { kind: "disequality", literal, below: once, above: once };
  if (form.coefficients.size > 0) return { kind: "gcd", equations: once };
  return { kind: "farkas", summands: [{ literal, weight: isNegative(limit) ? "1" : "-1" }] };
}

/** The premise of a bound's literal is scale·(variable − value). */
interface Premise {
  readonly literal: Literal;
  readonly scale: Exact;
  readonly isRounded: boolean;
}

function premiseFor({ literal, side }: Bound, assumed: Assumed): Premise {
  const { form, limit, factor, isStrict, side: written } = assumed.get(literal) as Comparison;
  if (written === undefined && literal > 0) return { literal, scale: factor, isRounded: false };
  const isRounded = form.isInteger && (isStrict === literal > 0 || !isWhole(limit));
  return { literal, scale: isRounded ? side : multiply(side, absolute(factor)), isRounded };
}

function summandOf({ literal, isRounded }: Premise, weight: Exact): Summand {
  return { literal, weight: toNumeral(weight), ...(isRounded && { rounded: true }) };
}

/** Gives Σ weight·(variable − value), scaled so that the premises have coprime integer weights. */
function weighted(parts: readonly (readonly [Premise, Exact])[]): Summand[] {
  const weights = parts.map(([{ scale }, weight]) => divide(weight, scale));
  const content = contentOf(weights);
  return parts.map(([premise], i) => summandOf(premise, divide(weights[i], content)));
}

const summandsOf = ({ infeasibility }: Simplex, assumed: Assumed): Summand[] =>
  weighted(
    infeasibility.map(({ bound, weight }) => [premiseFor(bound, assumed), multiply(bound.side, weight)]),
  );

function equationsOf(indivisibility: Indivisibility, assumed: Assumed): LinearEquation[] {
  const premises = indivisibility.map(({ bounds }) => {
    const equality = bounds.find(({ literal }) => assumed.get(literal)?.side === undefined);
    return (equality ? [equality] : bounds).map((bound) => premiseFor(bound, assumed));
  });
  return weighted(premises.map(([first], i) => [first, indivisibility[i].weight])).map((summand, i) => {
    const [first, second] = premises[i];
    return second
      ? { ...summand, opposite: summandOf(second, negate(divide(first.scale, second.scale))) }
      : summand;
  });
}
