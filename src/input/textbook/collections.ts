import type { Sort, Term } from "../../logic/term.ts";
import type { Builder } from "../builder.ts";
import { type CollectionOperator, collectionPlaceOf, isArrayOperator, rankOf } from "../collections.ts";
import { excerpt, fail, type Span } from "../source.ts";
import type { Syntax } from "./syntax.ts";

const OPERATORS: Partial<Record<Syntax["kind"], CollectionOperator>> = {
  select: "select",
  store: "store",
  union: "set.union",
  intersection: "set.inter",
  difference: "set.minus",
};

export const collectionOperatorOf = ({ kind }: Syntax): CollectionOperator | undefined => OPERATORS[kind];

/** The term in the sort that is needed. Inference cannot rule out a Real where only an Int will do. */
export function converted({ calculator }: Builder, at: Span, term: Term, sort: Sort): Term {
  const result = calculator.convert(term, sort);
  return result.sort === sort
    ? result
    : fail(at, `Expected a term of sort ${excerpt(sort)}, but this one has sort ${excerpt(term.sort)}.`);
}

/** A row of one set operation groups to the left. */
export function operate(
  builder: Builder,
  op: CollectionOperator,
  parts: readonly Span[],
  terms: readonly Term[],
): Term {
  const place = collectionPlaceOf(op);
  const { sort } = terms[place];
  const { domain } =
    rankOf(op, sort) ?? fail(parts[place], `Expected ${isArrayOperator(op) ? "an array" : "a set"} here.`);
  const args = terms.map((term, i) => converted(builder, parts[i], term, domain[i] ?? sort));
  const { table } = builder;
  return op === "store"
    ? table.build(op, args)
    : args.reduce((left, right) => table.build(op, [left, right]));
}
