import { withoutNewAtoms } from "../kernel/vocabulary.ts";
import { copyOf } from "../logic/growth.ts";
import type { Problem } from "../logic/problem.ts";
import { theoryOf } from "../theories/registry.ts";

const theoryUnder = (problem: Problem, solver: Problem["solver"]): string | undefined =>
  theoryOf({ ...problem, solver })?.name;

/** Whether the input suits more than one solver: it is a difference problem, which simplex can solve too. */
export function hasSolverChoice(problem: Problem): boolean {
  // A bound on an objective need not be a difference.
  if (problem.goal?.kind === "optimum") return false;
  const input = withoutNewAtoms(problem);
  return theoryUnder(input, undefined) !== theoryUnder(input, "simplex");
}

/** The problem for this solver, or for the one that its atoms suggest. It stays as it is where there is no choice. */
export function withSolver(problem: Problem, solver: Problem["solver"]): Problem {
  if (problem.solver === solver || !hasSolverChoice(problem)) return problem;
  const input = withoutNewAtoms(problem);
  // One solver's splits may have brought atoms that the other cannot read.
  const keepsAtoms = theoryUnder(problem, solver) === theoryUnder(input, solver);
  return { ...(keepsAtoms ? copyOf(problem) : input), atomCount: problem.atomCount, solver };
}
