import { expect, test } from "vitest";
import { evaluate, type Value } from "../../../src/logic/model.ts";
import { elementSortOf, indexSortOf } from "../../../src/logic/sort.ts";
import { BOOL, INT, type Term, TermTable } from "../../../src/logic/term.ts";
import { setValue, tableValue } from "../../../src/logic/value.ts";
import { arraySort } from "../../../src/theories/arrays/signature.ts";
import { setSort } from "./problems.ts";

const table = new TermTable();
const valueIn = (term: Term, constants: Record<string, Value>) =>
  evaluate(
    table.terms,
    new Map(Object.entries(constants).map(([name, value]) => [name, { rows: [{ args: [], value }] }])),
  )[term.id];

test("a sort comes apart as it was built", () => {
  const sorts = [INT, "|a (b|", "(Pair U |) |)", setSort("|x y|"), arraySort(arraySort(BOOL, INT), "U")];
  for (const index of sorts) {
    expect(elementSortOf(setSort(index))).toBe(index);
    for (const element of sorts) {
      const sort = arraySort(index, element);
      expect([indexSortOf(sort), elementSortOf(sort)]).toEqual([index, element]);
    }
  }
});

test("arrays that are written at every index are equal, whatever they held", () => {
  const sort = arraySort(BOOL, INT);
  const write = (array: Term, index: "true" | "false", value: string) =>
    table.build("store", [array, table.build(index), table.number(value, INT)]);
  const [a, b] = ["a", "b"].map((name) => table.apply(name, [], sort));
  const model = { a: tableValue([[true, "7"]], "0"), b: tableValue([[false, "8"]], "0") };
  const left = write(write(a, "true", "0"), "false", "1");
  expect(valueIn(table.build("=", [left, write(write(b, "false", "1"), "true", "0")]), model)).toBe(true);
  expect(valueIn(table.build("=", [left, write(b, "true", "0")]), model)).toBe(false);
  expect(valueIn(table.build("select", [a, table.build("false")]), model)).toBe("0");
});

test("the operators of sets", () => {
  const sort = setSort(INT);
  const [A, B] = ["A", "B"].map((name) => table.apply(name, [], sort));
  const model = { A: setValue(["10", "9", "9"]), B: setValue(["1", "10"]) };
  expect(valueIn(table.build("set.union", [A, B]), model)).toEqual({ members: ["1", "9", "10"] });
  expect(valueIn(table.build("set.inter", [A, B]), model)).toEqual({ members: ["10"] });
  expect(valueIn(table.build("set.minus", [A, B]), model)).toEqual({ members: ["9"] });
  expect(valueIn(table.build("set.subset", [A, B]), model)).toBe(false);
  expect(valueIn(table.build("set.subset", [table.constant("set.empty", sort), B]), model)).toBe(true);
  expect(valueIn(table.build("set.member", [table.number("9", INT), A]), model)).toBe(true);
});
