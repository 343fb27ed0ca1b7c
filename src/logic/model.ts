import { ARITHMETIC_MEANINGS } from "../theories/signatures.ts";
import { constructorValue } from "./enumeration.ts";
import { LOWERED } from "./lowered.ts";
import { type Numeral, numeralOf, rationalOf } from "./number.ts";
import { OPERATORS } from "./operators.ts";
import { definitionOf, elementSortOf, indexSortOf, parametersOf } from "./sort.ts";
import { type Arithmetic, BOOL, isNumeric, type Relation, type Sort, type Term } from "./term.ts";
import { agreeAtAll, keyOf, sameValue, type TableValue, type Value } from "./value.ts";

export type { Value };

export const defaultValue = (sort: Sort): Value =>
  sort === BOOL ? false : isNumeric(sort) ? "0" : (definitionOf(sort)?.defaultValue ?? 0);

/** Whether the value has the form of the sort's values. Int and Real share theirs. */
function fitsSort(value: Value, sort: Sort): boolean {
  if (definitionOf(sort)?.fits?.(value) === false) return false;
  const usual = defaultValue(sort);
  if (typeof value !== "object" || typeof usual !== "object") return typeof value === typeof usual;
  const [indexSort, elementSort] = [indexSortOf(sort), elementSortOf(sort)];
  if ("members" in value) return "members" in usual && value.members.every((it) => fitsSort(it, elementSort));
  return (
    "entries" in usual &&
    (value.otherwise === undefined || fitsSort(value.otherwise, elementSort)) &&
    value.entries.every(([index, held]) => fitsSort(index, indexSort) && fitsSort(held, elementSort))
  );
}

/** A function as a table. A constant has one row, with no arguments. */
export interface Interpretation {
  readonly rows: readonly { readonly args: readonly Value[]; readonly value: Value }[];
}

/** Interpretations by symbol name. Where a table has no row, the value is `defaultValue`. */
export type Model = ReadonlyMap<string, Interpretation>;

export const rowKey = (args: readonly Value[]): string => args.map(keyOf).join();

/** The value of each term, by id. `terms` holds arguments before their parents. */
export function evaluate(terms: readonly Term[], model: Model): Value[] {
  const tables = new Map<string, Map<string, Value>>();
  for (const [name, { rows }] of model)
    tables.set(name, new Map(rows.map((row) => [rowKey(row.args), row.value])));

  const values: Value[] = [];
  for (const term of terms) {
    const args = term.args.map((arg) => values[arg.id]);
    values[term.id] =
      term.op === "apply"
        ? (constructorValue(term) ?? orDefault(tables.get(term.name)?.get(rowKey(args)), term.sort))
        : term.op === "number"
          ? term.name
          : operate(term, args);
  }
  return values;
}

/** A script's terms include those of other checks, where the same name can stand for a symbol of another sort. */
const orDefault = (value: Value | undefined, sort: Sort): Value =>
  value !== undefined && fitsSort(value, sort) ? value : defaultValue(sort);

function areEqualFiniteTables(a: Value, b: Value, sort: Sort): boolean {
  const size = typeof a === "object" && "entries" in a && definitionOf(indexSortOf(sort))?.size;
  return !!size && agreeAtAll(a, b as TableValue, size, defaultValue(elementSortOf(sort)));
}

function operate(term: Term, args: readonly Value[]): Value {
  switch (term.op) {
    case "true":
      return true;
    case "false":
      return false;
    case "not":
      return !args[0];
    case "and":
      return args.every(Boolean);
    case "or":
      return args.some(Boolean);
    case "=>":
      return !args[0] || args[1];
    case "xor":
      return args[0] !== args[1];
    case "=":
      return sameValue(args[0], args[1]) || areEqualFiniteTables(args[0], args[1], term.args[0].sort);
    case "ite":
      return args[0] ? args[1] : args[2];
    default: {
      // A worker lacks the lowered signatures, and needs none: no atom has their terms.
      if (term.op[0] === "@") return LOWERED.get(term.op)?.meaning(term, args) ?? defaultValue(term.sort);
      const operator = OPERATORS.get(term.op);
      if (operator) {
        const { sort } = term.args[operator.principal] ?? term;
        return operator.meaning(args, (parameter) => defaultValue(parametersOf(sort)[parameter]));
      }
      const result = ARITHMETIC_MEANINGS[term.op as Relation | Arithmetic](
        (args as readonly Numeral[]).map(rationalOf),
      );
      return typeof result === "boolean" ? result : numeralOf(result);
    }
  }
}
