import fc from "fast-check";
import { expect, test } from "vitest";
import { smtModel, textbookModel } from "../../src/cli/models.ts";
import { judge } from "../../src/derivation/judge.ts";
import { readSignature } from "../../src/encoding/read-signature.ts";
import { writeSignature } from "../../src/encoding/write-signature.ts";
import { readClause } from "../../src/input/clause.ts";
import { readInput } from "../../src/input/read.ts";
import { printSmtTerm } from "../../src/input/smtlib/print.ts";
import { printClause, printTerm } from "../../src/logic/print.ts";
import { symbolsOf } from "../../src/logic/term.ts";
import { cases } from "../support/random.ts";
import { z3Verdict } from "../support/z3.ts";
import { COLLECTION_DECLARATIONS, collections, TEXTBOOK_DECLARATIONS } from "./formulas.ts";
import { clausesOf, faultOf, formulasOf, printProblem, problemOf, sortsOf, warningsOf } from "./support.ts";

test.each([
  ["select(store(a, i, v), j) = a[i ← v][j]", "read(write(a, i, v), j) = read(write(a, i, v), j)"],
  ["a[i := x][j := y] = a[f(j) ↦ y]", "write(write(a, i, x), j, y) = write(a, f(j), y)"],
  ["(a[i := x])[j] = write(a, i, x)[k]", "read(write(a, i, x), j) = read(write(a, i, x), k)"],
  ["m[i, j] = m[j][i]", "read(read(m, i), j) = read(read(m, j), i)"],
  ["{p[i], ¬p[j]}, {p[k]}", "read(p, i) ∨ ¬read(p, j), read(p, k)"],
  ["2a[i + 1] ≤ −a[i]", "2read(a, i + 1) ≤ −read(a, i)"],
  ["$x \\in A \\cup (B \\setminus C), x \\notin \\emptyset$", "x ∈ A ∪ (B ∖ C), x ∉ ∅"],
  ["v in A union B, v not in A inter B v v NOTIN A\\B", "v ∈ A ∪ B, v ∉ A ∩ B ∨ v ∉ A ∖ B"],
  ["x ∈ A ⊆ B, A ⊉ B, A = {}", "x ∈ A ∧ A ⊆ B, B ⊈ A, A = ∅"],
  ["in v out, p v in v q, union ∧ subset", "in ∨ out, p ∨ in ∨ q, union ∧ subset"],
  ["(1) in v out", "in ∨ out"],
  ["p \\ v \\ q", "p ∨ q"],
  ["A = {}, x ∈ B", "A = ∅, x ∈ B"],
  ["N = {{x ∈ A, p}, {x ∉ A}}", "(x ∈ A ∨ p) ∧ x ∉ A"],
  ["C1: U → V", "U → V"],
])("reads %s", (text, formulas) => {
  expect(formulasOf(text)).toBe(formulas);
});

test.each([
  ["a[i] ∈ S", "a: (Array U U), i: U, S: (Set U)"],
  ["i : Int; a[i] = i + 1", "a: (Array Int Int), i: Int"],
  ["∅ ∈ S, A = ∅", "S: (Set (Set U)), A: (Set U)"],
  ["f : Int, Int → Bool; f(x, y), x < 0.5", "x: Int, y: Int, f: Int → Int → Bool"],
  ["f : (U, ℝ) -> U; n : Int; f(a, n) = a", "a: U, n: Int, f: U → Real → U"],
  ["f : U → U; a : U; f(a) = a, x < 1", "a: U, f: U → U, x: Real"],
  ["a : (Array Int (Set Int)); x ∈ a[i]", "x: Int, a: (Array Int (Set Int)), i: Int"],
  ["a : Array<Int, Int>; a[0] < x, x < 0.5", "a: (Array Int Int), x: Real"],
  ["a, b : Array; S : Set; a = b, S = T", "a: (Array U U), b: (Array U U), S: (Set U), T: (Set U)"],
  ["read : U × U → Bool; read(u, u)", "u: U, read: U → U → Bool"],
  ["read(a) = write(a, a)", "a: U, read: U → U, write: U → U → U"],
])("infers the sorts of %s", (text, sorts) => {
  expect(sortsOf(text)).toBe(sorts);
});

test.each([
  ["A ⊂ B", "1:3 “⊂” may or may not"],
  ["A ∪ B ∖ C = D", "Add brackets"],
  ["A − B ⊆ C", "1:1 Expected a set here"],
  ["p ∨ x ∈ ℤ", "1:9 “ℤ” is a sort, not a set"],
  ["S ∈ S", "contains itself"],
  ["a[i] = a", "contains itself"],
  ["a[i] = x, x ∈ a", "1:15 Expected a set here, but “a” is an array"],
  ["a[i] < 1, ¬b[i], a = b", "has a"],
  ["a[1:2] = b", "1:4 Expected “]”"],
  ["a[i", "1:2 This “[” is never closed"],
  ["f : Int → Int; x : Real; f(x) = 1", "1:28 Expected a term of sort Int"],
  ["f : Int → Int; f(1, 2) = 1", "1:16 “f” is declared with 1 argument"],
  ["f : Int → Elem; f(1) = a", "1:9 Expected a sort after this arrow"],
  ["A : Set(Int); B : Set(Real); A = B", "Expected a term of sort (Set Int)"],
  ["a : Array(Int)", "1:5 Expected a sort"],
])("refuses %s", (text, fault) => {
  expect(faultOf(text)).toContain(fault);
});

test("a sort that doubles with each formula is refused", () => {
  const doubling = Array.from({ length: 60 }, (_, i) => `a${i + 1}[a${i}] = a${i}`);
  expect(faultOf(doubling.join("\n"))).toContain("too large");
});

test("a declaration ends the warning about reals", () => {
  expect(warningsOf("a[i] < 1")).toContain("add the line a : (Array U Int)");
  expect(warningsOf("a : (Array U Int)\na[i] < 1")).toBe("");
});

test("Z is a name where it is used as a set, and a warning says so", () => {
  expect(warningsOf("x in Z, y ∉ Z, 0 < x < 1")).toContain("“Z” was read as the name of a set");
});

test("a script's own Set, select and store are not the theories'", () => {
  const problem =
    problemOf(`(declare-sort Set 1) (declare-const s (Set Int)) (declare-const store (Array Int (Set Int)))
    (declare-fun select ((Set Int)) Bool) (assert (select (select (store store 1 s) 2)))`);
  const copy = readSignature(writeSignature(problem), problem.clauses, problem.atomCount);
  expect(printProblem(copy)).toBe("select(v₃), v₁ = 1, v₂ = 2, v₃ = read(write(store, v₁, s), v₂)");
  expect(copy.terms.find(({ name }) => name === "s")?.sort).toBe("(|Set| Int)");
});

test("a formula as an index gets an atom", () => {
  expect(clausesOf("m[¬p]")).toBe("read(m, t₁), ¬t₁ ∨ ¬p, t₁ ∨ p");
});

const literal = fc
  .tuple(collections(3).atom, fc.boolean())
  .map(([atom, holds]) => (holds ? atom : `(not ${atom})`));

test("both printers are read back, and so are documents and typed clauses", () => {
  fc.assert(
    fc.property(literal, (formula) => {
      const script = `${COLLECTION_DECLARATIONS}(assert ${formula})`;
      const [term] = readInput(script).checks[0].assertions;
      for (const text of [
        `${COLLECTION_DECLARATIONS}(assert ${printSmtTerm(term)})`,
        TEXTBOOK_DECLARATIONS + printTerm(term, Infinity),
      ])
        expect(printTerm(readInput(text).checks[0].assertions[0], Infinity)).toBe(printTerm(term, Infinity));
      const problem = problemOf(script);
      const copy = readSignature(writeSignature(problem), problem.clauses, problem.atomCount);
      expect(printProblem(copy)).toBe(printProblem(problem));
      for (const clause of problem.clauses)
        expect(readClause(printClause(problem, clause), problem)).toEqual(clause);
    }),
    { seed: 1, numRuns: cases(120) },
  );
}, 60_000);

/** z3 has sets as arrays of Bool, under other names. */
const forZ3 = (script: string) =>
  `(define-fun set.has ((x Int) (s (Set Int))) Bool (select s x)) ${script}`
    .replaceAll("set.member", "set.has")
    .replaceAll("(as set.empty (Set Int))", "((as const (Set Int)) false)")
    .replaceAll("set.inter", "intersection")
    .replaceAll("set.minus", "setminus")
    .replace(/set\.(?=union|subset)/g, "");

test("preprocessed, purified and reduced scripts get z3's verdict", () => {
  const verdicts = new Set<string>();
  const small = fc
    .tuple(collections(2).atom, fc.boolean())
    .map(([atom, holds]) => (holds ? atom : `(not ${atom})`));
  for (const formulas of fc.sample(fc.array(small, { minLength: 4, maxLength: 6 }), {
    seed: 2,
    numRuns: cases(30),
  })) {
    const script = `${COLLECTION_DECLARATIONS}(assert (or (= i 0) (= i j))) (assert (and ${formulas.join(" ")}))`;
    const verdict = z3Verdict(forZ3(script));
    verdicts.add(verdict);
    for (const ackermann of [false, true])
      expect(judge(readInput(script), 0, { ackermann, shouldStop: () => false }).answer.verdict, script).toBe(
        verdict,
      );
  }
  expect(verdicts).toEqual(new Set(["sat", "unsat"]));
}, 120_000);

test("models give arrays and sets in the form of their format", () => {
  const symbols = symbolsOf(readInput("a : Array(Int, Int); S, T ⊆ ℤ; a[0] ∈ S ∪ T").terms);
  const model = new Map([
    ["a", { rows: [{ args: [], value: { entries: [["1", "-7"] as const] } }] }],
    ["S", { rows: [{ args: [], value: { members: ["1", "2"] } }] }],
  ]);
  expect([...textbookModel(model, symbols)]).toEqual(["a = [1 ↦ -7, else 0]", "S = {1, 2}", "T = ∅"]);
  expect(smtModel(model, symbols).slice(1, -1)).toEqual([
    "  (define-fun a () (Array Int Int) (store ((as const (Array Int Int)) 0) 1 (- 7)))",
    "  (define-fun S () (Set Int) (set.union (set.singleton 1) (set.singleton 2)))",
    "  (define-fun T () (Set Int) (as set.empty (Set Int)))",
  ]);
});
