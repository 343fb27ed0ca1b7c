import type { Clause } from "../logic/clause.ts";
import { isConstructor } from "../logic/enumeration.ts";
import { type FunctionSymbol, subtermsOf, symbolsOf, type Term } from "../logic/term.ts";
import type { InputError, Warning } from "./error.ts";

export type Format = "textbook" | "dimacs" | "smtlib";

/** A term with the text that it was written as. */
export interface WrittenTerm {
  readonly term: Term;
  readonly text: string;
}

/** A number to be made as large or as small as can be. The text of soft assertions is their id. */
export interface Objective extends WrittenTerm {
  readonly direction: "minimize" | "maximize";
  readonly isSoft?: true;
}

/** One question of satisfiability. */
export interface Check {
  readonly line: number;
  /** Everything in force at this check. The assumptions come last. */
  readonly assertions: readonly Term[];
  /** The `:named` name of the assertion with the same index, if it has one. */
  readonly names: readonly (string | undefined)[];
  /** A sheet's own label, such as c0 or ω₁, of the assertion with the same index. */
  readonly labels?: readonly (string | undefined)[];
  /** The assumptions of `check-sat-assuming`, which are the last of `assertions`. */
  readonly assumptions: readonly WrittenTerm[];
  /** The most important comes first. */
  readonly objectives?: readonly Objective[];
  /** DIMACS has clauses and a number of variables instead of assertions. */
  readonly clauses?: readonly Clause[];
  readonly variableCount?: number;
}

/** A question about the last check. `check` is missing if there was none, or the assertions have changed. */
export type ScriptQuery = { readonly check: number | undefined } & (
  | { readonly kind: "get-model"; readonly symbols: readonly FunctionSymbol[] }
  | { readonly kind: "get-value"; readonly terms: readonly WrittenTerm[] }
  | { readonly kind: "eval"; readonly terms: readonly WrittenTerm[] }
  | { readonly kind: "get-assignment"; readonly named: () => readonly WrittenTerm[] }
  | { readonly kind: ":reason-unknown" }
  | { readonly kind: "get-objectives" }
  | { readonly kind: "get-unsat-core" }
  | { readonly kind: "get-unsat-assumptions" }
);

/** `check` is an index into `Input.checks`. */
export interface CheckRequest {
  readonly kind: "check";
  readonly check: number;
  /** The verdict that `:status` announces. */
  readonly status?: string;
  /** The line of a refused command that the verdict leaves out. */
  readonly refusedLine?: number;
  /** The assertions have not changed since the check before. */
  readonly isRepeat?: boolean;
  readonly isVerbose?: boolean;
}

/** Replies go to the regular channel, and warnings to the diagnostic one. */
export type OutputChannel = "regular" | "diagnostic";

/** What a solver must do. `text` is ready to be printed. The last three come only from a script with a `Host`. */
export type SolverAction =
  | CheckRequest
  | ScriptQuery
  | { readonly kind: ":all-statistics" }
  | { readonly kind: "get-assertions"; readonly texts: () => readonly string[] }
  | { readonly kind: "echo"; readonly text: string }
  | { readonly kind: "reply"; readonly text: string }
  | { readonly kind: "redirect"; readonly channel: OutputChannel; readonly name: string }
  | { readonly kind: "warning"; readonly warning: Warning }
  | { readonly kind: "error"; readonly error: InputError };

export type Command = SolverAction & { readonly line: number };

export interface Input {
  readonly format: Format;
  /** Every term, by id. A name that a script declares again can have another sort in the terms of another check. */
  readonly terms: readonly Term[];
  /** At least one. */
  readonly checks: Check[];
  readonly commands: Command[];
  readonly warnings: Warning[];
  /** The symbols of a textbook formula that were taken for reals, as nothing declares them. */
  readonly assumedReal: readonly string[];
}

/** What the reader of one format finds. */
export interface Content extends Pick<Input, "terms" | "checks" | "commands"> {
  readonly assumedReal?: readonly string[];
  /** What ended a script after its last check. */
  readonly lateError?: InputError;
}

/** The terms whose symbols a model of the check is about. */
export const rootsOf = ({ assertions, objectives = [] }: Check): Term[] =>
  assertions.concat(objectives.map(({ term }) => term));

/** The symbols that a model of the check gives values. A constructor is its own value. */
export const unknownsOf = (check: Check): FunctionSymbol[] =>
  symbolsOf(subtermsOf(rootsOf(check)).filter((term) => !isConstructor(term)));

export const singleCheck = (terms: readonly Term[], check: Partial<Check>): Content => ({
  terms,
  checks: [{ line: 1, assertions: [], names: [], assumptions: [], ...check }],
  commands: [{ kind: "check", line: 1, check: 0 }],
});
