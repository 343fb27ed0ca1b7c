import fc from "fast-check";
import { expect, test } from "vitest";
import { readSignature } from "../../src/encoding/read-signature.ts";
import { writeSignature } from "../../src/encoding/write-signature.ts";
import { readClause } from "../../src/input/clause.ts";
import { readInput } from "../../src/input/read.ts";
import { printSmtTerm } from "../../src/input/smtlib/print.ts";
import { printClause, printTerm } from "../../src/logic/print.ts";
import type { Problem } from "../../src/logic/problem.ts";
import { DECLARATIONS, smtFormula, textbookFormula } from "../input/formulas.ts";
import { errorOf, printProblem, problemOf } from "../input/support.ts";
import { verdictOf } from "./verdict.ts";

const reopen = (problem: Problem) =>
  readSignature(JSON.parse(JSON.stringify(writeSignature(problem))), problem.clauses, problem.atomCount);

const shown = (problem: Problem) => [
  problem.atomCount,
  printProblem(problem),
  problem.definitions.map(({ constant, meaning }) => `${constant.name}: ${printTerm(meaning)}`),
];

const firstAssertion = (text: string) => readInput(text).checks[0].assertions[0];

test("writes declarations, atoms and definitions", () => {
  expect(writeSignature(problemOf("b = f(a) ∨ (1 ∧ 2)"))).toEqual({
    declarations: [
      "(declare-sort U 0)",
      "(declare-fun b () U)",
      "(declare-fun a () U)",
      "(declare-fun f (U) U)",
      "(declare-fun |1| () Bool)",
      "(declare-fun |2| () Bool)",
      "(declare-fun |t₁| () Bool)",
    ],
    atoms: { 3: "(= b (f a))", 4: "|t₁|" },
    definitions: { "t₁": "(and |1| |2|)" },
  });
  expect(writeSignature(problemOf("¬1 ∨ 2"))).toEqual({ declarations: [], atoms: {}, definitions: {} });
});

test.each([
  "as ∨ _ ∨ select ∨ x' ∨ α ∨ ite ∨ distinct ∨ par ∨ __proto__ ∨ Int ∨ 1, let(a) ≠ match(lambda(a)) ∨ store = a ∨ equiv(a, choice)",
  "h(1) ∧ ¬h(2), 1 ∨ (2 ∧ 3)",
  "(declare-const |and| Bool) (declare-const |true| Bool) (declare-const |a b| Bool) (assert (and (not |true|) |and| |a b| true))",
  "(declare-sort Pair 2) (declare-sort |a b| 0) (declare-const x (Pair |a b| Bool)) (assert (= x x))",
])(
  "awkward names survive a document and are valid for z3: %s",
  (text) => {
    const problem = problemOf(text);
    expect(shown(reopen(problem))).toEqual(shown(problem));
    expect(verdictOf(problem)).toBe("sat");
  },
  60_000,
);

test("terms, problems and clauses are read as they were printed", () => {
  fc.assert(
    fc.property(smtFormula(3), textbookFormula(3), (formula, { text }) => {
      const script = `${DECLARATIONS}(assert ${formula})`;
      const again = `${script}(assert ${printSmtTerm(firstAssertion(script))})`;
      expect(new Set(readInput(again).checks[0].assertions).size).toBe(1);
      const printed = printTerm(firstAssertion(text), Infinity);
      expect(printTerm(firstAssertion(printed), Infinity)).toBe(printed);

      const problem = problemOf(script);
      expect(shown(reopen(problem))).toEqual(shown(problem));
      for (const clause of problem.clauses)
        expect(readClause(printClause(problem, clause), problem)).toEqual(clause);
    }),
    { seed: 5, numRuns: 200 },
  );
}, 60_000);

const open = (atoms: Record<string, string>, declarations = [DECLARATIONS], definitions = {}) =>
  readSignature({ declarations, atoms, definitions }, [[1, -5]], 5);

test("reads what other programs may write", () => {
  const { atoms, atomCount } = open({ 1: "(= (h p a) b)", 2: "(= b (h p a))", 7: "(= q (P a))" });
  expect(atoms.get(1)).toBe(atoms.get(2));
  expect(atomCount).toBe(10);
  expect([7, 8, 9, 10].map((atom) => printClause({ atoms }, [atom]))).toEqual(["q ↔ P(a)", "p", "q", "P(a)"]);
});

test.each([
  [() => open({ 3: "(and p q)" }), /^Atom 3, .*cannot have “and”/],
  [() => open({ 3: "(= a (ite p a b))" }), /^Atom 3, .*cannot have “ite”/],
  [() => open({ 3: "(P (h (= a b) a))" }), /^Atom 3, .*cannot have “=”/],
  [() => open({ 3: "a" }), /^Atom 3, .*sort Bool/],
  [() => open({ 3: "p q" }), /^Atom 3, .*exactly one term/],
  [() => open({ 3: "(< (abs x) 2)" }, ["(declare-const x Int)"]), /^Atom 3, .*cannot have “abs”/],
  [() => open({ "-1": "p" }), /“-1” needs a positive whole number/],
  [() => open({ 4000001: "p" }), /^Atom 4000001, .*limited/],
  [() => open({}, ["(declare-sort U 0)", "(declare-const a V)"]), /^Declaration 2, .*“V” is not declared/],
  [() => open({}, ["(assert false)"]), /^Declaration 1, .*Expected a declaration/],
  [() => open({}, [DECLARATIONS], { t: "p" }), /^The definition of “t”, .*No such constant/],
])("says which entry is at fault (%#)", (action, message) => {
  expect(errorOf(action).message).toMatch(message);
});
