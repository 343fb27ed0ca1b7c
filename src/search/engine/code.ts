import type { Atom, Literal } from "../../logic/clause.ts";

/** A literal as an array index: twice its atom, plus one if it is negated. `code ^ 1` is its negation. */
export type Code = number;

/** Atom 0 is always true. Its negation pads short clauses, so that every clause has two watches. */
export const ALWAYS_FALSE: Code = 1;

export const codeOf = (literal: Literal): Code => (literal > 0 ? 2 * literal : 1 - 2 * literal);

export const literalOf = (code: Code): Literal => (code & 1 ? -(code >> 1) : code >> 1);

export const positive = (atom: Atom): Code => 2 * atom;
