import { expect, test } from "vitest";
import { readInput } from "../../src/input/read.ts";
import { clausesOf, faultOf, warningsOf } from "./support.ts";

const SHEET = "C1 = p ∨ q\nC2 = ¬p\nC3 = ¬q\n";

test.each([
  ["z3.And(p, z3.Not(p))", "p, ¬p"],
  ["z3.Distinct(a,b), a == b", "a ≠ b, a = b"],
  ["sympy.And(p, sp.Not(p))", "p, ¬p"],
  ["logic.Or(p, q)", "p ∨ q"],
  ["Q.gt(x,0) & Q.lt(x,0)", "x > 0, x < 0"],
  ["Q.eq(a,b) & Q.ne(a,b)", "a = b, a ≠ b"],
  ["S.true & S.false", "true ∧ false"],
  ["Minus[x] == x && x > 0", "-x = x, x > 0"],
  ["s.add(p)\ns.push()\ns.add(Not(p))\ns.pop()\ns.check()", "p"],
  ["s.add(p); s.reset(); s.add(Not(p))", "¬p"],
  ["s.push()\ns.add(p)\ns.check(q)\ns.pop()", "p, q"],
  ["s1.add(p)\ns1.add(Not(p))", "p, ¬p"],
  [
    "from z3 import *\nx, y = Ints('x y') # two\ns = Solver()\ns.add(x > 0,\n  y < x)\nif s.check() == sat:\n  m = s.model()\n  print(m[x])\nelse:\n  print('no; none')",
    "x, y : Int; x > 0, y < x",
  ],
  ['import z3 as z\np, q = z.Bools("p q")\nf = z.Or(p, q)\ncs = [f, z.Not(p)]\nz.solve(cs)', "p ∨ q, ¬p"],
  ["x = Int('x')\nsolve(x % 2 == 1)", "x : Int; x mod 2 = 1"],
  [
    "T = DeclareSort('T')\na, b = Consts('a b', T)\nf = Function('f', T, T)\nsolve(a == b, f(a) != f(b))",
    "a = b, f(a) ≠ f(b)",
  ],
  ["from sympy import *\np, q = symbols('p q')\nprint(satisfiable((p | q) & ~p))", "p ∨ q, ¬p"],
  ["c1 = p ∨ q, c2 = ¬p ∨ q, c3 = p ∨ ¬q, c4 = ¬p ∨ ¬q", "p ∨ q, ¬p ∨ q, p ∨ ¬q, ¬p ∨ ¬q"],
  [SHEET.toLowerCase(), "p ∨ q, ¬p, ¬q"],
  ["a = p ∨ q\nb = ¬p\nc = ¬q", "p ∨ q, ¬p, ¬q"],
  [`${SHEET}N = {C1, C2, C3}`, "p ∨ q, ¬p, ¬q"],
  [`${SHEET}F = C1 ∧ C2 ∧ C3\n`, "p ∨ q, ¬p, ¬q"],
  ["C1: p ∨ q\nC2: ¬p\nC1 ∧ C2", "p ∨ q, ¬p"],
  ["C1 = {p, q}\nC2 = {¬p}\nN = {C1, C2}", "p ∨ q, ¬p"],
  ["c1 = c2 ∨ c1 = c3", "(c1 == c2) ∨ (c1 == c3)"],
])("reads %j", (text, plain) => {
  expect(clausesOf(text)).toBe(clausesOf(plain));
});

test.each([
  ["Q.positive(x) & Q.negative(x)", "1:1 “Q.positive” is not"],
  ["z3.ForAll(x, p)", "1:1 quantifiers"],
  ["x > sp.pi", "1:5 “sp.pi” is not"],
  ["x > Pi && x < 3", "1:5 “Pi” is not a rational"],
  ["x > oo", "1:5 “oo” is not a rational"],
  ["s.add(p)\ns.check()\ns.add(q)\ns.check()", "4:1 This is a second check"],
  ["s = Solver()\ns.from_file('a')", "2:1 The method “from_file”"],
  ["s = Solver()\nfor i in range(3):\n  s.add(p)", "2:1 The statement “for"],
  ["s = Solver()\nif b:\n  s.add(p)", "3:3 “s.add(p)” depends"],
  ["s.add(p)\ns.pop()", "2:1 This pop has no push"],
  ["s1.add(p)\ns2.add(q)", "2:1 “s2” is not the solver"],
  ["x = Int('x')\nsolve(x / 2 == 1)", "2:9 Beside integers"],
  ["a = Int('x')\nb = Int('x')", "2:5 The symbol “x”"],
  ["s = Solver()\ns.add(p or q)", "2:9 Python's “or”"],
  ["s = Solver()\ns.add([p, q], r)", "2:12 A list must"],
  ["s = Solver()\ns.add(p == q & r)", "2:14 In Python"],
  ["N = {C1, C2}\nC1 = ¬p\nC2 = p", "1:6 “C1” is a label"],
  [`${SHEET}N = {C1, C2}`, "4:1 This leaves out “C3”"],
  [`${SHEET}F = C2 → C1`, "4:10 “C1” is a label"],
])("refuses %j", (text, fault) => {
  expect(faultOf(text)).toContain(fault);
});

test.each([
  ["c1 = p ∨ q", "p ∨ q"],
  ["c1 = p ∨ q, c2 = r", "(c1 == p) ∨ q, c2 == r"],
  ["a = p ∨ q, ¬a", "a ↔ p ∨ q, ¬a"],
])("offers the other reading of %j", (text, plain) => {
  const other = readInput(text).warnings.find(({ otherReading }) => otherReading)?.otherReading;
  expect(clausesOf(other?.text ?? "")).toBe(clausesOf(plain));
});

test("a name that may be a constant gets a warning, unless it is declared", () => {
  expect(warningsOf("x > pi")).toContain("not as the constant");
  expect(warningsOf("x, Pi : Real; x > Pi")).toBe("");
  expect(warningsOf("c1 = c2 ∨ c1 = c3")).toBe("");
});
