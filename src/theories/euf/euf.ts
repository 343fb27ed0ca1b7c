import type { Problem } from "../../logic/problem.ts";
import type { Theory } from "../theory.ts";
import { type EufAtoms, eufAtomsOf } from "./atoms.ts";
import { certify } from "./certify.ts";
import { check } from "./check.ts";
import { FastEufSolver, followingAtoms } from "./fast-solver.ts";
import { Rebuilding } from "./rebuilding.ts";
import { EufSolver } from "./solver.ts";

/** Equality with uninterpreted functions, or undefined if no atom of the problem needs it. */
export function eufTheory(problem: Problem): Theory | undefined {
  if (eufAtomsOf(problem).size === 0) return undefined;
  let inOrder: readonly number[] = [];
  return {
    id: "euf",
    name: "EUF",
    get atoms() {
      const atoms = eufAtomsOf(problem);
      if (inOrder.length < atoms.size) inOrder = [...atoms.keys()].sort((a, b) => a - b);
      return inOrder;
    },
    createSolver: () => growingSolver(problem, () => eufAtomsOf(problem)),
    createFastSolver: () => new FastEufSolver(problem, followingAtoms(problem)),
    addsAtoms: true,
    certify: (clause) => certify(eufAtomsOf(problem), clause),
    check: (clause, certificate) => check(problem, clause, certificate),
  };
}

/** A congruence closure for some of the problem's atoms. More may join them as the problem grows. */
export const growingSolver = (problem: Problem, atomsNow: () => EufAtoms): Rebuilding<EufSolver> =>
  new Rebuilding<EufSolver>(problem, (old) => {
    const atoms = atomsNow();
    return old?.atomCount === atoms.size ? old : new EufSolver(atoms);
  });
