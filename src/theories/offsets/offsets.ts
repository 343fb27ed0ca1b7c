import type { Atom } from "../../logic/clause.ts";
import type { Problem } from "../../logic/problem.ts";
import type { Term } from "../../logic/term.ts";
import { FastCombinedSolver } from "../combination/fast-solver.ts";
import { Rebuilding } from "../euf/rebuilding.ts";
import type { Theory } from "../theory.ts";
import { hasOnlyOffsets, theoryAtomsAmong } from "./atoms.ts";
import { certify } from "./certify.ts";
import { check } from "./check.ts";
import { OffsetSolver } from "./solver.ts";

/** Congruence closure with integer offsets, or undefined if the problem needs more, such as an inequality. */
export function offsetTheory(problem: Problem): Theory | undefined {
  if (!hasOnlyOffsets(problem)) return undefined;
  let known = { atomCount: 0, inOrder: [] as Atom[], terms: new Map<Atom, Term>() };
  const now = (): typeof known => {
    if (known.atomCount === problem.atomCount) return known;
    const terms = theoryAtomsAmong(
      problem,
      [...problem.atoms.keys()].sort((a, b) => a - b),
    );
    known = { atomCount: problem.atomCount, inOrder: [...terms.keys()], terms };
    return known;
  };
  return {
    id: "offsets",
    name: "EUF with offsets",
    get atoms() {
      return now().inOrder;
    },
    createSolver: () =>
      new Rebuilding<OffsetSolver>(problem, (old) =>
        old?.graph.atoms.size === now().terms.size ? old : new OffsetSolver(now().terms),
      ),
    createFastSolver: () => new FastCombinedSolver(problem),
    addsAtoms: true,
    certify: (clause) => certify(problem, clause),
    check: (clause, certificate) => check(problem, clause, certificate),
  };
}
