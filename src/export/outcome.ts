import type { State } from "../calculus/state.ts";
import { allTrue, survey } from "../calculus/status.ts";
import type { Derivation } from "../derivation/derivation.ts";
import { markUp, type Phrase } from "../logic/phrase.ts";
import type { Problem } from "../logic/problem.ts";
import { judgeTrail } from "../search/elaborate.ts";
import { prove } from "../search/prove.ts";
import { inquire } from "../search/question.ts";

/** What a state shows, in one sentence. M ⊨ N counts as a model only once the theory agrees. */
export function describeOutcome(problem: Problem, state: State, letter = "N"): string {
  if (state.failedOn) return "Unsatisfiable: the derivation ends in fail.";
  if (!allTrue(survey(state))) return "Not finished.";
  if (!state.calculus.theory) return `Satisfiable: M is a model of ${letter}.`;
  const { counterModel } = inquire(judgeTrail(problem, state), (question) => prove(problem, question));
  return counterModel
    ? `Satisfiable: M is a T-consistent model of ${letter}.`
    : `Not finished: M ⊨ ${letter}, but M is T-inconsistent.`;
}

/** The same for a position, with its letters as mathematics. */
export function outcomeAt({ problem, line, settings }: Derivation, position: number): Phrase {
  const sentence = describeOutcome(problem, line.stateAt(position), settings.clauseSet);
  return markUp(sentence.replace(/\b(?:[MNFT]|fail)\b/g, (word) => `$${word}$`));
}
