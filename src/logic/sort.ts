import { SIGNATURES } from "../theories/signatures.ts";
import { isEnumeration } from "./enumeration.ts";
import { LOWERED } from "./lowered.ts";
import type { Signature, SortDefinition } from "./signature.ts";
import type { Sort } from "./term.ts";

/** The sorts of the signatures, by name. */
export const SORTS: ReadonlyMap<string, SortDefinition> = new Map(
  SIGNATURES.flatMap(({ sort }) => (sort ? [[sort.name, sort]] : [])),
);

export const sortFrom = (name: string, parameters: readonly Sort[]): Sort =>
  parameters.length > 0 ? `(${name} ${parameters.join(" ")})` : name;

/** Undefined for Bool, for numbers and for a sort that the user declared. */
export function definitionOf(sort: Sort): SortDefinition | undefined {
  if (isEnumeration(sort))
    return { name: sort, arity: 0, noun: "a value of an enumeration", defaultValue: 0 };
  if (sort.startsWith("(_ "))
    return [...LOWERED.values()].map((signature) => signature.definitionOf?.(sort)).find(Boolean);
  if (sort[0] === "(") return SORTS.get(sort.slice(1, sort.indexOf(" ")));
  const definition = SORTS.get(sort);
  return definition?.arity === 0 ? definition : undefined;
}

export const hasSort = (signature: Signature, sort: Sort): boolean =>
  signature.sort !== undefined && signature.sort === definitionOf(sort);

/** The sorts that a signature's sort is built from, one level deep. Other sorts have none. */
export function parametersOf(sort: Sort): Sort[] {
  if (!definitionOf(sort)?.arity) return [];
  const parameters: Sort[] = [];
  let start = sort.indexOf(" ") + 1;
  for (let at = start, depth = 0; at < sort.length - 1; at++) {
    if (sort[at] === "|") at = Math.max(at, sort.indexOf("|", at + 1));
    else if (sort[at] === "(") depth++;
    else if (sort[at] === ")") depth--;
    else if (sort[at] === " " && depth === 0) {
      parameters.push(sort.slice(start, at));
      start = at + 1;
    }
  }
  return [...parameters, sort.slice(start, -1)];
}

/** For a sort whose values are tables. */
export const indexSortOf = (sort: Sort): Sort => parametersOf(sort)[0];

/** The sort of what a table or a set holds. */
export const elementSortOf = (sort: Sort): Sort => parametersOf(sort).at(-1) as Sort;
