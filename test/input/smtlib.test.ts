import { expect, test } from "vitest";
import { readInput } from "../../src/input/read.ts";
import { printTerm } from "../../src/logic/print.ts";
import { DECLARATIONS } from "./formulas.ts";
import { clausesOf, faultOf, warningsOf } from "./support.ts";

const checksOf = (script: string) =>
  readInput(DECLARATIONS + script).checks.map(({ assertions }) =>
    assertions.map((term) => printTerm(term)).join(", "),
  );

test.each([
  ["(=> p q r)", "p → (q → r)"],
  ["(xor p q r)", "(p ⊕ q) ⊕ r"],
  ["(= a b c)", "a = b ∧ b = c"],
  ["(distinct a b c)", "a ≠ b ∧ a ≠ c ∧ b ≠ c"],
  ["(let ((p q) (q p)) (and p (let ((p r)) p) p q))", "q ∧ r ∧ q ∧ p"],
  ["(and (let ((p q)) p) p)", "q ∧ p"],
  ["(let ((a b)) (m q a))", "q ⊕ b = f(a)"],
  ["(implies |p| (P (as a U)))", "p → P(a)"],
  ["(or (! (not p) :weight 2 :named n) n)", "¬p ∨ ¬p"],
])("reads the term %s", (term, printed) => {
  expect(checksOf(`(assert ${term})`)).toEqual([printed]);
});

test.each([
  ["(< 1 x y)", "1 < x ∧ x < y"],
  ["(> (* 2 (- 3) x) (+ 1 1))", "−6x > 2"],
  ["(<= (/ x 2) 0.10 -3)", "(1/2)x ≤ 1/10 ∧ 1/10 ≤ −3"],
  ["(= z 123456789012345678901234567890.5)", "z = 246913578024691357802469135781/2"],
  ["(= (div (- 7) 2) (mod (- 7) (- 2)) (rem 7 (- 2)))", "−4 = 1 ∧ 1 = −1"],
  ["(and ((_ divisible 3) x) (is_int z))", "x mod 3 = 0 ∧ ⌊z⌋ = z"],
  ["(= (+ p q) (^ 2 3))", "ite(p, 1, 0) + ite(q, 1, 0) = 8"],
  ["(< (scaled 3 x) (scaled z 2))", "3x < 2z"],
])("reads the comparison %s", (term, printed) => {
  const numbers = `(declare-const x Int) (declare-const y Int) (declare-const z Real)
    (define-fun scaled ((k Real) (t Real)) Real (* k t))`;
  expect(checksOf(`${numbers} (assert ${term})`)).toEqual([printed]);
});

test("reads sorts, definitions and odd names", () => {
  const script = `(declare-sort Pair 2) (declare-sort |my sort| 0) (define-sort Twin (X) (Pair X X))
    (declare-const |a;b| (Twin |my sort|)) (declare-fun select ((Pair |my sort| |my sort|)) Bool)
    (set-info :source |a ) b|) (define-const __proto__ Bool (select |a;b|)) ; a comment )
    (assert (not __proto__)) (exit) ) never read`;
  expect(clausesOf(script)).toBe("¬select(a;b)");
});

test("push, pop and reset decide what each check holds", () => {
  const script = `(assert p) (push 2) (assert q) (push) (assert r) (check-sat) (pop 2) (check-sat)
    (declare-const s Bool) (assert s) (check-sat-assuming ((not q))) (pop 1) (declare-const s U) (check-sat)
    (reset) (declare-const q Bool) (assert q) (check-sat) (reset-assertions) (check-sat)`;
  expect(checksOf(script)).toEqual(["p, q, r", "p", "p, s, ¬q", "p", "q", ""]);
});

test("global declarations outlive their level", () => {
  const script = "(set-option :global-declarations true) (push 1) (declare-const s Bool) (pop 1) (assert s)";
  expect(clausesOf(script)).toBe("s");
});

test("lists what a solver must answer", () => {
  const { commands, checks } = readInput(`(declare-const p Bool) (define-const q Bool p) (get-model)
    (assert (! p :named first)) (assert q) (check-sat-assuming ((not  p)))
    (get-model) (get-value ((or p  q))) (get-unsat-core) (get-unsat-assumptions)
    (declare-const r Bool) (assert r) (get-unsat-core) (echo "a ""b""")`);
  expect(checks).toMatchObject([
    { line: 2, names: ["first", undefined, undefined], assumptions: [{ text: "(not  p)" }] },
  ]);
  expect(commands).toMatchObject([
    { kind: "get-model", check: undefined },
    { kind: "check", check: 0, line: 2 },
    { kind: "get-model", check: 0, symbols: [{ name: "p", domain: [], range: "Bool" }] },
    { kind: "get-value", terms: [{ text: "(or p  q)", term: { op: "or" } }] },
    { kind: "get-unsat-core", check: 0 },
    { kind: "get-unsat-assumptions", check: 0 },
    { kind: "get-unsat-core", check: undefined },
    { kind: "echo", text: '"a ""b"""' },
  ]);
});

test("replies to options and passes over unknown ones", () => {
  const script = `(set-option :smt.mbqi false) (get-option :print-success) (set-option :print-success true)
    (set-logic ALL) (get-info :name) (get-proof) (set-option :print-success false) (assert true)`;
  const replies = readInput(script).commands.map((command) =>
    "text" in command ? command.text : command.kind,
  );
  expect(replies).toEqual(["false", "success", "success", '(:name "Backjump")', "unsupported", "check"]);
  expect(warningsOf(script)).toMatch(/^1:13 .*:smt.mbqi.*\n.*get-proof.*\n.*no \(check-sat\)/);
});

test.each([
  ["(assert s)", "9 “s” is not declared"],
  ["(assert a)", "9 Expected a term of sort Bool, but this one has sort U"],
  ["(assert (= a p))", "14 Expected a term of sort U"],
  ["(assert (P a b))", "9 “P” takes 1 argument, but has 2"],
  ["(assert (not p q))", "9 “not” takes 1 argument"],
  ["(assert and)", "9 “and” needs brackets"],
  ["(assert (p))", "9 Brackets hold a function"],
  ["(assert p q)", "11 Expected (assert TERM)"],
  ["(assert (let ((x p) (x q)) x))", "21 “x” is bound twice"],
  ["(assert (and p q)", "1 This “(” is never closed"],
  ["(assert |p)", "9 This | is never closed"],
  ["(asert p)", "2 “asert” is not a command"],
  ["(declare-const p Bool)", "16 “p” is already declared"],
  ["(declare-const x V)", "18 The sort “V” is not declared"],
  ["(define-fun g ((x U)) Bool x)", "28 Expected a term of sort Bool"],
  ["(define-fun g ((x U)) U (g x))", "26 “g” is not declared"],
  ["(push 1) (pop 2)", "10 This pops more levels"],
  ["(push) (declare-const s Bool) (pop) (assert s)", "45 “s” is not declared"],
  ["(declare-const x Int) (assert (< (mod 5 x) 1))", "34 nonlinear"],
  ["(declare-const x Real) (assert (< (div x 2) 1))", "40 Expected a term of sort Int"],
  ["(assert (< a 1))", "12 Expected a term of sort Int"],
  ["(assert (< 1))", "9 “<” takes at least 2 arguments"],
  ["(declare-sort Int 0)", "15 The sort Int is built in"],
  ["(declare-const x (Bag U))", "18 bags"],
  ["(assert (= a (select ((as const (Array U U)) a) a)))", "23 constant-arrays"],
  ["(assert (set.member a (set.complement a)))", "24 set-operators"],
  ["(assert (set.member a set.empty))", "23 The empty set needs"],
  ["(assert (select a a))", "17 Expected an array"],
  ["(declare-const x Int) (assert (= (* x x) 2))", "34 nonlinear"],
  ["(declare-const x Int) (assert (forall ((y Int)) (< x y)))", "32 quantifiers"],
  ["(declare-const x Int) (minmax x)", "23 optimisation"],
  ['(assert (= "a" "b"))', "12 strings"],
  ["(declare-datatypes ((T 0)) (((leaf (value Int)))))", "1 datatypes"],
])("refuses %s", (command, fault) => {
  expect(faultOf(DECLARATIONS + command)).toContain(`6:${fault}`);
});

test.each([
  ["(if p q r)", "ite(p, q, r)"],
  ["(equiv p (equals a b))", "p ↔ a = b"],
  ["(let ((if p)) (if if q r))", "ite(p, q, r)"],
])("reads z3's %s", (term, printed) => {
  expect(checksOf(`(assert ${term})`)).toEqual([printed]);
});

test("a declared function takes one of z3's names, and a constant does not", () => {
  expect(checksOf("(declare-fun iff (U U) Bool) (assert (iff a b))")).toEqual(["iff(a, b)"]);
  expect(checksOf("(declare-const iff Bool) (assert (iff iff p))")).toEqual(["iff ↔ p"]);
});

test("a later declaration does not change what a definition means", () => {
  const script = `(define-fun both ((x Bool)) Bool (implies x p)) (declare-fun implies (Bool Bool) Bool)
    (define-sort S () (Set U)) (declare-sort Set 1) (declare-const s S)
    (assert (both q)) (assert (implies q p)) (assert (set.member a s))`;
  expect(checksOf(script)).toEqual(["q → p, implies(q, p), a ∈ s"]);
});

test.each([
  ["(assert (!= a b))", "“distinct”"],
  ["(assert (== a b))", "“=”"],
  ["(assert True)", "“true”"],
  ["(assert (= (% 5 2) 1))", "“mod”"],
  ["(assert (&& p q))", "“and”"],
  ["(assert (|| p q))", "“||” is not declared. SMT-LIB writes “or”"],
  ["(assert (! p))", "“not”"],
  ["(assert (And p q))", "“and”"],
  ["(assert (< -x 1))", "“(- x)”"],
  ["(assert (< 1/2 1))", "“(/ 1 2)”"],
  ["(assert (and p, q))", "not commas"],
  ["(assert (a = b))", "operator first"],
  ["(declare-const x int)", "“Int”"],
  ["(declare-const x Boolean)", "“Bool”"],
  ["(check_sat)", "“check-sat”"],
  ["(push) (declare-const s Bool) (pop) (assert s)", "ended with a pop"],
])("gives a hint for %s", (command, hint) => {
  expect(faultOf(DECLARATIONS + command)).toContain(hint);
});

test("an error leaves the checks before it, and is the first warning", () => {
  const script = "(set-option :seed 1) (assert p) (check-sat) (assert q) (check-sat)\n(assert s) (check-sat)";
  expect(checksOf(script)).toEqual(["p", "p, q"]);
  expect(warningsOf(DECLARATIONS + script)).toMatch(/^7:9 An error ends .*“s” is not declared\.\n6:13 /);
});
