import { expect, test } from "vitest";
import { readSignature } from "../../src/encoding/read-signature.ts";
import { readClause, readLiterals } from "../../src/input/clause.ts";
import { printClause } from "../../src/logic/print.ts";
import { errorOf, problemOf } from "./support.ts";

const euf = problemOf("f(a,b) = c, p ∨ a = b, x₁ ∨ (p ∧ P(a))");

test.each([
  ["f(a, b) ≠ c ∨ p", [-1, 2]],
  ["!(c == f(a,b)) || b = a", [-1, 3]],
  ["{¬p, x_1, ~P(a)}", [-2, 4, -5]],
  ["\\neg t_1 \\lor \\bar{p}", [-6, -2]],
  ["t₁ v t1", [6]],
  ["-1 2 -3 0", [-1, 2, -3]],
  ["¬P1 ∨ P₂", [-1, 2]],
  ["p ∧ x1 → a = b", [-2, -4, 3]],
  ["⊥", []],
  ["□", []],
  ["{}", []],
  ["0", []],
])("reads the clause %s", (text, clause) => {
  expect(readClause(text, euf)).toEqual(clause);
});

test.each([
  ["p ∨ a = c", 5, "“a = c” is not an atom of this problem."],
  ["f(a, b)", 1, "“f(a, b)” is not an atom of this problem."],
  ["1 7", 3, "“7” is not an atom of this problem."],
  ["1 0 2 0", 3, "“0” is not an atom of this problem."],
  ["p ∧ x1", 1, "“p ∧ x1” is not a literal."],
  ["{p}, {x1}", 6, "This is a second clause. Enter one clause at a time."],
  ["(p ∨ x1), (1 ∨ 3)", 11, "This is a second clause. Enter one clause at a time."],
  ["p ∨ x1, ¬p", 9, "This is a second clause. Enter one clause at a time."],
  [" ", 1, "There is no clause. Write ⊥ for the empty clause."],
])("refuses the clause %j", (text, column, message) => {
  expect(errorOf(() => readClause(text, euf))).toMatchObject({ column, message });
});

test("the problem's own names come before abstraction names", () => {
  expect(readClause("P1 ∨ P3", problemOf("A ∨ B ∨ C ∨ P1"))).toEqual([4, 3]);
});

test("reads names from SMT-LIB as they are printed", () => {
  const names = [
    "p$1",
    "p",
    "x-1",
    "x",
    "a b",
    "or",
    "v",
    "a,b",
    "#1",
    "%",
    "x1",
    "x_1",
    "-q",
    "y.z",
    "true",
    "1st",
  ];
  const problem = problemOf(
    names.map((name) => `(declare-const |${name}| Bool) (assert |${name}|)`).join("\n"),
  );
  for (const sign of [1, -1]) {
    const clause = names.map((_, i) => sign * (i + 1));
    expect(readClause(printClause(problem, clause), problem)).toEqual(clause);
  }
});

test("reads an equality of truth values as one atom", () => {
  const declarations = ["(declare-const p Bool)", "(declare-const q Bool)"];
  const problem = readSignature({ declarations, atoms: { 1: "(= p q)" }, definitions: {} }, [[1]], 1);
  expect(readClause(printClause(problem, [1, -2, -1]), problem)).toEqual([1, -2, -1]);
});

test("reads decisions in their order", () => {
  expect(readLiterals("1,-3,5", problemOf("p cnf 5 0"))).toEqual([1, -3, 5]);
  expect(readLiterals("q,-p", problemOf("p ∨ q"))).toEqual([2, -1]);
  expect(readLiterals("f(a,b)≠c,¬p", euf)).toEqual([-1, -2]);
  expect(readLiterals("", euf)).toEqual([]);
  expect(errorOf(() => readLiterals("p ∨ x1", euf)).message).toContain("not a literal");
});
