import { expect, test } from "vitest";
import { judge } from "../../src/derivation/judge.ts";
import { readInput } from "../../src/input/read.ts";
import { faultOf, warningsOf } from "./support.ts";

test.each([
  ["satlib-trailer", "sat", "p cnf 2 2\n 1 -2 0\n2 0\n%\n0\n\n"],
  ["multiline-clause", "sat", "p cnf 2 2\n1\n2\n0 -1 0\n"],
  ["empty-clause", "unsat", "p cnf 1 2\n-1 0\n0\n"],
  ["opposite-units", "unsat", "p cnf 2 3\n2 0\n1 2 0\n-2 0\n"],
  ["comments", "sat", "c p cnf 1 5\np cnf 2 2\n1 2 0\nc -2 0\n-1 0\n"],
  ["whitespace-crlf", "sat", "p cnf 2 2   \r\n1\t2 0 \r\n-1 0"],
  ["duplicate-tautology", "sat", "p cnf 2 3\n1 1 0\n2 -1 -2 0\n-1 -2 -1 0\n"],
  ["satisfied-clause-unit", "sat", "P & (P | ~Q) & (~P | Q | R) & ~R"],
  [
    "parallel-let",
    "sat",
    "(set-logic QF_UF)\n(declare-const p Bool)\n(declare-const q Bool)\n(declare-const r Bool)\n(assert p)\n(assert (not q))\n(assert (let ((p q) (q p)) (and q (not p))))\n(check-sat)\n",
  ],
  [
    "chained-equals",
    "unsat",
    "(set-logic QF_UF)\n(declare-const p Bool)\n(declare-const q Bool)\n(declare-const r Bool)\n(assert (= p q r))\n(assert (not p))\n(assert r)\n(check-sat)\n",
  ],
  [
    "bool-arguments",
    "unsat",
    "(set-logic QF_UF)\n(declare-const p Bool)\n(declare-const q Bool)\n(declare-const r Bool)\n(declare-sort U 0)\n(declare-fun h (Bool) U)\n(assert (not (= (h p) (h true))))\n(assert (not (= (h p) (h false))))\n(check-sat)\n",
  ],
  ["paper-style", "sat", "¬1∨2, ¬3∨4, ¬5∨¬6, 6∨¬5∨¬2"],
  ["clause-per-line", "unsat", "p | q\n!p | q\n\np | !q\n!p | !q\n"],
  ["sets", "unsat", "{ {p, ¬q}, {q}, {¬p} }"],
  ["sets-without-outer-braces", "sat", "{p, q}, {¬p}"],
  ["latex", "unsat", "$(\\neg a_{10} \\vee a_3) \\wedge a_{10} \\land \\lnot a_3$"],
  ["latex-sets", "unsat", "\\{\\bar{p_1}, p_3\\}, \\{p_1\\}, \\{\\overline{p_3}\\}"],
  ["slashes", "unsat", "a /\\ (~a \\/ b) /\\ ~b"],
  ["words", "unsat", "(x1 or not x2) and x2 and not x1"],
  ["labelled", "unsat", "ω1: x1 ∨ x2\nω2: ¬x1\nω3: ¬x2"],
  ["python-lists", "unsat", "[[4, -5], [5], [-4]]"],
  ["combining-overline", "unsat", "p̅ ∨ q, p, q̅"],
  ["pdf-italics", "unsat", "(𝑝 ∨ 𝑞) ∧ ¬𝑝 ∧ ¬q"],
  ["not-cnf", "unsat", "(p -> q) & (q -> r) & ~(p -> r)"],
  ["dimacs-without-header", "unsat", "1 2 0\n-1 0\n-2 0\n"],
  ["euf", "unsat", "g(a) = c ∧ (f(g(a)) ≠ f(c) ∨ g(a) = d) ∧ c ≠ d"],
  ["double-negated-equality", "unsat", "!(a != b) & f(a) != f(b)"],
  ["predicates", "unsat", "P(a), ¬P(b), a = b"],
  ["pdf-not-equal", "unsat", "a = b, f(a) 6= f(b)"],
  ["coefficients", "unsat", "y + 0.8x <= 4, x + y = 5/2, x < −8"],
  ["mixed-and-or", "sat", "p ∨ q ∧ ¬p"],
  ["chain-over-integers", "unsat", "x : Int\n1 ≤ x ≤ 2, f(x) ≠ f(1), f(x) ≠ f(2)"],
  ["chain-over-reals", "sat", "1 ≤ x ≤ 2, f(x) ≠ f(1), f(x) ≠ f(2)"],
  ["arrays", "unsat", "read(write(A,i,v),j) ≠ read(A,j), i ≠ j"],
])("%s is %s", (_, verdict, text) => {
  expect(judge(readInput(text), 0, { shouldStop: () => false }).answer.verdict).toBe(verdict);
});

test.each([
  ["a = b, f(a) 6= f(b)", "“6=” was read as ≠"],
  ["1 ≤ x ≤ 2, f(x) ≠ f(1), f(x) ≠ f(2)", "x is not declared, and taken to be real"],
  ["p ∨ q ∧ ¬p", "p ∨ (q ∧ ¬p)"],
])("%j says what was assumed", (text, warning) => {
  expect(warningsOf(text)).toContain(warning);
});

test.each([
  ["(p | q & r", "1:1 This “(” is never closed."],
  ["f(a) = f(a, b)", "1:8 “f” has 2 arguments in “f(a, b)”, but 1 argument in “f(a)” on line 1."],
  ["x * y = 2", "1:1 nonlinear"],
  ["", "1:1 There is no formula. Try p ∨ q, ¬p."],
])("%j is refused", (text, fault) => {
  expect(faultOf(text)).toBe(fault);
});
