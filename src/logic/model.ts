import { type Numeral, numeralOf, quotient, type Rational, rationalOf } from "./number.ts";
import type { Arithmetic, Operator, Relation, SetOperator, Sort, Term } from "./term.ts";
import {
  type ArrayValue,
  arrayValue,
  defaultValue,
  fitsSort,
  keyOf,
  type SetValue,
  sameValue,
  setValue,
  type Value,
} from "./value.ts";

export { defaultValue, type Value };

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
        ? orDefault(tables.get(term.name)?.get(rowKey(args)), term.sort)
        : term.op === "number"
          ? term.name
          : operate(term.op, args, term.sort);
  }
  return values;
}

/** A script's terms include those of other checks, where the same name can stand for a symbol of another sort. */
const orDefault = (value: Value | undefined, sort: Sort): Value =>
  value !== undefined && fitsSort(value, sort) ? value : defaultValue(sort);

function operate(op: Operator, args: readonly Value[], sort: Sort): Value {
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
      return sameValue(args[0], args[1]);
    case "ite":
      return args[0] ? args[1] : args[2];
    case "select":
      return (
        (args[0] as ArrayValue).entries.find(([index]) => sameValue(index, args[1]))?.[1] ??
        defaultValue(sort)
      );
    case "store":
      return arrayValue(sort, [...(args[0] as ArrayValue).entries, [args[1], args[2]]]);
    case "set.empty":
      return setValue([]);
    case "set.member":
      return contains(args[1] as SetValue, args[0]);
    case "set.union":
    case "set.inter":
    case "set.minus":
    case "set.subset":
      return operateOnSets(op, args as readonly SetValue[]);
    default: {
      const result = calculate(op, (args as readonly Numeral[]).map(rationalOf));
      return typeof result === "boolean" ? result : numeralOf(result);
    }
  }
}

const contains = ({ members }: SetValue, value: Value): boolean =>
  members.some((member) => sameValue(member, value));

function operateOnSets(op: SetOperator, [{ members }, other]: readonly SetValue[]): Value {
  if (op === "set.union") return setValue([...members, ...other.members]);
  if (op === "set.subset") return members.every((member) => contains(other, member));
  return setValue(members.filter((member) => contains(other, member) === (op === "set.inter")));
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
