import { isSetSort } from "../../logic/sort.ts";
import type { Sort, Term } from "../../logic/term.ts";
import type { Builder } from "../builder.ts";
import { type CollectionOperator, collectionPlaceOf, isArrayOperator, rankOf } from "../collections.ts";
import { excerpt, fail, type Span } from "../source.ts";
import { coerce, standIn } from "./sorts.ts";

/** Sets have cvc5's names, and the shorter ones of CVC4. */
export const COLLECTION_OPERATORS: ReadonlyMap<string, CollectionOperator> = new Map([
  ["select", "select"],
  ["store", "store"],
  ["set.member", "set.member"],
  ["member", "set.member"],
  ["set.union", "set.union"],
  ["union", "set.union"],
  ["set.inter", "set.inter"],
  ["intersection", "set.inter"],
  ["set.minus", "set.minus"],
  ["setminus", "set.minus"],
  ["set.subset", "set.subset"],
  ["subset", "set.subset"],
]);

export const isEmptySet = (name: string): boolean => name === "set.empty" || name === "emptyset";

/** A union or an intersection may have more than two arguments. */
export const isAssociative = (op: CollectionOperator): boolean => op === "set.union" || op === "set.inter";

export function emptySet({ table }: Builder, at: Span, sort: Sort | undefined): Term {
  return sort !== undefined && isSetSort(sort)
    ? table.emptySet(sort)
    : fail(at, "The empty set needs the sort of a set, as in (as set.empty (Set Int)).");
}

/** Precondition: the number of arguments is right. */
export function applyToCollection(
  builder: Builder,
  op: CollectionOperator,
  operands: readonly Span[],
  terms: readonly Term[],
  isChecking: boolean,
): Term {
  const place = collectionPlaceOf(op);
  const { sort } = terms[place];
  const kind = isArrayOperator(op) ? "an array" : "a set";
  const { domain, range } =
    rankOf(op, sort) ?? fail(operands[place], `Expected ${kind}, but this term has sort ${excerpt(sort)}.`);
  const args = terms.map((term, i) => coerce(builder, operands[i], term, domain[i] ?? sort));
  if (isChecking) return standIn(range);
  const { table } = builder;
  return isAssociative(op) ? args.reduce((all, arg) => table.build(op, [all, arg])) : table.build(op, args);
}
