import { expect, test } from "vitest";
import { readClause } from "../../src/input/clause.ts";
import { readInput } from "../../src/input/read.ts";
import { errorOf, formulasOf, problemOf, warningsOf } from "./support.ts";

test.each(["f²", "f^2", "f^{2}", "f^(2)", "f⁽²⁾", "f**2", "f^{(2)}", "f^{\\circ 2}", "f^2 ", "f 2 "])(
  "%s(a) is f(f(a)), in a formula and in a typed clause",
  (power) => {
    expect(formulasOf(`${power}(a) = a`)).toBe("f(f(a)) = a");
    expect(readClause(`${power}(a) ≠ a`, problemOf("f(f(a)) = a"))).toEqual([-1]);
  },
);

test.each([
  ["f^0(a) = f¹(b)", "a = f(b)"],
  ["f¹²(a) = a", `${"f(".repeat(12)}a${")".repeat(12)} = a`],
  ["a = b ^ k(a) = c", "a = b ∧ k(a) = c"],
  ["f² : U → U; f²(a) = a", "f²(a) = a"],
  ["[Or(p, q), Not(p), Implies(q, p)]", "(p ∨ q) ∧ ¬p ∧ (q → p)"],
  ["Or(p, q)\nOr([r, Not(p)])\nAnd()", "p ∨ q, r ∨ ¬p, true"],
  ["p and(q or r)", "p ∧ (q ∨ r)"],
  ["and(p, or(q, r))", "p ∧ (q ∨ r)"],
  ["Not(p) == q", "¬p ↔ q"],
  ["If(x > 0, x, -x) < Abs(y)", "ite(x > 0, x, −x) < |y|"],
  ["Distinct(x, y), x == y", "x ≠ y, x = y"],
  ["Select(Store(A, i, 1), i) != 1", "read(write(A, i, 1), i) ≠ 1"],
  ["max(x, y) < Min[{x, y}]", "ite(x ≥ y, x, y) < ite(x ≤ y, x, y)"],
  ["Sum([x, y]) == 1, y%2 == 1, Mod[x, 3] == 0", "x + y = 1, y mod 2 = 1, x mod 3 = 0"],
  ["Eq(x + y, 1) & Ne(x, 1) & Ge(y, 0) & Less[0, x, 2]", "x + y = 1 ∧ x ≠ 1 ∧ y ≥ 0 ∧ (0 < x ∧ x < 2)"],
  ["Equivalent(a, b, c) | ITE(a, b, False)", "((a ↔ b) ∧ (b ↔ c)) ∨ ite(a, b, false)"],
  ["Implies[a, b] && Nand[a, b] && !Xor[a, c]", "(a → b) ∧ ¬(a ∧ b) ∧ ¬(a ⊕ c)"],
  ["a & ~b >> c << d", "a ∧ (d → (¬b → c))"],
  ["max : Int × Int → Int; max(x, y) < x", "max(x, y) < x"],
  ["Max[i] < Sum[i], Sum[i := 1] = Sum", "read(Max, i) < read(Sum, i), write(Sum, i, 1) = Sum"],
  ["\\max\\{x, y\\} < x", "ite(x ≥ y, x, y) < x"],
  ["(4) mod 3 < x", "1 < x"],
  ["Nest[f, a, 2] == f[a]", "read(f, read(f, a)) = read(f, a)"],
  ["dpll([[p, q], [~p]], _).", "(p ∨ q) ∧ ¬p"],
  ["% Status\ncnf(one,axiom,\n ( a\n | ~ b )).\ncnf(2,plain,f(c) != v, file('x', y)).", "a ∨ ¬b, f(c) ≠ v"],
  ["fof(a, axiom, (p <= q) & (p <~> $true) & (p ~| q)).", "(q → p) ∧ (p ⊕ true) ∧ ¬(p ∨ q)"],
  ["fof(a, conjecture, p). fof(b, conjecture, p <=> q).", "¬(p ∧ (p ↔ q))"],
  ["p :- q, r ; s.\nq.\n:- p.", "((q ∧ r) ∨ s) → p, q, ¬p"],
  ["C1:-p ∨ q.", "¬p ∨ q"],
  ["(a + b)' * A(B + C')", "¬(a ∨ b) ∧ A ∧ (B ∨ ¬C)"],
  ["(P > Q) & P", "(P → Q) ∧ P"],
  ["(door-open -> q1.1) & !door-open", "(door-open → q1.1) ∧ ¬door-open"],
  ["a⟨i ◁ e⟩[j] ≠ a[j]", "read(write(a, i, e), j) ≠ read(a, j)"],
])("reads %j", (text, formulas) => {
  expect(formulasOf(text)).toBe(formulas);
});

test.each([
  ["fof(g, conjecture, p).", "“Unsatisfiable” means that it follows"],
  ["p.\n?- p.", "goal was negated"],
  ["exp(a) = b", "“exp” was read as an uninterpreted symbol"],
  ["If(a, b) = c", "“If” was read as an uninterpreted symbol"],
  ["f²(x) < 0", "not as a power of its value"],
])("warns of %j", (text, warning) => {
  expect(warningsOf(text)).toContain(warning);
});

test.each([
  ["f^n(a) = a", "a known number of times"],
  ["fⁿ(a) = a", "a known number of times"],
  ["f^{-1}(a) = a", "a known number of times"],
  ["f^10001(a) = a", "10,000 times at most"],
  ["f^9999(a) = a\n".repeat(21), "limit of 200,000"],
  ["f³(a, b) = a", "one argument"],
  ["y = x^2 (1)", "not linear"],
  ["ForAll(x, p(x))", "“ForAll”"],
  ["sqrt(x) < 0", "“sqrt”"],
  ["Sqrt[x] < 0", "“Sqrt”"],
  ["x > 0 && Element[x, Integers]", "“Element”"],
  ["Majority(p, q, r)", "“Majority”"],
  ["Mod(x, -2) == 0", "positive"],
  ["x >> 2 == 1", "Bit-vectors"],
  ["cnf(a, axiom, p(X)).", "“X” is a variable"],
  ["fof(a, axiom, ! [X] : p(X)).", "Quantifiers"],
  ["fof(a, axiom, p & q | r).", "needs brackets"],
  ["p :- \\+ q.", "negation as failure"],
])("refuses %j", (text, cause) => {
  expect(errorOf(() => readInput(text)).message).toContain(cause);
});
