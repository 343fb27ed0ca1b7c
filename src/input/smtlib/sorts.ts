import { BOOL, INT, isNumeric, REAL, type Sort, type Term } from "../../logic/term.ts";
import type { Builder } from "../builder.ts";
import { excerpt, fail, type SourceSpan } from "../source.ts";

/** A term of which only the sort is known. */
export const standIn = (sort: Sort): Term => ({ id: -1, op: "apply", name: "", args: [], sort });

export function expectSort(at: SourceSpan, { sort }: Term, expected: Sort): void {
  if (sort !== expected) {
    fail(at, `Expected a term of sort ${excerpt(expected)}, but this one has sort ${excerpt(sort)}.`);
  }
}

/** The sort that numbers are calculated in, if any of the terms from index `first` on is one. */
export function numericSortOf(terms: readonly Term[], first = 0): Sort | undefined {
  let found: Sort | undefined;
  for (let i = first; i < terms.length && found !== REAL; i++)
    if (isNumeric(terms[i].sort)) found = terms[i].sort;
  return found;
}

/** As z3 does, this takes an Int for a Real, and a formula for 1 or 0. A Real is never rounded to fit. */
export function coerce({ table, calculator }: Builder, at: SourceSpan, term: Term, sort: Sort): Term {
  if (term.sort === sort) return term;
  const widens = isNumeric(sort) && (term.sort === BOOL || term.sort === INT);
  if (widens && term.id < 0) return standIn(sort);
  if (widens && term.sort === BOOL)
    return table.build("ite", [term, table.number("1", sort), table.number("0", sort)]);
  const converted = calculator.convert(term, sort);
  expectSort(at, converted, sort);
  return converted;
}
