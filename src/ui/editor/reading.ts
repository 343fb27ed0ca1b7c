import { encode } from "../../encoding/encode.ts";
import { InputError, type Warning } from "../../input/error.ts";
import { type Format, readInput } from "../../input/read.ts";
import { printClause, printTerm } from "../../logic/print.ts";
import { isNumeric, type Sort, symbolsOf } from "../../logic/term.ts";

const MAX_SHOWN = 40;

/** A longer text is read in a worker. */
export const SHORT = 5000;

/** How a text was understood. Plain and small, since a long text is read in a worker. */
export interface Understanding {
  readonly format: Format;
  readonly warnings: readonly Warning[];
  /** The line of each `check-sat`. */
  readonly checks: readonly number[];
  /** The formulas with their brackets, where they are not simply the clauses. */
  readonly formulas: readonly string[];
  readonly objectives: readonly (readonly [direction: string, term: string])[];
  readonly clauseCount: number;
  readonly clauses: readonly string[];
  readonly definitions: readonly (readonly [constant: string, meaning: string])[];
  readonly numberSorts: readonly Sort[];
  readonly assumesReals: boolean;
}

export type Reading =
  | { readonly understood: Understanding; readonly fault?: never }
  | { readonly fault: Warning; readonly understood?: never };

export function readForPreview(text: string, wantedCheck: number): Reading {
  try {
    const input = readInput(text);
    const check = Math.min(wantedCheck, input.checks.length - 1);
    const problem = encode(input, check);
    const clauses = problem.clauses
      .slice(0, MAX_SHOWN)
      .map((clause) => printClause(problem, clause.slice(0, 100)));
    const formulas = input.checks[check].assertions.slice(0, MAX_SHOWN).map((term) => printTerm(term));
    const understood: Understanding = {
      format: input.format,
      warnings: input.warnings,
      checks: input.checks.map(({ line }) => line),
      formulas: formulas.every((formula, index) => formula === clauses[index]) ? [] : formulas,
      objectives: (input.checks[check].objectives ?? [])
        .slice(0, MAX_SHOWN)
        .map(({ direction, term, text, isSoft }) => [
          direction,
          isSoft ? printTerm(term, 120) : text.slice(0, 120),
        ]),
      clauseCount: problem.clauses.length,
      clauses,
      definitions: problem.definitions
        .slice(0, MAX_SHOWN)
        .map(({ constant, meaning }) => [printTerm(constant), printTerm(meaning, 120)]),
      numberSorts: [...new Set(symbolsOf(input.terms).map(({ range }) => range))].filter(isNumeric),
      assumesReals: input.assumedReal.length > 0,
    };
    return { understood };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { fault: { line: error.line, column: error.column, message: error.message } };
  }
}
