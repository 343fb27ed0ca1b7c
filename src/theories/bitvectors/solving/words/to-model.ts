import { defaultValue, type Interpretation, type Model } from "../../../../logic/model.ts";
import { elementSortOf, indexSortOf } from "../../../../logic/sort.ts";
import { BOOL, isConstant, type Sort, type Term } from "../../../../logic/term.ts";
import { tableValue, type Value } from "../../../../logic/value.ts";
import { widthOf } from "../../signature.ts";
import type { WordDefinitions } from "./equations.ts";
import type { TranslatedWords } from "./from-terms.ts";
import { valuesOf, type WordModel, type WordValue } from "./values.ts";

function toValue(value: WordValue, sort: Sort): Value {
  if (typeof value === "bigint")
    return sort === BOOL ? value === 1n : widthOf(sort) ? String(value) : Number(value);
  const [indexSort, elementSort] = [indexSortOf(sort), elementSortOf(sort)];
  const { entries, otherwise } = value;
  // A table over Bool lists both its elements.
  const isListed = indexSort === BOOL;
  const rows = (isListed ? [0n, 1n] : [...entries.keys()]).map(
    (index) => [toValue(index, indexSort), toValue(entries.get(index) ?? otherwise, elementSort)] as const,
  );
  return tableValue(rows, defaultValue(elementSort), toValue(isListed ? 0n : otherwise, elementSort));
}

/** In the input's own symbols. */
export function toModel(
  terms: readonly Term[],
  { words, functions }: TranslatedWords,
  found: WordModel,
  definitions: WordDefinitions,
): Model {
  const constants = terms.filter(isConstant);
  const values = valuesOf(
    constants.map(({ id }) => words[id]),
    found,
    definitions,
  );
  const model = new Map<string, Interpretation>();
  for (const { id, name, sort } of constants)
    model.set(name, { rows: [{ args: [], value: toValue(values.get(words[id]) as WordValue, sort) }] });
  for (const [number, table] of found.functions) {
    const { name, args, sort } = functions[number];
    const rows = [...table].map(([row, value]) => ({
      args: row.split(",").map((arg, i) => toValue(BigInt(arg), args[i].sort)),
      value: toValue(value, sort),
    }));
    model.set(name, { rows });
  }
  return model;
}
