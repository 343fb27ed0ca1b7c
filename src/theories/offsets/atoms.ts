import type { Atom } from "../../logic/clause.ts";
import { type Linear, linearOf } from "../../logic/linear.ts";
import { ONE, type Rational } from "../../logic/number.ts";
import type { Problem } from "../../logic/problem.ts";
import { definitionOf } from "../../logic/sort.ts";
import { BOOL, isConstant, REAL, subtermsOf, type Term } from "../../logic/term.ts";

/** An uninterpreted term, or null for the origin: a number k is origin + k, false is 0 and true is 1. */
export type Base = Term | null;

/** base + offset. */
export interface Shifted {
  readonly base: Base;
  readonly offset: bigint;
}

/** left = right + offset. */
export interface OffsetEquation {
  readonly left: Base;
  readonly right: Base;
  readonly offset: bigint;
}

const wholeOf = ({ s, n }: Rational): bigint => s * n;

function equationFrom({ coefficients, constant }: Linear): OffsetEquation | undefined {
  const withCoefficient = (value: number): Base =>
    [...coefficients].find(([, coefficient]) => coefficient.equals(value))?.[0] ?? null;
  const [left, right] = [withCoefficient(1), withCoefficient(-1)];
  if (coefficients.size > Number(left !== null) + Number(right !== null)) return undefined;
  return { left, right, offset: -wholeOf(constant) };
}

/** The term as t + k, if it can be written so. */
export function shiftedOf(term: Term): Shifted | undefined {
  if (term.op === "apply") return { base: term, offset: 0n };
  const equation = equationFrom(linearOf([term, ONE]));
  return equation?.right === null ? { base: equation.left, offset: -equation.offset } : undefined;
}

/** What the atom says when it is true. So s − t = k is read as s = t + k, and a predicate p = 1. */
export function equationOf(atom: Term): OffsetEquation | undefined {
  if (atom.op === "apply") return { left: atom, right: null, offset: 1n };
  if (atom.op !== "=") return undefined;
  return equationFrom(linearOf([atom.args[0], ONE], [atom.args[1], ONE.neg()]));
}

const OPERATORS: ReadonlySet<Term["op"]> = new Set(["apply", "=", "number", "+", "-", "*"]);

function fits({ op, sort, args }: Term): boolean {
  if (!OPERATORS.has(op) || sort === REAL || definitionOf(sort)) return false;
  // A Bool argument has just two values, which would take case splits.
  return args.every((arg) => arg.sort !== BOOL && (op !== "apply" || shiftedOf(arg)));
}

/** Whether every atom is propositional, an equation s = t + k or a predicate, with arguments t + k. */
export function hasOnlyOffsets({ atoms }: Problem): boolean {
  const all = [...atoms.values()];
  return subtermsOf(all).every(fits) && all.every(equationOf);
}

/** The atoms among these that mean something to the theory. */
export function theoryAtomsAmong({ atoms }: Problem, candidates: Iterable<Atom>): Map<Atom, Term> {
  const found = new Map<Atom, Term>();
  for (const atom of candidates) {
    const term = atoms.get(atom);
    if (term && !isConstant(term)) found.set(atom, term);
  }
  return found;
}
