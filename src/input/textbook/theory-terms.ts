import type { OperatorEntry } from "../../logic/operators.ts";
import type { Sort, Term } from "../../logic/term.ts";
import type { Builder } from "../builder.ts";
import { buildRow, rankOf } from "../operators.ts";
import { excerpt, fail, type SourceSpan } from "../source.ts";

/** The term in the sort that is needed. Inference cannot rule out a Real where only an Int will do. */
export function converted({ calculator }: Builder, at: SourceSpan, term: Term, sort: Sort): Term {
  const result = calculator.convert(term, sort);
  return result.sort === sort
    ? result
    : fail(at, `Expected a term of sort ${excerpt(sort)}, but this one has sort ${excerpt(term.sort)}.`);
}

export function operate(
  builder: Builder,
  operator: OperatorEntry,
  parts: readonly SourceSpan[],
  terms: readonly Term[],
): Term {
  const { domain } =
    rankOf(operator, terms) ??
    fail(parts[operator.principal], `Expected ${operator.signature.sort?.noun} here.`);
  const args = terms.map((term, i) => converted(builder, parts[i], term, domain[i]));
  return buildRow(builder.table, operator, args);
}
