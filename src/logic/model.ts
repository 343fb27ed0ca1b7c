import { type Numeral, numeralOf, quotient, type Rational, rationalOf } from "./number.ts";
import {
  type Arithmetic,
  BOOL,
  isNumeric,
  type Operator,
  type Relation,
  type Sort,
  type Term,
} from "./term.ts";

/** A truth value, the index of an element of an uninterpreted sort, or an exact number. */
export type Value = boolean | number | Numeral;

/** A function as a table. A constant has one row, with no arguments. */
export interface Interpretation {
  readonly rows: readonly { readonly args: readonly Value[]; readonly value: Value }[];
}

/** Interpretations by symbol name. Where a table has no row, the value is `defaultValue`. */
export type Model = ReadonlyMap<string, Interpretation>;

export const defaultValue = (sort: Sort): Value => (sort === BOOL ? false : isNumeric(sort) ? "0" : 0);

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
        : term.op === "number"
          ? term.name
          : operate(term.op, args);
  }
  return values;
}

function operate(op: Operator, args: readonly Value[]): Value {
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
    default: {
      const result = calculate(op, (args as readonly Numeral[]).map(rationalOf));
      return typeof result === "boolean" ? result : numeralOf(result);
    }
  }
}

function calculate(op: Relation | Arithmetic, [first, ...rest]: readonly Rational[]): boolean | Rational {
  const [second] = rest;
  switch (op) {
    case "<=":
      return first.lte(second);
    case "<":
      return first.lt(second);
    case ">=":
      return first.gte(second);
    case ">":
      return first.gt(second);
    case "+":
      return rest.reduce((sum, each) => sum.add(each), first);
    case "-":
      return second ? rest.reduce((sum, each) => sum.sub(each), first) : first.neg();
    case "*":
      return first.mul(second);
    case "div":
      return quotient(first, second);
    case "mod":
      return first.sub(second.mul(quotient(first, second)));
    case "abs":
      return first.abs();
    case "to_real":
      return first;
    case "to_int":
      return first.floor();
  }
}
