import { ScratchSet } from "./scratch-set.ts";

/** A positive integer. A DIMACS variable keeps its number. */
export type Atom = number;

/** An atom, or its negation as the negative number. */
export type Literal = number;

/** A set of literals: none occurs twice, and the order matters only for display. */
export type Clause = readonly Literal[];

export const atomOf = (literal: Literal): Atom => (literal < 0 ? -literal : literal);

export const negateAll = (literals: readonly Literal[]): Literal[] => literals.map((literal) => -literal);

export const without = (clause: Clause, literal: Literal): Clause =>
  clause.filter((other) => other !== literal);

/** Drops repeated literals and keeps the order. */
export const clauseOf = (literals: Iterable<Literal>): Clause => [...new Set(literals)];

const scratch = new ScratchSet();

export function isSubset(part: Clause, whole: Clause): boolean {
  scratch.fill(whole);
  for (const literal of part) if (!scratch.has(literal)) return false;
  return true;
}

export const hasRepeat = (literals: readonly Literal[]): boolean => !scratch.fill(literals);

export const sameClause = (a: Clause, b: Clause): boolean =>
  a === b || (a.length === b.length && isSubset(a, b));

export function isTautology(clause: Clause): boolean {
  scratch.fill(clause);
  return clause.some((literal) => scratch.has(-literal));
}

/** Spreads the bits of an integer, so that sums of the results rarely collide. */
export function scramble(value: number): number {
  const mixed = Math.imul(value ^ (value >>> 15), 0x2c1b3c6d);
  const again = Math.imul(mixed ^ (mixed >>> 12), 0x297a2d39);
  return again ^ (again >>> 15);
}

/** The same for every order of the literals. */
export function hashClause(clause: Clause): number {
  let sum = 1;
  for (const literal of clause) sum = (sum + scramble(literal)) | 0;
  return scramble(sum);
}

/** Orders a derived clause as the papers print it. */
export const sortedByAtom = (literals: Iterable<Literal>): Clause =>
  [...literals].sort((a, b) => atomOf(a) - atomOf(b) || b - a);
