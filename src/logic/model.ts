import { BOOL, type Sort, type Term } from "./term.ts";

/** A truth value, or the index of an element of an uninterpreted sort. */
export type Value = boolean | number;

/** A function as a table. A constant has one row, with no arguments. */
export interface Interpretation {
  readonly rows: readonly { readonly args: readonly Value[]; readonly value: Value }[];
}

/** Interpretations by symbol name. Where a table has no row, the value is `defaultValue`. */
export type Model = ReadonlyMap<string, Interpretation>;

export const defaultValue = (sort: Sort): Value => (sort === BOOL ? false : 0);

/** The value of each term, by id. `terms` holds arguments before their parents. */
export function evaluate(terms: readonly Term[], model: Model): Value[] {
  const tables = new Map<string, Map<string, Value>>();
  for (const [name, { rows }] of model)
    tables.set(name, new Map(rows.map((row) => [row.args.join(), row.value])));

  const values: Value[] = [];
  for (const term of terms) {
    const args = term.args.map((arg) => values[arg.id]);
    values[term.id] =
      term.op === "apply"
        ? (tables.get(term.name)?.get(args.join()) ?? defaultValue(term.sort))
        : operate(term.op, args);
  }
  return values;
}

function operate(op: Exclude<Term["op"], "apply">, args: readonly Value[]): Value {
  switch (op) {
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
      return args[0] === args[1];
    case "ite":
      return args[0] ? args[1] : args[2];
  }
}
