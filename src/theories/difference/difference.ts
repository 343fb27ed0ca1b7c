import type { Problem } from "../../logic/problem.ts";
import type { Theory } from "../theory.ts";
import { DifferenceAtoms } from "./atoms.ts";
import { certify } from "./certify.ts";
import { check } from "./check.ts";
import { FastDifferenceSolver } from "./fast-solver.ts";
import { DifferenceSolver } from "./solver.ts";
import { explainSplit } from "./splits.ts";

/** Difference logic over the integers or the reals, or undefined if the problem needs more or less. */
export function differenceTheory(problem: Problem): Theory | undefined {
  if (problem.solver === "simplex") return undefined;
  const atoms = new DifferenceAtoms(problem);
  if (atoms.hasForeign || atoms.all.length === 0) return undefined;
  const hasEqualities = atoms.all.some((atom) => problem.atoms.get(atom)?.op === "=");
  return {
    id: "difference",
    name: "difference logic",
    get atoms() {
      return atoms.all;
    },
    maySplit: hasEqualities,
    explainSplit: (clause) => explainSplit(problem, clause),
    createSolver: () => new DifferenceSolver(atoms),
    createFastSolver: () => new FastDifferenceSolver(atoms, !hasEqualities),
    certify: (clause) => certify(atoms, clause),
    check: (clause, certificate) => check(problem, clause, certificate),
  };
}
