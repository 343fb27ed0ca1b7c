import { isEnumeration } from "../../logic/enumeration.ts";
import { BOOL, type FunctionSymbol } from "../../logic/term.ts";
import { fail, quote } from "../source.ts";
import { declareDatatypes } from "./datatypes.ts";
import { bindingsOf, type Expression, headOf, itemsOf, nameOf, partsOf } from "./expression.ts";
import type { Scope, ScopeEntry } from "./scope.ts";
import { isCoreWord, TermReader } from "./term.ts";

export const isDeclaration = (command: Expression): boolean =>
  /^(?:(?:declare|define)-(?:sort|fun|const)|declare-datatypes?)$/.test(headOf(command));

export const numeralOf = (expression: Expression): number =>
  expression.kind === "number" && /^\d+$/.test(expression.text)
    ? Number(expression.text)
    : fail(expression, "Expected a whole number here.");

/** Carries out a declaration or a definition. Returns the symbol if it is a new uninterpreted one. */
export function declare(scope: Scope, command: Expression): FunctionSymbol | undefined {
  switch (headOf(command)) {
    case "declare-datatype":
    case "declare-datatypes":
      declareDatatypes(scope, command);
      return undefined;
    case "declare-sort": {
      const [name, arity] = partsOf(command, 1, "NAME ARITY", 2);
      if (isEnumeration(`|${name.text}|`)) fail(name, "This name is kept for an enumeration.");
      scope.addSort(name, { arity: arity ? numeralOf(arity) : 0 });
      return undefined;
    }
    case "define-sort": {
      const [name, list, body] = partsOf(command, 3, "NAME (PARAMETER …) SORT");
      const parameters = itemsOf(list).map(nameOf);
      scope.readSort(body, new Map(parameters.map((parameter) => [parameter, BOOL])));
      scope.addSort(name, { arity: parameters.length, parameters, body, horizon: scope.size });
      return undefined;
    }
    case "declare-const": {
      const [name, range] = partsOf(command, 2, "NAME SORT");
      return declareSymbol(scope, name, [], range);
    }
    case "declare-fun": {
      const [name, domain, range] = partsOf(command, 3, "NAME (SORT …) SORT");
      return declareSymbol(scope, name, itemsOf(domain), range);
    }
    case "define-const": {
      const [name, range, body] = partsOf(command, 3, "NAME SORT TERM");
      return define(scope, name, new Map(), range, body);
    }
    default: {
      const [name, list, range, body] = partsOf(command, 4, "NAME ((NAME SORT) …) SORT TERM");
      return define(scope, name, bindingsOf(list, "SORT"), range, body);
    }
  }
}

function readSymbol(
  scope: Scope,
  name: Expression,
  domain: readonly Expression[],
  range: Expression,
): ScopeEntry {
  if (name.kind === "symbol" && isCoreWord(name.text)) fail(name, `${quote(name.text)} is built in.`);
  return {
    name: nameOf(name),
    domain: domain.map((sort) => scope.readSort(sort)),
    range: scope.readSort(range),
  };
}

function declareSymbol(
  scope: Scope,
  name: Expression,
  domain: readonly Expression[],
  range: Expression,
): ScopeEntry {
  const symbol = readSymbol(scope, name, domain, range);
  scope.addSymbol(name, symbol);
  return symbol;
}

function define(
  scope: Scope,
  name: Expression,
  bindings: ReadonlyMap<string, Expression>,
  range: Expression,
  body: Expression,
): undefined {
  const symbol = readSymbol(scope, name, [...bindings.values()], range);
  const parameters = [...bindings.keys()];
  const reader = new TermReader(scope);
  if (parameters.length === 0) {
    scope.addSymbol(name, { ...symbol, value: reader.read(body, symbol.range), isDefined: true });
  } else {
    reader.checkBody(body, parameters, symbol);
    scope.addSymbol(name, {
      ...symbol,
      macro: { parameters, body, expansions: new Map(), horizon: scope.size },
    });
  }
}
