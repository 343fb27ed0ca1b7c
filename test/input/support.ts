import { encode } from "../../src/encoding/encode.ts";
import { InputError } from "../../src/input/error.ts";
import { readInput } from "../../src/input/read.ts";
import { printClause, printTerm } from "../../src/logic/print.ts";
import type { Problem } from "../../src/logic/problem.ts";
import { symbolsOf } from "../../src/logic/term.ts";

export const problemOf = (text: string, check = 0) => encode(readInput(text), check);

export const printProblem = (problem: Problem) =>
  problem.clauses.map((clause) => printClause(problem, clause)).join(", ");

export const clausesOf = (text: string, check = 0) => printProblem(problemOf(text, check));

export const formulasOf = (text: string) =>
  readInput(text)
    .checks[0].assertions.map((term) => printTerm(term))
    .join(", ");

export const sortsOf = (text: string) =>
  symbolsOf(readInput(text).terms)
    .map(({ name, domain, range }) => `${name}: ${[...domain, range].join(" → ")}`)
    .join(", ");

export const warningsOf = (text: string) =>
  readInput(text)
    .warnings.map(({ line, column, message }) => `${line}:${column} ${message}`)
    .join("\n");

export function errorOf(action: () => unknown): InputError {
  try {
    action();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
  throw new Error("The input was accepted.");
}

/** "line:column", and then the refused feature or else the message. */
export function faultOf(text: string) {
  const { line, column, unsupported, message } = errorOf(() => readInput(text));
  return `${line}:${column} ${unsupported ?? message}`;
}
