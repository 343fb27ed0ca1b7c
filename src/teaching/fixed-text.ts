import type { ClauseSet } from "../kernel/clause-set.ts";
import type { Literal } from "../logic/clause.ts";
import { markUp, type Part, type Phrase } from "../logic/phrase.ts";
import { printLiteral } from "../logic/print.ts";
import type { Problem } from "../logic/problem.ts";

/**
 * Our own text about one small problem, with mathematics between `$`. What is a literal or a clause of that
 * problem becomes one, and so follows the notation.
 */
export function aboutProblem(problem: Problem, text: string): Phrase {
  const literals = new Map<string, Literal>();
  for (let atom = 1; atom <= problem.atomCount; atom++)
    for (const literal of [atom, -atom]) literals.set(printLiteral(problem, literal), literal);
  return markUp(text).map((part): Part => {
    if (typeof part === "string" || !("math" in part)) return part;
    const clause = part.math.split(" ∨ ").map((written) => literals.get(written));
    if (!clause.every((literal) => literal !== undefined)) return part;
    return clause.length === 1 ? { literal: clause[0] } : { clause };
  });
}

/** Our texts say C1, C2 and so on, and a profile may name the clauses otherwise. */
export const withClauseNames = (clauses: ClauseSet, text: string): string =>
  text.replace(/\bC(\d+)\b/g, (_, id) => clauses.nameOf({ id: Number(id) }));
