import { printSmtNumber, printSmtSort, printSmtSymbol } from "../input/smtlib/print.ts";
import type { Literal } from "../logic/clause.ts";
import { enumerationOf } from "../logic/enumeration.ts";
import { defaultValue, type Model, type Value } from "../logic/model.ts";
import { printTerm } from "../logic/print.ts";
import { printValue } from "../logic/print-value.ts";
import type { Problem } from "../logic/problem.ts";
import { definitionOf, parametersOf } from "../logic/sort.ts";
import type { FunctionSymbol, Sort } from "../logic/term.ts";
import { valuationOf } from "../logic/valuation.ts";
import { sameValue } from "../logic/value.ts";

/** The SAT competition's limit. */
const MAX_LINE_LENGTH = 80;

/** The `v` lines, with every variable and a final 0. */
export function* dimacsModel(literals: readonly Literal[], variableCount: number): Generator<string> {
  const isTrue = valuationOf(literals);
  let line = "v";
  for (let atom = 1; atom <= variableCount + 1; atom++) {
    const word = ` ${atom > variableCount ? 0 : isTrue(atom) ? atom : -atom}`;
    if (line.length + word.length > MAX_LINE_LENGTH) {
      yield line;
      line = "v";
    }
    line += word;
  }
  yield line;
}

/** An element of an uninterpreted sort is an abstract value, which SMT-LIB starts with @. */
export function smtValue(value: Value, sort: Sort): string {
  const listed = enumerationOf(sort)?.constructors[value as number];
  if (listed !== undefined) return printSmtSymbol(listed);
  const own = definitionOf(sort)?.smtlibValue?.(value, printSmtSort(sort), (index, part) => {
    const parameter = parametersOf(sort)[index];
    return smtValue(part ?? defaultValue(parameter), parameter);
  });
  if (own !== undefined) return own;
  if (typeof value === "boolean") return String(value);
  if (typeof value === "string") return printSmtNumber(value, sort);
  const name = `@${sort.replaceAll("|", "")}_${value}`;
  return `(as ${/^@\w+$/.test(name) ? name : `|${name}|`} ${sort})`;
}

/** The answer to `get-model`. */
export function smtModel(model: Model, symbols: readonly FunctionSymbol[]): string[] {
  return ["(", ...symbols.map((symbol) => `  ${smtDefinition(model, symbol)}`), ")"];
}

function smtDefinition(model: Model, { name, domain, range }: FunctionSymbol): string {
  const rows = model.get(name)?.rows ?? [];
  const otherwise = (domain.length === 0 ? rows[0]?.value : undefined) ?? defaultValue(range);
  const cases = rows
    .filter(({ value }) => !sameValue(value, otherwise))
    .map(({ args, value }) => {
      const tests = args.map((arg, i) => `(= x${i + 1} ${smtValue(arg, domain[i])})`);
      return `(ite ${tests.length > 1 ? `(and ${tests.join(" ")})` : tests[0]} ${smtValue(value, range)} `;
    });
  const parameters = domain.map((sort, i) => `(x${i + 1} ${printSmtSort(sort)})`).join(" ");
  const body = cases.join("") + smtValue(otherwise, range) + ")".repeat(cases.length);
  return `(define-fun ${printSmtSymbol(name)} (${parameters}) ${printSmtSort(range)} ${body})`;
}

/** One equation for each constant and each row of a function's table. */
export function* textbookModel(model: Model, symbols: readonly FunctionSymbol[]): Generator<string> {
  for (const { name, domain, range } of symbols) {
    if (enumerationOf(range)?.constructors.includes(name)) continue;
    const rows = model.get(name)?.rows ?? [];
    if (domain.length === 0) yield `${name} = ${printValue(rows[0]?.value ?? defaultValue(range), range)}`;
    else {
      for (const { args, value } of rows) {
        const texts = args.map((arg, i) => printValue(arg, domain[i]));
        yield `${name}(${texts.join(", ")}) = ${printValue(value, range)}`;
      }
      yield `${name}(…) = ${printValue(defaultValue(range), range)} otherwise`;
    }
  }
}

/** The truth value of each atom of an abstraction, with what the atom stands for. */
export function* abstractModel(problem: Problem, literals: readonly Literal[]): Generator<string> {
  const isTrue = valuationOf(literals);
  const meanings = new Map(problem.definitions.map(({ constant, meaning }) => [constant, meaning]));
  for (const [atom, term] of problem.atoms) {
    const meaning = meanings.get(term);
    yield `${printTerm(term)} = ${isTrue(atom)}${meaning ? `  (${printTerm(meaning)})` : ""}`;
  }
}
