import { init } from "z3-solver";
import { encode } from "../../src/encoding/encode.ts";
import { writeSignature } from "../../src/encoding/signature.ts";
import { InputError } from "../../src/input/error.ts";
import { readInput } from "../../src/input/read.ts";
import { printClause } from "../../src/logic/print.ts";
import type { Problem } from "../../src/logic/problem.ts";

export const problemOf = (text: string, check = 0) => encode(readInput(text), check);

export const printProblem = (problem: Problem) =>
  problem.clauses.map((clause) => printClause(problem, clause)).join(", ");

export const clausesOf = (text: string, check = 0) => printProblem(problemOf(text, check));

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

let context: Awaited<ReturnType<typeof newContext>> | undefined;

async function newContext() {
  const { Z3 } = await init();
  return { Z3, handle: Z3.mk_context(Z3.mk_config()) };
}

export async function z3Verdict(script: string) {
  context ??= await newContext();
  const { Z3, handle } = context;
  const solver = Z3.mk_simple_solver(handle);
  Z3.solver_inc_ref(handle, solver);
  Z3.solver_from_string(handle, solver, script);
  const code = Z3.get_error_code(handle);
  if (code !== 0) throw new Error(`z3 rejects ${script}: ${Z3.get_error_msg(handle, code)}`);
  const verdict = ["unsat", "unknown", "sat"][(await Z3.solver_check(handle, solver)) + 1];
  Z3.solver_dec_ref(handle, solver);
  return verdict;
}

/** z3's verdict on the clauses, with the atoms as a document would give them. */
export function verdictOf(problem: Problem) {
  const { declarations, atoms } = writeSignature(problem);
  const lines = [...declarations];
  for (let atom = 1; atom <= problem.atomCount; atom++) {
    lines.push(`(declare-const atom!${atom} Bool)`);
    if (atoms[atom]) lines.push(`(assert (= atom!${atom} ${atoms[atom]}))`);
  }
  for (const clause of problem.clauses) {
    const literals = clause.map((literal) => (literal > 0 ? `atom!${literal}` : `(not atom!${-literal})`));
    lines.push(`(assert (or false ${literals.join(" ")}))`);
  }
  return z3Verdict(lines.join("\n"));
}
