import { isComparison } from "../../logic/linear.ts";
import type { Problem } from "../../logic/problem.ts";
import { INT, isConstant, subtermsOf, type Term } from "../../logic/term.ts";
import type { Theory } from "../theory.ts";
import { ArithmeticAtoms } from "./atoms.ts";
import { certify } from "./certify.ts";
import { check } from "./check.ts";
import { FastArithmeticSolver } from "./fast/solver.ts";
import { ArithmeticSolver } from "./solver.ts";
import { explainSplit } from "./words.ts";

const LINEAR_OPS: ReadonlySet<Term["op"]> = new Set(["number", "+", "-", "*", "to_real"]);

/** Linear arithmetic over reals and integers, or undefined unless the problem is about that alone. */
export function arithmeticTheory(problem: Problem): Theory | undefined {
  const all = [...problem.atoms.values()];
  const comparisons = all.filter(isComparison);
  if (comparisons.length === 0) return undefined;
  if (!all.every((atom) => isComparison(atom) || isConstant(atom))) return undefined;
  const terms = subtermsOf(comparisons.flatMap(({ args }) => args));
  if (!terms.every((term) => isConstant(term) || LINEAR_OPS.has(term.op))) return undefined;

  const atoms = new ArithmeticAtoms(problem);
  const maySplit =
    comparisons.some(({ op }) => op === "=") || terms.some((term) => isConstant(term) && term.sort === INT);
  return {
    id: "simplex",
    name: "linear arithmetic",
    get atoms() {
      return atoms.all;
    },
    maySplit,
    explainSplit: (clause) => explainSplit(atoms, clause),
    createSolver: () => new ArithmeticSolver(atoms),
    createFastSolver: () => new FastArithmeticSolver(atoms),
    certify: (clause) => certify((literal) => atoms.comparisonOf(literal), clause),
    check: (clause, certificate) => check(problem, clause, certificate),
  };
}
