import { enumerationSort } from "../../logic/enumeration.ts";
import { fail, quote, refuse } from "../source.ts";
import { type Expression, headOf, itemsOf, nameOf, partsOf } from "./expression.ts";
import type { Scope } from "./scope.ts";
import { isCoreWord } from "./term.ts";

/** The lemmas that tell constructors apart grow with the square of their number. */
const MAX_CONSTRUCTORS = 256;

/** Carries out `declare-datatype` or `declare-datatypes`, the latter in the standard's syntax or z3's. */
export function declareDatatypes(scope: Scope, command: Expression): void {
  const declare = (name: Expression, cases: readonly Expression[]): void =>
    declareEnumeration(scope, command, name, cases);
  if (headOf(command) === "declare-datatype") {
    const [name, cases] = partsOf(command, 2, "NAME ((CONSTRUCTOR) …)");
    declare(name, itemsOf(cases));
    return;
  }
  const [heads, bodies] = partsOf(command, 2, "((NAME 0) …) (((CONSTRUCTOR) …) …)").map(itemsOf);
  if (heads.length === 0) {
    for (const body of bodies) declare(itemsOf(body)[0] ?? body, body.items.slice(1));
    return;
  }
  if (heads.some(({ items }) => items.length !== 2 || items[1].text !== "0")) refuse(command, "datatypes");
  if (heads.length !== bodies.length) fail(command, "Expected one list of constructors for each sort.");
  for (const [i, { items }] of heads.entries()) declare(items[0], itemsOf(bodies[i]));
}

function declareEnumeration(
  scope: Scope,
  command: Expression,
  name: Expression,
  cases: readonly Expression[],
): void {
  if (cases.some(({ items }) => items.length > 1)) refuse(command, "datatypes");
  if (cases.length === 0) fail(name, "A datatype needs a constructor.");
  if (cases.length > MAX_CONSTRUCTORS)
    fail(name, `An enumeration has ${MAX_CONSTRUCTORS} constructors at most.`);
  const symbols = cases.map((each) => each.items[0] ?? each);
  const sort = enumerationSort({ name: nameOf(name), constructors: symbols.map(nameOf) });
  scope.addSort(name, { arity: 0, sort });
  for (const symbol of symbols) {
    if (symbol.kind === "symbol" && isCoreWord(symbol.text))
      fail(symbol, `${quote(symbol.text)} is built in.`);
    // Made at once, so that no fresh constant takes the name.
    const value = scope.builder.table.apply(symbol.text, [], sort);
    scope.addSymbol(symbol, { name: symbol.text, domain: [], range: sort, value });
  }
}
