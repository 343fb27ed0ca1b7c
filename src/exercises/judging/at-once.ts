import type { Entailment, ProofTask, Question } from "../../search/proof-task.ts";
import { prove } from "../../search/prove.ts";
import { unlessStopped } from "../../search/stop.ts";

export const TOO_HARD = "This state takes too long a search to check.";

/** For all the questions together, in rounds of the engine. Setting one up costs a round for so many clauses. */
const BUDGET = 400;
const CLAUSES_A_ROUND = 50;

/** Answers a task in this thread, or gives up: a search may be long, and over the integers endless. */
export function atOnce<Result>(task: ProofTask<Result>): { result: Result } | undefined {
  let left = BUDGET;
  const isSpent = (): boolean => --left < 0;
  const answer = ({ problem, premises, goal }: Question): Entailment | undefined => {
    left -= (premises.length + problem.atomCount) / CLAUSES_A_ROUND;
    if (left < 0) return undefined;
    return unlessStopped(isSpent, () => prove(problem, { premises, goal }))?.result;
  };

  let next = task.next();
  while (!next.done) {
    const entailment = next.value && answer(next.value);
    if (next.value && !entailment) return undefined;
    next = task.next(entailment);
  }
  return { result: next.value };
}
