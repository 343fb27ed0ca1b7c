import { cached } from "../logic/cached.ts";
import { atomOf, type Clause, clauseOf, type Literal } from "../logic/clause.ts";
import { growthOf } from "../logic/growth.ts";
import { linearOf } from "../logic/linear.ts";
import { ONE } from "../logic/number.ts";
import { isRelation, OPPOSITES } from "../logic/print.ts";
import type { Problem } from "../logic/problem.ts";
import type { Relation, Term } from "../logic/term.ts";

/** lesser < greater or lesser ≤ greater, however it is spelled. */
export interface Inequality {
  readonly lesser: Term;
  readonly greater: Term;
  readonly isStrict: boolean;
}

function inequalityFrom(relation: Relation, [left, right]: readonly Term[]): Inequality {
  const [lesser, greater] = relation[0] === "<" ? [left, right] : [right, left];
  return { lesser, greater, isStrict: relation.length === 1 };
}

/** What the literal says, if its atom is an inequality. */
export function inequalityOf({ atoms }: Pick<Problem, "atoms">, literal: Literal): Inequality | undefined {
  const term = atoms.get(atomOf(literal));
  if (!term || !isRelation(term.op)) return undefined;
  return inequalityFrom(literal > 0 ? term.op : OPPOSITES[term.op], term.args);
}

/** Equal for terms that are the same sum, such as x − y and x + (−1)y, which are printed alike. */
export function sumKey(term: Term): string {
  const { coefficients, constant } = linearOf([term, ONE]);
  const summands = [...coefficients].map(([{ id }, each]) => `${each.toFraction()}·${id}`);
  return [...summands.sort(), constant.toFraction()].join("+");
}

/** The literals of a problem's inequalities, by what they say. It follows the problem as that grows. */
class InequalityIndex {
  private readonly strict = new Map<string, Literal>();
  private readonly sumKeyOf = cached(sumKey);
  private atomsRead = 0;

  constructor(private readonly problem: Problem) {}

  find(inequality: Inequality): Literal | undefined {
    while (this.atomsRead < this.problem.atomCount) {
      const known = inequalityOf(this.problem, ++this.atomsRead);
      if (known && !this.strict.has(this.keyOf(known)))
        this.strict.set(this.keyOf(known), known.isStrict ? this.atomsRead : -this.atomsRead);
    }
    const literal = this.strict.get(this.keyOf(inequality));
    return literal && (inequality.isStrict ? literal : -literal);
  }

  /** s ≤ t is filed as the negation of t < s. */
  private keyOf({ lesser, greater, isStrict }: Inequality): string {
    return (isStrict ? [lesser, greater] : [greater, lesser]).map(this.sumKeyOf).join("<");
  }
}

const indexOf = cached((problem: Problem) => new InequalityIndex(problem));

/** The first of the problem's literals that says this. */
export const findInequality = (problem: Problem, inequality: Inequality): Literal | undefined =>
  indexOf(problem).find(inequality);

/**
 * A literal for a case of a split. The problem gains an atom only if it has none for the case or its negation:
 * with x > y beside x ≤ y, a trail could show x ≤ y twice.
 */
export function literalFor(problem: Problem, relation: Relation, sides: readonly Term[]): Literal {
  const { table, atomFor } = growthOf(problem);
  return findInequality(problem, inequalityFrom(relation, sides)) ?? atomFor(table.build(relation, sides));
}

/** s = t ∨ s < t ∨ s > t */
export function trichotomyOf(problem: Problem, equality: Literal): Clause {
  const { args } = problem.atoms.get(equality) as Term;
  return clauseOf([equality, literalFor(problem, "<", args), literalFor(problem, ">", args)]);
}
