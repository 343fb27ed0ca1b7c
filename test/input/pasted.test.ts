import { expect, test } from "vitest";
import { readInput } from "../../src/input/read.ts";
import { printTerm } from "../../src/logic/print.ts";
import { faultOf, warningsOf } from "./support.ts";

const formulasOf = (text: string) =>
  readInput(text)
    .checks[0].assertions.map((term) => printTerm(term))
    .join(", ");

const doubtsOf = (text: string) => warningsOf(text).replace(/.*not declared.*\n?/g, "");

test.each([
  ["x ≥ 4   (1)\nx ≤ 3   (2)", "x ≥ 4, x ≤ 3", ""],
  ["x ≥ 4,  (2.3)\nx ≤ y\t(a)\nx ≤ 5.  (4)", "x ≥ 4, x ≤ y, x ≤ 5", ""],
  ["x \\ge 4 \\tag{1} \\\\ x \\le 3 \\qquad (2b)", "x ≥ 4, x ≤ 3", ""],
  ["y - x ≤ -3 (2)", "y − x ≤ −3", "read as a label"],
  ["p ∨ q (1)\n¬p (2)", "p ∨ q, ¬p", "read as a label"],
  ["f(b) = f (a)", "f(b) = f(a)", ""],
  ["(1)   (p)\n2)   (q)", "p, q", ""],
  ["1) x ≥ 4   (3-1)\n2) x ≤ 2 (3-1)", "x ≥ 4, x ≤ 4", ""],
  ["P (a)", "P(a)", "not as a label"],
  ["y ≤ 2 (y)", "y ≤ 2y", "not as a label"],
  ["(a + b) (c)", "(a ∨ b) ∧ c", "not as a label"],
  ["p, (q), p v (r)", "p, q, p ∨ r", ""],
  ["x,z : Int\nz = x\n  - y", "z = x − y", "going on from the line before"],
  ["x + y\n - z ≤ 3", "x + y − z ≤ 3", ""],
  ["a = b\n-p", "a = b, ¬p", "starts a new formula"],
  ["x ≤ 1\n-y ≤ 2", "x ≤ 1, −y ≤ 2", ""],
  ["y = x % 2", "y = x", "Write mod"],
  ["x ≤ 3 % the bound", "x ≤ 3", ""],
  ["x \\le 3 \\quad -y \\le 2", "x ≤ 3, −y ≤ 2", "the end of a formula"],
  ["x ≤ 3   −y ≤ 2 \\quad z ≤ 1", "x ≤ 3, −y ≤ 2, z ≤ 1", "the end of a formula"],
  ["x ≤ 3 −y ≤ 2", "x ≤ 3 − y ∧ 3 − y ≤ 2", "one chain"],
  ["0 ≤ x - y ≤ 2", "0 ≤ x − y ∧ x − y ≤ 2", ""],
  ["0 ≤ x, y ≤ 1", "0 ≤ x, y ≤ 1", "no bound reaches across"],
  ["x + y < z, x, y, z ≥ 0", "x + y < z, x ≥ 0, y ≥ 0, z ≥ 0", ""],
  ["x, y ≥ 0", "x ≥ 0, y ≥ 0", "the same bound"],
  ["p, x ≥ 0, a, y ≥ 0, ¬a", "p, x ≥ 0, a, y ≥ 0, ¬a", ""],
  ["int x, y; x, y ∈ [0,1)", "0 ≤ x ∧ x < 1, 0 ≤ y ∧ y < 1", ""],
  ["x ∉ (0, 1]", "¬(0 < x ∧ x ≤ 1)", ""],
  ["x = ⌈8/9⌉, y = \\lceil -1.5 \\rceil", "x = 1, y = −1", ""],
  ["½x < \\tfrac34, y = ⅒", "(1/2)x < 3/4, y = 1/10", ""],
  ["x_{i+1} > x_{i − 1}", "x_{i+1} > x_{i-1}", ""],
  ["x ≡ 1 (mod 2), p ∨ x + 1 \\equiv -1 \\pmod{3}", "x mod 2 = 1, p ∨ (x + 1) mod 3 = 2", ""],
])("reads %j", (text, formulas, doubt) => {
  expect(formulasOf(text)).toBe(formulas);
  if (doubt) expect(doubtsOf(text)).toContain(doubt);
  else expect(doubtsOf(text)).toBe("");
});

test.each(["x ∈ Z", "x \\in \\mathbf{Z}", "x \\in \\Z", "int x"])("%s declares an integer", (line) => {
  const { terms } = readInput(`${line}\n0 < x < 1`);
  expect(terms.find(({ name }) => name === "x")?.sort).toBe("Int");
});

test.each([
  ["x ≥ 50%, x < 1", "1:7 “%” starts a comment, but"],
  ["x : Int; x % 2 = 1", "Write mod"],
  ["x // 2 = 1", "Write div"],
  ["x ∈ N, x < 1", "1:5 There is no sort of natural numbers"],
  ["x => 3, x < 2", "1:3 “=>” means"],
  ["x <- 1, x > 0", "1:3 “<-” means"],
  ["x ≥ 1,000", "1:6 A comma separates formulas"],
  ["x < 1½", "1:6 Expected an operator"],
  ["x < 1 (mod 2)", "1:7 A modulus follows a congruence"],
])("refuses %j", (text, fault) => {
  expect(faultOf(text)).toContain(fault);
});
