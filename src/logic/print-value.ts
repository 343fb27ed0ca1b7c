import { enumerationOf } from "./enumeration.ts";
import { defaultValue } from "./model.ts";
import { definitionOf, elementSortOf, indexSortOf } from "./sort.ts";
import type { Sort } from "./term.ts";
import type { Value } from "./value.ts";

/** `true`, `5/2`, the element `@1`, the set `{1, 2}`, or the array `[1 ↦ 7, else 0]`. */
export function printValue(value: Value, sort: Sort): string {
  const own = definitionOf(sort)?.textValue?.(value);
  if (own !== undefined) return own;
  if (typeof value !== "object")
    return typeof value === "number"
      ? (enumerationOf(sort)?.constructors[value] ?? `@${value}`)
      : String(value);
  const element = (held: Value): string => printValue(held, elementSortOf(sort));
  if ("members" in value)
    return value.members.length === 0 ? "∅" : `{${value.members.map(element).join(", ")}}`;
  const entries = value.entries.map(
    ([index, held]) => `${printValue(index, indexSortOf(sort))} ↦ ${element(held)}, `,
  );
  return `[${entries.join("")}else ${element(value.otherwise ?? defaultValue(elementSortOf(sort)))}]`;
}
