import { expect, test } from "vitest";
import { readClause, readLiterals } from "../../src/input/clause.ts";
import { withNumberSort } from "../../src/input/number-sort.ts";
import { readInput } from "../../src/input/read.ts";
import { printClause } from "../../src/logic/print.ts";
import { errorOf, faultOf, formulasOf, problemOf, sortsOf, warningsOf } from "./support.ts";

test.each([
  [
    "x - y <= 3, x=<y, x⩾y, x ≮ y, x != y+1, x<-1, x<-.5",
    "x − y ≤ 3, x ≤ y, x ≥ y, x ≥ y, x ≠ y + 1, x < −1, x < −1/2",
  ],
  ["2x + y < 5/2, 0.8x = 2(x + y), 3*x·2 > x/4", "2x + y < 5/2, (4/5)x = 2(x + y), 6x > (1/4)x"],
  ["1 ≤ x < 2", "1 ≤ x ∧ x < 2"],
  ["$\\frac{5}{2}x_1 \\leq -\\frac{y}{3} \\land 2\\,y \\not\\le 3 \\cdot y$", "(5/2)x_1 ≤ −(1/3)y ∧ 2y > 3y"],
  ["(5/2)(x + y) = (1 + 1)x, 5/2x = 1", "(5/2)(x + y) = 2x, (5/2)x = 1"],
  ["(x < 1)(y < 2)", "x < 1 ∧ y < 2"],
  ["x - (y - z) = x + (y - z), x + -2y = - -x", "x − (y − z) = x + y − z, x − 2y = −(−x)"],
  ["-x = y, -(x = y), -p, ¬x ≤ 3", "−x = y, x ≠ y, ¬p, x > 3"],
  ["x ≤ 1\n-y ≤ 2\n|x| + |y| ≤ 3\n| p", "x ≤ 1, −y ≤ 2, |x| + |y| ≤ 3 ∨ p"],
  ["|x|=1 | ||x|-y|<2 || y ≥ 2|x|", "|x| = 1 ∨ ||x| − y| < 2 ∨ y ≥ 2·|x|"],
  ["x=2|p|q, p\n|q|x=1", "x = 2 ∨ p ∨ q, p ∨ q ∨ x = 1"],
  ["\\left| x \\right| < \\lvert y \\rvert + abs(z)", "|x| < |y| + |z|"],
  ["2v - 1 ≤ 2v v v = 1", "2v − 1 ≤ 2v ∨ v = 1"],
  ["2x mod 3 = -(x div 2) + mod(x, 5), x \\bmod 2 = ⌊y⌋", "2x mod 3 = −(x div 2) + x mod 5, x mod 2 = ⌊y⌋"],
  ["ite(x < 0, -1, 1) = y", "ite(x < 0, −1, 1) = y"],
  ["¬1∨2, 1 ∨ x ≤ 1", "¬1 ∨ 2, 1 ∨ x ≤ 1"],
  ["1. x ≤ 1.\n(2) 2.5 ≤ x", "x ≤ 1, 5/2 ≤ x"],
  ["\\begin{cases} x + y &\\le 1 \\\\ x &\\ge 0 \\end{cases}", "x + y ≤ 1, x ≥ 0"],
  [`x = ${"9".repeat(2000)} + 1 - 1${"0".repeat(2000)}`, "x = 0"],
  ["div(a, b) ∨ mod ∨ abs(a)", "div(a, b) ∨ mod ∨ abs(a)"],
])("reads formula %#", (text, formulas) => {
  expect(formulasOf(text)).toBe(formulas);
});

test.each([
  ["x < y, a = b", "x: Real, y: Real, a: Real, b: Real", ["x", "y", "a", "b"]],
  ["x, y ∈ ℤ; z : ℝ\nx + y < z + w", "x: Int, y: Int, z: Real, w: Real", ["w"]],
  ["x \\in \\mathbb{Z}\nx < y, z < 1", "x: Int, y: Int, z: Real", ["z"]],
  ["x : Int\nf(x) ≠ f(1)", "x: Int, f: Int → U", []],
  ["x : Int\ny = x/2, x < 2.5", "y: Real, x: Int", ["y"]],
  ["⌊x⌋ < x, y mod 2 = 1", "x: Real, y: Int", ["x"]],
  ["x : Int\ndistinct(x, 1, 2)", "x: Int", []],
  ["f(x) < 1", "x: U, f: U → Real", ["f"]],
])("infers the sorts of %j", (text, sorts, assumed) => {
  expect(sortsOf(text)).toBe(sorts);
  expect(readInput(text).assumedReal).toEqual(assumed);
});

test("one warning names the assumed reals", () => {
  expect(warningsOf("p ∨ x + y < z")).toBe(
    "1:5 x, y and z are not declared, and taken to be real. For integers, add the line x, y, z : Int.",
  );
  expect(warningsOf("x, y : Real\nx < y")).toBe("");
});

test.each([
  ["x : Int\nx < y", "2:5 y is not declared, but used with integers"],
  ["x ≤ 1,5", "1:7 “5” was read as an atom"],
  ["x ≤ 3 y ≤ 2", "1:5 “3 y” was read as a product"],
  ["x ≤ 1e3", "1:5 “1e3” was read as a product"],
  ["y = x // 2", "1:7 “//” starts a comment"],
])("warns of %j", (text, warning) => {
  expect(warningsOf(text)).toContain(warning);
});

test.each([
  ["1 < (x + 1)(y - 1)", "1:5 nonlinear"],
  ["y = x^2", "1:6 nonlinear"],
  ["x² ≤ 4", "1:1 nonlinear"],
  ["x mod y = 0", "1:1 nonlinear"],
  ["x < 2^10", "1:6 Powers are not read"],
  ["x ≡ y (mod 0)", "1:12 This divides by zero"],
  ["x : Real\nx mod 2 = 0", "2:1 “mod” needs integers"],
  ["x < 1, x", "1:8 Expected a formula here"],
  ["p ∨ q, p = 1", "1:8 Expected a number here"],
  ["x : Int, x : Real, x < 1", "1:10 “x” is already declared as Int"],
  ["x ∈ ℤ ∨ p", "1:7 A declaration ends"],
  ["x ∈ ℕ, x < 1", "1:5 There is no sort of natural numbers"],
  ["|x < 1", "1:1 This “|” is never closed"],
  ["\\frac1 < x", "1:1 Expected two terms in braces"],
])("refuses %j", (text, fault) => {
  expect(faultOf(text)).toContain(fault);
});

test.each([
  ["p ∨ x < y", "x, y : Int\np ∨ x < y"],
  [
    "# bounds\nx ∈ ℝ # first\ny : Real\np : Bool\nx < y + z",
    "# bounds\nx, y, z : Int # first\np : Bool\nx < y + z",
  ],
  ["x : Real; y : Real; x < y, z : Real", "x, y, z : Int; x < y"],
  ["|\\alpha + |x|| ≤ 1", "α, x : Int\n|\\alpha + |x|| ≤ 1"],
  ["p ∨ a = b", "p ∨ a = b"],
  ["(declare-const x Real)", "(declare-const x Real)"],
])("switches %j to the integers and back", (text, switched) => {
  expect(withNumberSort(text, "Int")).toBe(switched);
  expect(formulasOf(switched)).toBe(formulasOf(text));
  expect(withNumberSort(switched, "Real")).toBe(switched.replace(": Int", ": Real"));
});

const numeric = () => problemOf("x < y, x ≤ 3, 2x = y + 1, 2x ≤ 6, p");

test.each([
  ["y > x ∨ x > 3", [1, -2]],
  ["x - y ≥ 0, 6 ≥ 2x", [-1, 2]],
  ["2x > 6 ∨ y ≠ 2x − 1", [-4, -3]],
  ["x-y<0 -5 2", [1, -5, 2]],
])("matches the comparisons of %s", (text, clause) => {
  expect(readClause(text, numeric())).toEqual(clause);
  expect(readLiterals(text.replace("∨", ","), numeric())).toEqual(clause);
});

test("new atoms join the problem only if they are asked for and the whole clause is right", () => {
  const problem = numeric();
  const size = () => [problem.atomCount, problem.terms.length];
  const before = size();
  expect(errorOf(() => readClause("x ≤ 4", problem)).message).toContain("not an atom of this problem");
  for (const fault of ["z < 1", "q", "x", "p < 1", "|x| < 1", "x·y < 1", "7", "p ∧ p"])
    expect(errorOf(() => readClause(`x ≤ 4 ∨ ${fault}`, problem, { newAtoms: true })).column).toBe(9);
  expect(size()).toEqual(before);

  const clause = readClause("x ≤ 4 ∨ y > x ∨ 4 < x ∨ x ≠ y/2", problem, { newAtoms: true });
  expect(clause).toEqual([6, 1, -6, -7]);
  expect(printClause(problem, clause)).toBe("x ≤ 4 ∨ x < y ∨ x > 4 ∨ x ≠ (1/2)y");
  expect(problem.terms[problem.atoms.get(7)?.id ?? -1]).toBe(problem.atoms.get(7));
  expect(readClause("2x = y", problem)).toEqual([7]);
});

test("new atoms may apply the problem's functions", () => {
  const problem = problemOf("f(a) = b, P(a)");
  expect(printClause(problem, readClause("a ≠ b ∨ P(f(b))", problem, { newAtoms: true }))).toBe(
    "a ≠ b ∨ P(f(b))",
  );
  expect(errorOf(() => readClause("1 < 2", problem, { newAtoms: true })).column).toBe(1);
});
