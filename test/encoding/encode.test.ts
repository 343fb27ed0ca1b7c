import fc from "fast-check";
import { expect, test } from "vitest";
import { encode } from "../../src/encoding/encode.ts";
import { readInput } from "../../src/input/read.ts";
import { evaluate } from "../../src/logic/model.ts";
import { printTerm } from "../../src/logic/print.ts";
import { BOOL, subtermsOf } from "../../src/logic/term.ts";
import { DECLARATIONS, PROPOSITIONS, smtFormula, textbookFormula } from "../input/formulas.ts";
import { clausesOf, problemOf } from "../input/support.ts";
import { cases } from "../support/random.ts";
import { z3Verdict } from "../support/z3.ts";
import { verdictOf } from "./verdict.ts";

test.each([
  ["g(a)=c, f(g(a))≠f(c) ∨ g(a)=d, c≠d", "[[1],[-2,3],[-4]]"],
  ["¬7∨2, 2∨¬7∨2, 2∨¬7, 3∨¬3, ⊥", "[[-7,2],[2,-7],[2,-7],[3,-3],[]]"],
  ["x10 ∨ r, x₂ ∨ ¬P", "[[4,2],[3,-1]]"],
  ["p ∨ 3", "[[4,3]]"],
  ["q ∨ b = a, p ∨ a = b, a = a", "[[1,2],[3,2],[4]]"],
  ["(declare-const q Bool) (declare-const p Bool) (assert (or q p)) (assert (or q p))", "[[1,2],[1,2]]"],
  ["(q ∧ r) ∨ s, p", "[[5,4],[1],[-5,2],[-5,3],[5,-2,-3]]"],
  ["h(p) ≠ h(true), h(q) = a, q", "[[-2],[4],[3]]"],
])("numbers the atoms of %s", (text, clauses) => {
  expect(JSON.stringify(problemOf(text).clauses)).toBe(clauses);
});

test.each([
  ["¬(p ∨ ¬(q ∧ r)) ∧ ¬(p ∧ q)", "¬p, q, r, ¬p ∨ ¬q"],
  ["(p ∧ q → r ∨ (s ∨ u)), (s ∨ u) ∨ p", "¬p ∨ ¬q ∨ r ∨ s ∨ u, s ∨ u ∨ p"],
  ["distinct(a, b, c)", "a ≠ b, a ≠ c, b ≠ c"],
  ["p ↔ ¬q", "¬p ∨ ¬q, p ∨ q"],
  ["p ∨ false, q ∨ true, ¬true", "p, ⊥"],
])("%s needs no new atom", (text, clauses) => {
  expect(clausesOf(text)).toBe(clauses);
});

test("defines each shared subterm once, one level deep, under a name that is free", () => {
  const { definitions } = problemOf("t1 ∨ (p ∧ (q ⊕ r)), k_1 = ite(q ⊕ r, a, b), P(a = b)");
  expect(definitions.map(({ constant, meaning }) => `${constant.name}: ${printTerm(meaning)}`)).toEqual([
    "t₂: q ⊕ r",
    "t₃: p ∧ t₂",
    "k₂: ite(t₂, a, b)",
    "t₄: a = b",
  ]);
});

test("each model of a formula extends to exactly the model of its clauses that the definitions give", () => {
  fc.assert(
    fc.property(textbookFormula(4), ({ text, holds }) => {
      const { clauses, atoms, terms, definitions } = problemOf(text);
      for (let row = 0; row < 16; row++) {
        const truths = PROPOSITIONS.map((_, i) => Boolean((row >> i) & 1));
        const model = new Map();
        const set = (name: string, value: unknown) => model.set(name, { rows: [{ args: [], value }] });
        for (const [i, name] of PROPOSITIONS.entries()) set(name, truths[i]);
        for (const { constant, meaning } of definitions)
          set(constant.name, evaluate(subtermsOf([meaning]), model)[meaning.id]);
        const values = evaluate(terms, model);
        const isSatisfied = (flipped?: unknown) =>
          clauses.every((clause) =>
            clause.some((literal) => {
              const term = atoms.get(Math.abs(literal));
              return (values[term?.id ?? -1] === literal > 0) !== (term === flipped);
            }),
          );
        expect(isSatisfied()).toBe(holds(truths));
        expect(definitions.some(({ constant }) => isSatisfied(constant))).toBe(false);
      }
    }),
    { seed: 2, numRuns: cases(200) },
  );
}, 60_000);

const script = fc
  .array(smtFormula(3), { minLength: 2, maxLength: 5 })
  .map((formulas) => DECLARATIONS + formulas.map((formula) => `(assert ${formula})`).join("\n"));

test("the clauses of an EUF script have z3's verdict on the script", () => {
  const verdicts = [];
  for (const text of fc.sample(script, { seed: 3, numRuns: cases(80) })) {
    verdicts.push(z3Verdict(text));
    expect(verdictOf(problemOf(text)), text).toBe(verdicts.at(-1));
  }
  expect(new Set(verdicts)).toEqual(new Set(["sat", "unsat"]));
}, 120_000);

test("a problem keeps its invariants and leaves the input as it was", () => {
  fc.assert(
    fc.property(script, (text) => {
      const input = readInput(text);
      const before = [...input.terms];
      const { atoms, atomCount, clauses, terms } = encode(input);
      expect(input.terms.length).toBe(before.length);
      expect(before.every((term) => terms[term.id] === term)).toBe(true);
      expect(terms.every((term, id) => term.id === id && term.args.every((arg) => arg.id < id))).toBe(true);
      const listed = new Set(atoms.values());
      expect(listed.size).toBe(atomCount);
      expect(
        [...listed].every(({ op, sort, args }) =>
          op === "=" ? args[0].sort !== BOOL : op === "apply" && sort === BOOL,
        ),
      ).toBe(true);
      for (const term of subtermsOf([...listed].flatMap(({ args }) => args))) {
        expect(
          term.op === "apply" ? term.sort !== BOOL || listed.has(term) : /^(true|false)$/.test(term.op),
        ).toBe(true);
      }
      expect(clauses.every((clause) => new Set(clause).size === clause.length)).toBe(true);
      expect(clauses.flat().every((literal) => atoms.has(Math.abs(literal)))).toBe(true);
    }),
    { seed: 4, numRuns: cases(150) },
  );
}, 60_000);
