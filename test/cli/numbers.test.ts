import { expect, test } from "vitest";
import { smtModel, textbookModel } from "../../src/cli/models.ts";

const constants = [
  ["x", "Int", "-3"],
  ["y", "Real", "-5/2"],
  ["z", "Real", "2"],
];
const symbols = [...constants, ["unused", "Real"]].map(([name, range]) => ({ name, domain: [], range }));
const model = new Map(constants.map(([name, , value]) => [name, { rows: [{ args: [], value }] }]));

test("SMT-LIB's models give numbers in the standard's form", () => {
  expect(smtModel(model, symbols).slice(1, -1)).toEqual([
    "  (define-fun x () Int (- 3))",
    "  (define-fun y () Real (- (/ 5.0 2.0)))",
    "  (define-fun z () Real 2.0)",
    "  (define-fun unused () Real 0.0)",
  ]);
});

test("textbook models give them plainly", () => {
  expect([...textbookModel(model, symbols)]).toEqual(["x = -3", "y = -5/2", "z = 2", "unused = 0"]);
});
