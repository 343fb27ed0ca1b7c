import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { clausesOf, faultOf, warningsOf } from "./support.ts";

test.each([
  ["N = {¬1∨2, ¬3∨4}", "¬1 ∨ 2, ¬3 ∨ 4"],
  ["F = p ∨ q", "p ∨ q"],
  ["C1 = p ∨ q\nC2 = ¬p\nC3 = q", "p ∨ q, ¬p, q"],
  ["φ := (p → q) ∧ p", "¬p ∨ q, p"],
  ["{C1 = {p,q}, C2 = {¬p}}", "p ∨ q, ¬p"],
  ["(1) p ∨ q\n(2) (¬p ∨ r)\n3) q\n4. ¬r", "p ∨ q, ¬p ∨ r, q, ¬r"],
  ["(1) v 2", "1 ∨ 2"],
  ["a = (b)", "a = b"],
  ["S = a, T = b ∨ S = b", "S = a, T = b ∨ S = b"],
  ["{p} {q}\n{¬p}", "p, q, ¬p"],
  ["{1} {2}", "1, 2"],
  ["{{p, q}}", "p ∨ q"],
  ["{{p}, {}, ∅, □}", "p, ⊥, ⊥, ⊥"],
  ["{p ∨ q, ¬p}", "p ∨ q, ¬p"],
  ["{\\neg{p}, q}, {r}", "¬p ∨ q, r"],
  ["∅ ‖ 1̄∨2, 1̅2̅", "¬1 ∨ 2, ¬12"],
  ["ȳ ∨ é ∨ Māori ∨ 变量 ∨ किताब", "¬y ∨ é ∨ Māori ∨ 变量 ∨ किताब"],
  [
    "\\bar{x}_1 \\vee \\bar x_2 \\vee \\overline{P}(a) \\vee \\overline{a = b}",
    "¬x_1 ∨ ¬x_2 ∨ ¬P(a) ∨ a ≠ b",
  ],
  [
    "\\begin{align*} & p \\lor q \\\\ & \\neg \\mathit{on}_1 \\land \\varphi \\end{align*}",
    "p ∨ q, ¬on_1, φ",
  ],
  ["x_{1,2} ∨ x_{12} ∨ x² ∨ x2", "x_1_2 ∨ x_12 ∨ x² ∨ x2"],
  ["x′ = f(x), g(x') = x", "x' = f(x), g(x') = x"],
  ["p v q V ~r, v v u", "p ∨ q ∨ ¬r, v ∨ u"],
  ["p|-q, −p", "p ∨ ¬q, ¬p"],
  ["p OR Not q", "p ∨ ¬q"],
  ["P(1,2) | P(2,1)", "P(1, 2) ∨ P(2, 1)"],
  ["¬a = b, a =/= c, f (a) \u0338= c", "a ≠ b, a ≠ c, f(a) ≠ c"],
  ["\ufeffp\u00a0∨\u200b q # first clause\r/* or\nnot */ ¬p // done\r\n% the end", "p ∨ q, ¬p"],
  ["• p ∨ q\n• ¬p.", "p ∨ q, ¬p"],
  ["(p ∨\nq) ∧\n(¬p\n∨ r)\n∧ s\n-q", "p ∨ q, ¬p ∨ r, s, ¬q"],
  ["__proto__ ∨ ¬constructor, toString(valueOf)", "__proto__ ∨ ¬constructor, toString(valueOf)"],
  ["(push ∨ pop) ∧ (assert ∨ ¬exit)", "push ∨ pop, assert ∨ ¬exit"],
  ["c ∨ d\n-3", "c ∨ d, ¬3"],
])("reads %j", (text, clauses) => {
  expect(clausesOf(text)).toBe(clauses);
  expect(warningsOf(text)).toBe("");
});

test.each([
  ["p ∨ q ∧ ¬p", "1:7 ∧ binds more tightly than ∨, so this was read as p ∨ (q ∧ ¬p)."],
  ["F = g(a) = c ∧ c ≠ d", "1:1 “F =” was read as a label"],
  ["N = p ∨ a = b", "1:1 “N =” was read as an equation"],
  ["(a + b')(c + ~d)", "1:4 + and · were read as ∨ and ∧"],
  ["(p ∨ q)(¬p)", "1:8 Brackets side by side"],
  ["p ^ q", "1:3 “^” was read as ∧"],
  ["x₁, ¬x_1", "1:6 “x_1” and “x₁” were read as one name"],
  ["p = q, p", "1:1 “p = q” was read as comparing truth values"],
  ["p, q : Bool\ndistinct(p, q, r)", "2:1 “distinct(p, q, r)” was read as comparing truth values"],
  ["p (q ∨ r)", "1:1 “p (q ∨ r)” was read as a function"],
  ["a ≠ b ≠ c", "1:3 A chain compares neighbours only"],
  ["y = x % 2", "1:7 “%” starts a comment"],
  ["- p\n- q", "1:1 The dash"],
  ["p ∧ T", "1:5 “T” was read as an atom"],
  ["(pvq) ∧ r", "1:2 “pvq” was read as one atom"],
  ["a6= b", "1:1 The 6 was read as part of this name"],
  ["{}", "1:1 This was read as the empty set of clauses"],
])("warns of %j", (text, warning) => {
  expect(warningsOf(text)).toContain(warning);
});

test.each([
  ["p ∨", "1:3 Expected a formula or a term after “∨”"],
  ["if p then q", "1:4 Expected an operator or a comma, but found “p”. For “if p then q”, write p → q."],
  ["𝑝 ∨ 𝑞 𝑟", "1:7 Expected an operator or a comma"],
  ["p\r\nq\r(p ∨ q]", "3:1 This “(” is closed by “]”"],
  ["\ufeffp)", "1:2 This “)” closes nothing"],
  ["p ∨ 0", "1:5 0 is not an atom"],
  ["p ∨ 4000001", "1:5 Atom numbers are limited"],
  ["p ? q", "1:3 The character “?” (U+003F)"],
  ["p \\foo q", "1:3 The LaTeX command “\\foo”"],
  ["p |- q", "1:3 Backjump checks satisfiability"],
  ["C1: p\nF: C1 ∧ q", "2:4 “C1” is a label"],
  ["p nand q nand r", "1:3 Add brackets"],
  ["p ∨ (q, r)", "1:5 A comma inside these brackets"],
  ["{{p ∧ q, r}, {s}}", "1:2 A clause in a set holds only literals"],
  ["ab̅", "1:1 The overline covers only part"],
  ["# nothing", "1:1 There is no formula"],
  ["p ∧ ∀x P(x)", "1:5 quantifiers"],
  ["x < 1, 2x / y = z", "1:8 nonlinear"],
  ['x = "a"', "1:5 strings"],
  ["x = #b01", "1:5 bit-vectors"],
])("refuses %j", (text, fault) => {
  expect(faultOf(text)).toContain(fault);
});

test("the examples of docs/input.md give the clauses and warnings that it shows", () => {
  const manual = readFileSync(new URL("../../docs/input.md", import.meta.url), "utf8");
  const rows = [...manual.matchAll(/^\| `([^`]+)` +\| `([^`]+)` +\|(.*)\|$/gm)];
  const tables = manual.split("\n\n").filter((block) => /^\| Input +\| Clauses/.test(block));
  expect(tables).toHaveLength(4);
  expect(rows).toHaveLength(tables.reduce((sum, table) => sum + table.split("\n").length - 2, 0));
  for (const [, ...cells] of rows) {
    const [text, clauses, warning] = cells.map((cell) => cell.replaceAll("\\|", "|"));
    expect(clausesOf(text)).toBe(clauses);
    if (warning.trim()) expect(warningsOf(text)).toContain(warning.trim());
    else expect(warningsOf(text)).toBe("");
  }
});
