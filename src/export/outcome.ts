import type { Derivation } from "../derivation/derivation.ts";
import type { State } from "../kernel/state.ts";
import { markUp, type Phrase, printPhrase } from "../logic/phrase.ts";
import type { Problem } from "../logic/problem.ts";
import { conclusionOf } from "../search/conclusion.ts";
import { pursue } from "../search/prove.ts";
import { SYSTEMS } from "../systems/listing.ts";
import { endingOf } from "../systems/systems.ts";
import { endsInFail } from "./states.ts";

/** What a state shows, in one sentence. M ⊨ N counts as a model only once the theory agrees. */
export function describeOutcome(problem: Problem, state: State, letter = "N"): string {
  const { system, theory } = state.calculus;
  const ending = endingOf(state);
  if (ending) return `${ending.verdict}. ${printPhrase(problem, ending.text)}`;
  const sentences = {
    unsat: `Unsatisfiable: the derivation ends in ${endsInFail(system) ? "fail" : "⊥"}.`,
    open: "Not finished.",
    inconsistent: `Not finished: M ⊨ ${letter}, but M is T-inconsistent.`,
    sat:
      SYSTEMS[system].hasTrail === false
        ? "Satisfiable: resolution cannot derive ⊥."
        : `Satisfiable: M is a ${theory ? "T-consistent " : ""}model of ${letter}.`,
  };
  return sentences[pursue(conclusionOf(problem, state)).kind as keyof typeof sentences];
}

/** The same for a position, with its letters as mathematics. */
export function outcomeAt({ problem, line, settings }: Derivation, position: number): Phrase {
  const ending = endingOf(line.stateAt(position));
  if (ending) return [`${ending.verdict}. `, ...ending.text];
  const sentence = describeOutcome(problem, line.stateAt(position), settings.clauseSet);
  return markUp(sentence.replace(/\b(?:[MNFT]|fail)\b|[Δ⊥]/g, (word) => `$${word}$`));
}
