import type { State } from "../calculus/state.ts";
import { allTrue, survey } from "../calculus/status.ts";
import type { Problem } from "../logic/problem.ts";
import { judgeTrail } from "../search/elaborate.ts";
import { prove } from "../search/prove.ts";
import { inquire } from "../search/question.ts";

/** What a state shows, in one sentence. M ⊨ N counts as a model only once the theory agrees. */
export function describeOutcome(problem: Problem, state: State): string {
  if (state.failedOn) return "Unsatisfiable: the derivation ends in fail.";
  if (!allTrue(survey(state))) return "Not finished.";
  if (!state.calculus.theory) return "Satisfiable: M is a model of N.";
  const { counterModel } = inquire(judgeTrail(problem, state), (question) => prove(problem, question));
  return counterModel
    ? "Satisfiable: M is a T-consistent model of N."
    : "Not finished: M ⊨ N, but M is T-inconsistent.";
}
