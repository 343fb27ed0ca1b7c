import type { Numeral } from "./number.ts";
import { elementSortOf, indexSortOf, isArraySort, isSetSort } from "./sort.ts";
import { BOOL, isNumeric, type Sort } from "./term.ts";

/** A truth value, the index of an element of an uninterpreted sort, an exact number, an array or a set. */
export type Value = boolean | number | Numeral | ArrayValue | SetValue;

export type ArrayEntry = readonly [index: Value, element: Value];

/**
 * Everywhere else the array holds the `defaultValue` of its element sort. No entry holds that value, and
 * they are sorted, so an array has one form only, even if its indexes are finitely many. See `arrayValue`.
 */
export interface ArrayValue {
  readonly entries: readonly ArrayEntry[];
}

/** Sorted, and each once. See `setValue`. */
export interface SetValue {
  readonly members: readonly Value[];
}

export function defaultValue(sort: Sort): Value {
  if (isArraySort(sort)) return { entries: [] };
  if (isSetSort(sort)) return { members: [] };
  return sort === BOOL ? false : isNumeric(sort) ? "0" : 0;
}

/** Whether the value has the form of the sort's values. Int and Real share theirs. */
export function fitsSort(value: Value, sort: Sort): boolean {
  if (typeof value !== "object") return typeof value === typeof defaultValue(sort);
  if ("members" in value)
    return isSetSort(sort) && value.members.every((it) => fitsSort(it, elementSortOf(sort)));
  if (!isArraySort(sort)) return false;
  const [indexSort, elementSort] = [indexSortOf(sort), elementSortOf(sort)];
  return value.entries.every(
    ([index, element]) => fitsSort(index, indexSort) && fitsSort(element, elementSort),
  );
}

/** Two values of one sort are equal just if their keys are. */
export function keyOf(value: Value): string {
  if (typeof value !== "object") return String(value);
  if ("members" in value) return `{${value.members.map(keyOf).join()}}`;
  return `[${value.entries.map(([index, element]) => `${keyOf(index)}:${keyOf(element)}`).join()}]`;
}

export const sameValue = (a: Value, b: Value): boolean =>
  a === b || (typeof a === "object" && keyOf(a) === keyOf(b));

/** Puts 9 before 10. */
const inKeyOrder = <Item>(items: ReadonlyMap<string, Item>): Item[] =>
  [...items].sort(([a], [b]) => a.length - b.length || (a < b ? -1 : 1)).map(([, item]) => item);

/** An array of the given array sort. Of two entries for one index, the later counts. */
export function arrayValue(sort: Sort, entries: readonly ArrayEntry[]): ArrayValue {
  const elsewhere = defaultValue(elementSortOf(sort));
  const byIndex = new Map(entries.map((entry) => [keyOf(entry[0]), entry]));
  return { entries: inKeyOrder(byIndex).filter(([, element]) => !sameValue(element, elsewhere)) };
}

export const setValue = (members: readonly Value[]): SetValue => ({
  members: inKeyOrder(new Map(members.map((member) => [keyOf(member), member]))),
});
