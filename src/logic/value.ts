import type { Numeral } from "./number.ts";

/** A truth value, the index of an element of an uninterpreted sort, an exact number, a finite table or a finite set. */
export type Value = boolean | number | Numeral | TableValue | SetValue;

export type TableEntry = readonly [index: Value, element: Value];

/**
 * Everywhere else the table holds the `defaultValue` of its element sort. No entry holds that value, and
 * they are sorted, so a table has one form only, even if its indexes are finitely many. See `tableValue`.
 */
export interface TableValue {
  readonly entries: readonly TableEntry[];
  /** In place of the default, from which it differs. Only where the indexes are numbers or words: see `agreeAtAll`. */
  readonly otherwise?: Value;
}

/** Sorted, and each once. See `setValue`. */
export interface SetValue {
  readonly members: readonly Value[];
}

/** Two values of one sort are equal just if their keys are. */
export function keyOf(value: Value): string {
  if (typeof value !== "object") return String(value);
  if ("members" in value) return `{${value.members.map(keyOf).join()}}`;
  const rest = value.otherwise === undefined ? "" : `;${keyOf(value.otherwise)}`;
  return `[${value.entries.map(([index, element]) => `${keyOf(index)}:${keyOf(element)}`).join()}${rest}]`;
}

export const sameValue = (a: Value, b: Value): boolean =>
  a === b || (typeof a === "object" && keyOf(a) === keyOf(b));

/** Over finitely many indexes, tables that differ in `otherwise` are still equal if their entries cover all. */
export function agreeAtAll(a: TableValue, b: TableValue, indexCount: number, usual: Value): boolean {
  if (a.entries.length + b.entries.length < indexCount) return false;
  const [left, right] = [a, b].map(({ entries }) => new Map(entries.map(([at, held]) => [keyOf(at), held])));
  const indexes = [...new Set([...left.keys(), ...right.keys()])];
  return (
    indexes.length === indexCount &&
    indexes.every((at) =>
      sameValue(left.get(at) ?? a.otherwise ?? usual, right.get(at) ?? b.otherwise ?? usual),
    )
  );
}

/** Puts 9 before 10. */
const inKeyOrder = <Item>(items: ReadonlyMap<string, Item>): Item[] =>
  [...items].sort(([a], [b]) => a.length - b.length || (a < b ? -1 : 1)).map(([, item]) => item);

/** Of two entries for one index, the later counts. */
export function tableValue(
  entries: readonly TableEntry[],
  usual: Value,
  otherwise: Value = usual,
): TableValue {
  const byIndex = new Map(entries.map((entry) => [keyOf(entry[0]), entry]));
  const kept = inKeyOrder(byIndex).filter(([, element]) => !sameValue(element, otherwise));
  return sameValue(otherwise, usual) ? { entries: kept } : { entries: kept, otherwise };
}

export const setValue = (members: readonly Value[]): SetValue => ({
  members: inKeyOrder(new Map(members.map((member) => [keyOf(member), member]))),
});
