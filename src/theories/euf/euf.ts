import type { Problem } from "../../logic/problem.ts";
import type { Theory } from "../theory.ts";
import { eufAtomsOf } from "./atoms.ts";
import { certify } from "./certify.ts";
import { check } from "./check.ts";
import { EufSolver } from "./solver.ts";

/** Equality with uninterpreted functions, or undefined if no atom of the problem needs it. */
export function eufTheory(problem: Problem): Theory | undefined {
  const atoms = eufAtomsOf(problem);
  if (atoms.size === 0) return undefined;
  return {
    name: "EUF",
    atoms: [...atoms.keys()].sort((a, b) => a - b),
    createSolver: () => new EufSolver(atoms),
    certify: (clause) => certify(atoms, clause),
    check: (clause, certificate) => check(problem, clause, certificate),
  };
}
