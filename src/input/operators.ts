import { type OperatorEntry, sortFor } from "../logic/operators.ts";
import { hasSort } from "../logic/sort.ts";
import type { Sort, Term, TermTable } from "../logic/term.ts";
import { SINGLETON } from "../theories/signatures.ts";
import { listedSet } from "./collections.ts";

/** The sorts that an operator needs of these arguments, and gives. Undefined if the principal one does not fit. */
export function rankOf(
  operator: OperatorEntry,
  args: readonly Term[],
): { domain: Sort[]; range: Sort } | undefined {
  const { signature, principal, domain, range } = operator;
  const own = operator.op === SINGLETON ? `(Set ${args[0].sort})` : args[principal]?.sort;
  if (own !== undefined && !hasSort(signature, own)) return undefined;
  return {
    domain: args.map((_, i) => sortFor(operator, domain[i] ?? range, own)),
    range: sortFor(operator, range, own),
  };
}

/** A row of one binary operator groups to the left. */
export const buildRow = (table: TermTable, { op, domain }: OperatorEntry, args: readonly Term[]): Term =>
  op === SINGLETON
    ? listedSet(table, args)
    : args.length > domain.length
      ? args.reduce((left, right) => table.build(op, [left, right]))
      : table.build(op, args);
