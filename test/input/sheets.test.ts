import { expect, test } from "vitest";
import { readInput } from "../../src/input/read.ts";
import { clausesOf } from "./support.ts";

test.each([
  ["c0: p ∨ q\nc1: ¬p", ["c0", "c1"], "p ∨ q, ¬p"],
  ["\\omega_1 = (p \\lor q), ω₂ = (¬p)", ["ω₁", "ω₂"], "p ∨ q, ¬p"],
  ["Clause 1: (¬p ∨ q)\nClause 2: (p)\nq", ["Clause 1", "Clause 2", undefined], "¬p ∨ q, p, q"],
  ["(1) p ∨ q\n2. ¬p\n3) q\n[4] r\n(C5): s", ["(1)", "(2)", "(3)", "(4)", "C5"], "p ∨ q, ¬p, q, r, s"],
  ["a) a ∨ b\n(b) ¬a\n(iii) b", ["(a)", "(b)", "(iii)"], "a ∨ b, ¬a, b"],
  ["p ∨ q   (1)\n¬p \\tag{2}", ["(1)", "(2)"], "p ∨ q, ¬p"],
  ["N = {C1 = {p, q}, C2 = {¬p}}", ["C1", "C2"], "p ∨ q, ¬p"],
  ["C1 = {¬a, b }, C2 = {a}, and C3 = {¬b }", ["C1", "C2", "C3"], "¬a ∨ b, a, ¬b"],
  ["c_0 : A \\vee B \\wedge c_{10} : (\\neg A)", ["c₀", "c₁₀"], "A ∨ B, ¬A"],
  ["(c1: (a ∨ b) ∧ c2: ¬a)", ["c1", "c2"], "a ∨ b, ¬a"],
  ["C1: ¬p, q\nC2: p, r", ["C1", "C2"], "¬p ∨ q, p ∨ r"],
  ["N = {{p, q}, {¬p}}", undefined, "p ∨ q, ¬p"],
  ["Clauses:\n* p ∨ q\n* ¬p", undefined, "p ∨ q, ¬p"],
  ["① p\n② q", ["(1)", "(2)"], "p, q"],
  ["∆ := {{p, q}, {¬p}}", undefined, "p ∨ q, ¬p"],
  ["cnf(one, axiom, p).\nfof(g, conjecture, q).", ["one", "¬g"], "p, ¬q"],
  ["C₁ : ¬A ∨ B   C₂ : A", ["C₁", "C₂"], "¬A ∨ B, A"],
  ["C1. p ∨ q\nC2. ¬p", ["C1", "C2"], "p ∨ q, ¬p"],
  ["F: p, q", undefined, "p, q"],
  ["p ∨ q, (r)", undefined, "p ∨ q, r"],
])("keeps the labels of %j", (text, labels, clauses) => {
  expect(readInput(text).checks[0].labels).toEqual(labels);
  expect(clausesOf(text)).toBe(clauses);
});

test.each([
  ["¬a, b\na, c", "¬a, b, a, c", "¬a ∨ b, a ∨ c"],
  ["-a,b; a,c", "¬a, b, a, c", "¬a ∨ b, a ∨ c"],
  ["C1: ¬p, q\nC2: p", "¬p ∨ q, p", "¬p, q, p"],
  ["C1: a = b, c ≠ d", "a = b, c ≠ d", "a = b ∨ c ≠ d"],
  ["A ~B C\nB -C 0", "A ∨ ¬B ∨ C, B ∨ ¬C", "A, ¬B, C, B, ¬C"],
  ["(P' ∨ Q') ∧ P", "P' ∨ Q', P", "¬P ∨ ¬Q, P"],
  ["p' ∨ q, ¬p′, ¬p", "p' ∨ q, ¬p', ¬p", "¬p ∨ q, p, ¬p"],
  ["(AB)(A + B')", "AB, A ∨ B'", "A, B, A ∨ ¬B"],
  ["A.B, ~A", "A.B, ¬A", "A, B, ¬A"],
  ["(P <> Q) & P", "¬P ∨ ¬Q, P ∨ Q, P", "¬P ∨ Q, P ∨ ¬Q, P"],
  ["(P > Q) & (Q > R)", "P > Q, Q > R", "¬P ∨ Q, ¬Q ∨ R"],
  ["(a ^ b) & a", "¬a ∨ ¬b, a ∨ b, a", "a, b, a"],
  ["- p ∨ q\n- ¬p", "p ∨ q, ¬p", "¬p ∨ q, p"],
  ["- p v q\n- q", "¬p ∨ q, ¬q", "p ∨ q, q"],
  ["f2(a) = f(a)", "f2(a) = f(a)", "f(f(a)) = f(a)"],
  ["p\nConclusion: p ∨ q", "p, p ∨ q", "p, ¬p, ¬q"],
  ["p ← q, r", "¬q ∨ p, r", "¬q ∨ ¬r ∨ p"],
  ["(3) − 1 ≥ x", "−1 ≥ x", "2 ≥ x"],
  ["[Not(p), p]", "¬p, p", "¬p ∨ p"],
  ["{p, ¬q}", "p ∨ ¬q", "p, ¬q"],
  ["{a = b, b ≠ c}", "a = b, b ≠ c", "a = b ∨ b ≠ c"],
])("offers the other reading of %j", (text, clauses, other) => {
  expect(clausesOf(text)).toBe(clauses);
  const [{ message, otherReading }] = readInput(text).warnings.filter((warning) => warning.otherReading);
  const rewritten = otherReading?.text ?? "";
  expect(clausesOf(rewritten)).toBe(other);
  expect(readInput(rewritten).warnings.map((warning) => warning.message)).not.toContain(message);
});

test.each(["p, ¬q, r", "p, q,\n¬r", "p ∨ q, ¬p\nr, s", "a = b, b = c\na ≠ c"])(
  "%j has one reading",
  (text) => {
    expect(readInput(text).warnings).toEqual([]);
  },
);
