import type { Clause, Literal } from "./clause.ts";
import { evaluate, type Model } from "./model.ts";
import { printLiteral } from "./print.ts";
import type { Problem } from "./problem.ts";
import { isConstant } from "./term.ts";
import { requireTrue } from "./valuation.ts";

/** A T-model: the true literals, and tables for the problem's symbols. An atom left out may be either. */
export interface Witness {
  readonly literals: readonly Literal[];
  readonly model: Model;
}

/** The literals, with a table for each Bool constant among them beside those of a theory. */
export function witnessFrom({ atoms }: Problem, literals: readonly Literal[], tables?: Model): Witness {
  const model = new Map(tables);
  for (const literal of literals) {
    const term = atoms.get(Math.abs(literal));
    if (term && isConstant(term)) model.set(term.name, { rows: [{ args: [], value: literal > 0 }] });
  }
  return { literals, model };
}

/**
 * No solver is trusted, so every model passes here before anything is called satisfiable. Throws unless the
 * tables give each literal's term the value that it claims, and every clause is true.
 */
export function requireModel(
  problem: Problem,
  { literals, model }: Witness,
  clauses: readonly Clause[] = problem.clauses,
): void {
  const values = evaluate(problem.terms, model);
  const claimed = new Set(literals);
  for (const literal of literals) {
    const term = problem.atoms.get(Math.abs(literal));
    if (claimed.has(-literal) || (term && values[term.id] !== literal > 0))
      throw new Error(`the model that was found makes its literal ${printLiteral(problem, literal)} false`);
  }
  const holding: Literal[] = [];
  problem.atoms.forEach(({ id }, atom) => {
    if (values[id]) holding.push(atom);
  });
  requireTrue(clauses, literals.concat(holding));
}
