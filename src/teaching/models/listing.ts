// Optima and further models of an input, as plain text for the page. None of this is a step of a derivation.
import { judgeBest } from "../../derivation/judge-best.ts";
import { type Input, rootsOf } from "../../input/input.ts";
import { printTerm } from "../../logic/print.ts";
import { BOOL, subtermsOf, type Term, TermTable } from "../../logic/term.ts";
import { allModels, type Projection, projectionOf } from "../../models/enumerate.ts";
import type { ShouldStop } from "../../search/stop.ts";
import { constantsAmong, MAX_TERM_LENGTH, optimumInWords, roundInWords, valuesIn } from "./words.ts";

export interface OptimaReport {
  readonly objectives: readonly { readonly outcome: string; readonly rounds: readonly string[] }[];
  /** The constants of a model that has the attained optima. */
  readonly values: readonly string[];
}

export interface ListedModel {
  readonly over: Projection["over"];
  readonly values: readonly string[];
  /** What rules this model out before the next is sought. */
  readonly blocking: string;
}

/** Nothing if it was stopped, or if there is no model. */
export function reportOptima(input: Input, index: number, shouldStop: ShouldStop): OptimaReport | undefined {
  const check = input.checks[index];
  const { answer, optima = [], rounds = [] } = judgeBest(input, index, { shouldStop });
  if (answer.verdict !== "sat") return undefined;
  return {
    objectives: (check.objectives ?? []).map((objective, i) => ({
      outcome: optimumInWords(objective, optima[i]),
      rounds: (rounds[i] ?? []).map((round) => roundInWords(objective, round)),
    })),
    values: valuesIn(answer.witness.model, constantsAmong(subtermsOf(rootsOf(check)))),
  };
}

/** DIMACS as formulas over constants that are named by their numbers. A variable in no clause counts too. */
function asFormulas(input: Input, index: number): Input {
  const { clauses, variableCount = 0, line } = input.checks[index];
  if (!clauses) return input;
  const table = new TermTable();
  const highest = clauses.flat().reduce((most, literal) => Math.max(most, Math.abs(literal)), variableCount);
  const either = Array.from({ length: highest }, (_, i) => [i + 1, -i - 1]);
  const termOf = (literal: number): Term =>
    literal < 0 ? table.build("not", [termOf(-literal)]) : table.apply(`${literal}`, [], BOOL);
  const assertions = [...either, ...clauses].map((clause) => table.build("or", clause.map(termOf)));
  const checks = [{ line, assertions, names: [], assumptions: [] }];
  return { ...input, format: "textbook", terms: table.terms, checks };
}

/** The models that `solve --all` counts. */
export function* listModels(given: Input, index: number): Generator<ListedModel> {
  const input = asFormulas(given, index);
  const { questions } = judgeBest(input, index, { shouldStop: () => false, all: true });
  if (!questions) return;
  const { over, terms } = projectionOf(questions, rootsOf(input.checks[index]));
  const print = (term: Term): string => printTerm(term, MAX_TERM_LENGTH);
  for (const { literals, negations } of allModels(questions, terms))
    yield { over, values: literals.map(print), blocking: negations.map(print).join(" ∨ ") || "⊥" };
}
