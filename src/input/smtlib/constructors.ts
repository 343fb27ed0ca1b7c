import { isConstructor } from "../../logic/enumeration.ts";
import { elementSortOf } from "../../logic/sort.ts";
import { BOOL, type Sort, type Term } from "../../logic/term.ts";
import { UNION } from "../../theories/signatures.ts";
import { constantArray, listedSet } from "../collections.ts";
import { excerpt, fail, quote } from "../source.ts";
import { type Expression, headOf, isSymbol, nameOf, partsOf } from "./expression.ts";
import type { Scope } from "./scope.ts";
import { coerce, expectSort, standIn } from "./sorts.ts";

type Build = (args: Term[]) => Term;

/**
 * How to build a tester, a constant array or a set that lists its members, whose sorts no signature can state.
 * Undefined for any other call.
 */
export function constructionOf(
  scope: Scope,
  call: Expression,
  identifier: Expression,
  operands: readonly Expression[],
): Build | undefined {
  if (operands.length === 0) return undefined;
  const { builder } = scope;
  const { table } = builder;
  const word = headOf(identifier);
  const symbol = word === "as" || word === "_" ? identifier.items[1] : identifier;
  if (!symbol || !isSymbol(symbol)) return undefined;
  const name = symbol.text;
  if (word !== "_" && scope.symbol(name)?.domain.length) return undefined;

  const unary =
    (build: (arg: Term) => Term): Build =>
    (args) =>
      args.length === 1
        ? build(args[0])
        : fail(call, `${quote(name)} takes 1 argument, but has ${args.length} here.`);
  const unlessStandIn = (args: readonly Term[], sort: Sort, build: () => Term): Term =>
    args.some(({ id }) => id < 0) ? standIn(sort) : build();
  const constructorNamed = (text: string): Term | undefined => {
    const value = scope.symbol(text)?.value;
    return value?.name === text && isConstructor(value) ? value : undefined;
  };
  const tester = (tested: Term): Build =>
    unary((arg) => {
      expectSort(operands[0], arg, tested.sort);
      return unlessStandIn([arg], BOOL, () => table.build("=", [arg, tested]));
    });

  if (word === "_") {
    if (name !== "is") return undefined;
    const [, index] = partsOf(identifier, 2, "is CONSTRUCTOR");
    return tester(constructorNamed(nameOf(index)) ?? fail(index, `${quote(index.text)} is no constructor.`));
  }
  if (name === "const") {
    const sort = word === "as" ? scope.readSort(partsOf(identifier, 2, "const SORT")[1]) : "";
    if (!sort.startsWith("(Array "))
      fail(identifier, "A constant array needs its sort, as in ((as const (Array Int Int)) 0).");
    return unary((arg) => {
      const held = coerce(builder, operands[0], arg, elementSortOf(sort));
      return unlessStandIn([held], sort, () => constantArray(table, identifier, sort, held));
    });
  }
  if (/^(?:set\.)?singleton$/.test(name))
    return unary((arg) => unlessStandIn([arg], `(Set ${arg.sort})`, () => listedSet(table, [arg])));
  if (/^(?:set\.)?insert$/.test(name)) {
    return (args) => {
      const set = args[args.length - 1];
      if (args.length < 2) fail(call, `${quote(name)} takes some members, and then a set.`);
      if (!set.sort.startsWith("(Set "))
        fail(operands[args.length - 1], `Expected a set, but this term has sort ${excerpt(set.sort)}.`);
      const members = args
        .slice(0, -1)
        .map((arg, i) => coerce(builder, operands[i], arg, elementSortOf(set.sort)));
      return unlessStandIn(args, set.sort, () => table.build(UNION, [listedSet(table, members), set]));
    };
  }
  const tested = name.startsWith("is-") ? constructorNamed(name.slice(3)) : undefined;
  return tested && tester(tested);
}
