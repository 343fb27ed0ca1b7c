import { elementSortOf, indexSortOf, isArraySort, isSetSort } from "../logic/sort.ts";
import { type ArrayOperator, BOOL, type SetOperator, type Sort } from "../logic/term.ts";

/** An operator of arrays or sets that has arguments. */
export type CollectionOperator = ArrayOperator | Exclude<SetOperator, "set.empty">;

export const arityOf = (op: CollectionOperator): number => (op === "store" ? 3 : 2);

export const isArrayOperator = (op: string): op is ArrayOperator => op === "select" || op === "store";

/** The place of the array or set, whose sort settles all others. */
export const collectionPlaceOf = (op: CollectionOperator): number => (op === "set.member" ? 1 : 0);

/** The sorts of the arguments and of the result, or undefined if the operator does not apply to the sort. */
export function rankOf(op: CollectionOperator, sort: Sort): { domain: Sort[]; range: Sort } | undefined {
  if (!(isArrayOperator(op) ? isArraySort(sort) : isSetSort(sort))) return undefined;
  switch (op) {
    case "select":
      return { domain: [sort, indexSortOf(sort)], range: elementSortOf(sort) };
    case "store":
      return { domain: [sort, indexSortOf(sort), elementSortOf(sort)], range: sort };
    case "set.member":
      return { domain: [elementSortOf(sort), sort], range: BOOL };
    default:
      return { domain: [sort, sort], range: op === "set.subset" ? BOOL : sort };
  }
}
