import type { Input } from "../input/input.ts";
import { definitionOf } from "../logic/sort.ts";
import { BOOL, INT, isNumeric, REAL, type Sort, subtermsOf, type Term, TermTable } from "../logic/term.ts";

export const isUninterpreted = (sort: Sort): boolean =>
  sort !== BOOL && !isNumeric(sort) && !definitionOf(sort);

/**
 * Beside arithmetic, takes the elements of uninterpreted sorts for numbers, so that one solver is enough after
 * Ackermann's reduction. They are only tested for equality, and there are numbers enough to tell them apart.
 */
export function withElementsAsNumbers(input: Input, index: number): Input {
  const check = input.checks[index];
  const used = subtermsOf(check.assertions);
  const sorts = [...new Set(used.map(({ sort }) => sort))];
  if (sorts.some(definitionOf) || !sorts.some(isNumeric) || !sorts.some(isUninterpreted)) return input;

  const numberSort = sorts.includes(INT) ? INT : REAL;
  const table = new TermTable();
  const images = new Map<Term, Term>();
  const imageOf = (term: Term): Term => images.get(term) as Term;
  for (const term of used) {
    const sort = isUninterpreted(term.sort) ? numberSort : term.sort;
    images.set(term, table.withArgs({ ...term, sort }, term.args.map(imageOf)));
  }
  const changed = {
    line: check.line,
    assertions: check.assertions.map(imageOf),
    labels: check.labels,
    names: [],
    assumptions: [],
  };
  return { ...input, terms: table.terms, checks: input.checks.with(index, changed) };
}
