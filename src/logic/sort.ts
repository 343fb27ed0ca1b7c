import type { Sort } from "./term.ts";

export const arraySort = (index: Sort, element: Sort): Sort => `(Array ${index} ${element})`;

export const setSort = (element: Sort): Sort => `(Set ${element})`;

export const isArraySort = (sort: Sort): boolean => sort.startsWith("(Array ");

export const isSetSort = (sort: Sort): boolean => sort.startsWith("(Set ");

/** Precondition: `isArraySort(sort)`. */
export const indexSortOf = (sort: Sort): Sort => parametersOf(sort)[0];

/** The sort of what an array or a set holds. */
export const elementSortOf = (sort: Sort): Sort => parametersOf(sort)[isArraySort(sort) ? 1 : 0];

/** The sorts that an array or set sort is built from, one level deep. Other sorts have none. */
export function parametersOf(sort: Sort): Sort[] {
  if (isSetSort(sort)) return [sort.slice("(Set ".length, -1)];
  if (!isArraySort(sort)) return [];
  const both = sort.slice("(Array ".length, -1);
  let depth = 0;
  let gap = 0;
  for (; gap < both.length && (depth > 0 || both[gap] !== " "); gap++) {
    if (both[gap] === "|") gap = Math.max(gap, both.indexOf("|", gap + 1));
    else if (both[gap] === "(") depth++;
    else if (both[gap] === ")") depth--;
  }
  return [both.slice(0, gap), both.slice(gap + 1)];
}
