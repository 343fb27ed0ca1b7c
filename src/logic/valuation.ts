import type { Clause, Literal } from "./clause.ts";

/** Gives every atom a value: one that is not among the true literals is false. */
export function valuationOf(literals: readonly Literal[]): (literal: Literal) => boolean {
  const members = new Set(literals);
  return (literal) => (literal > 0 ? members.has(literal) : !members.has(-literal));
}

/** The propositional half of `requireModel`, apart so that the first screen can do without terms and numbers. */
export function requireTrue(clauses: readonly Clause[], literals: readonly Literal[]): void {
  const isTrue = valuationOf(literals);
  const index = clauses.findIndex((clause) => !clause.some(isTrue));
  if (index >= 0) throw new Error(`the model that was found makes clause ${index + 1} false`);
}
