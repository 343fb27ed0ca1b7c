import type { Derivation } from "../derivation/derivation.ts";
import type { State } from "../kernel/state.ts";
import { markUp, type Phrase } from "../logic/phrase.ts";
import type { Problem } from "../logic/problem.ts";
import { conclusionOf } from "../search/conclusion.ts";
import { pursue } from "../search/prove.ts";

/** What a state shows, in one sentence. M ⊨ N counts as a model only once the theory agrees. */
export function describeOutcome(problem: Problem, state: State, letter = "N"): string {
  const sentences = {
    unsat: "Unsatisfiable: the derivation ends in fail.",
    open: "Not finished.",
    inconsistent: `Not finished: M ⊨ ${letter}, but M is T-inconsistent.`,
    sat: `Satisfiable: M is a ${state.calculus.theory ? "T-consistent " : ""}model of ${letter}.`,
  };
  return sentences[pursue(conclusionOf(problem, state)).kind];
}

/** The same for a position, with its letters as mathematics. */
export function outcomeAt({ problem, line, settings }: Derivation, position: number): Phrase {
  const sentence = describeOutcome(problem, line.stateAt(position), settings.clauseSet);
  return markUp(sentence.replace(/\b(?:[MNFT]|fail)\b/g, (word) => `$${word}$`));
}
