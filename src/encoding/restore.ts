import type { Check } from "../input/input.ts";
import { evaluate, type Interpretation, type Model, rowKey } from "../logic/model.ts";
import type { Problem } from "../logic/problem.ts";
import { isEquation, type Sort, subtermsOf, symbolsOf, type Term } from "../logic/term.ts";
import type { Value } from "../logic/value.ts";
import { isUninterpreted } from "./as-numbers.ts";
import { restoreLowered } from "./lower.ts";
import type { Encoding } from "./options.ts";

type Row = Interpretation["rows"][number];

/** Turns a model of an encoded problem into one of the input's own symbols. */
export function restoreModel(check: Check, encoding: Encoding, problem: Problem, model: Model): Model {
  if (!encoding.ackermann && !encoding.eager) return restoreLowered(check, model);
  const withTables = withFunctions(problem, encoding.eager ? withElements(problem, model) : model);
  return restoreLowered(check, withElementsForNumbers(check.assertions, withTables));
}

/** Constants that true equalities connect are one element. Transitivity has made all others between them true. */
function withElements({ definitions }: Problem, model: Model): Model {
  const equals = new Map<Term, Term[]>();
  for (const { constant, meaning } of definitions) {
    if (!isEquation(meaning)) continue;
    const holds = model.get(constant.name)?.rows[0]?.value === true;
    for (const [i, side] of meaning.args.entries()) {
      if (!equals.has(side)) equals.set(side, []);
      if (holds) equals.get(side)?.push(meaning.args[1 - i]);
    }
  }
  const restored = new Map(model);
  const sizes = new Map<Sort, number>();
  for (const first of equals.keys()) {
    const value = sizes.get(first.sort) ?? 0;
    sizes.set(first.sort, value + 1);
    const members = new Set([first]);
    for (const member of members) {
      restored.set(member.name, { rows: [{ args: [], value }] });
      for (const other of equals.get(member) ?? []) members.add(other);
      equals.delete(member);
    }
  }
  return restored;
}

/** Each constant that stands for an application gives a row. The congruence clauses keep the rows from disagreeing. */
function withFunctions({ terms, definitions }: Problem, model: Model): Model {
  const values = evaluate(terms, model);
  const tables = new Map<string, Map<string, Row>>();
  for (const { constant, meaning } of definitions) {
    if (meaning.op !== "apply" || meaning.args.length === 0) continue;
    const args = meaning.args.map(({ id }) => values[id]);
    const table = tables.get(meaning.name) ?? new Map<string, Row>();
    tables.set(meaning.name, table.set(rowKey(args), { args, value: values[constant.id] }));
  }
  return new Map([
    ...model,
    ...[...tables].map(([name, table]) => [name, { rows: [...table.values()] }] as const),
  ]);
}

/** Undoes `withElementsAsNumbers`. 0 becomes the first element, since both are the default of their sort. */
function withElementsForNumbers(assertions: readonly Term[], model: Model): Model {
  const elements = new Map<Sort, Map<Value, number>>();
  const elementFor = (value: Value, sort: Sort): Value => {
    if (typeof value !== "string" || !isUninterpreted(sort)) return value;
    const known = elements.get(sort) ?? new Map<Value, number>([["0", 0]]);
    if (!known.has(value)) elements.set(sort, known.set(value, known.size));
    return known.get(value) as number;
  };
  const restored = new Map(model);
  for (const { name, domain, range } of symbolsOf(subtermsOf(assertions))) {
    const rows = model.get(name)?.rows.map(({ args, value }) => ({
      args: args.map((arg, i) => elementFor(arg, domain[i])),
      value: elementFor(value, range),
    }));
    if (rows) restored.set(name, { rows });
  }
  return restored;
}
