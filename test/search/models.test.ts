import assert from "node:assert/strict";
import { expect, test } from "vitest";
import { applyStep, readDocument, runStrategy, solve, writeDocument } from "../../src/api/index.ts";
import { requireModel } from "../../src/logic/witness.ts";
import { problemFrom } from "../support/build.ts";
import { forSeeds, times } from "../support/random.ts";

const declarations = [
  "(declare-sort U 0) (declare-const a U) (declare-const b U) (declare-fun f (U) U) (declare-fun P (U) Bool)",
  "(declare-const p Bool) (declare-const q Bool) (declare-const x Int) (declare-const y Int)",
  "(declare-const r Real) (declare-const s Real) (declare-fun g (Int) Int) (declare-fun k (Bool) Int)",
  "(declare-const A (Array Int Int)) (declare-const S (Set U))",
];

const documentOf = (fields) =>
  JSON.stringify({ format: "backjump", version: 1, system: "extended", declarations, steps: [], ...fields });

test("a model is held against every clause, and every literal against its term", () => {
  const problem = problemFrom("a = b ∨ p, ¬p");
  const [equal] = [...problem.atoms].find(([, term]) => term.op === "=");
  const tables = (b) =>
    new Map(Object.entries({ a: 0, b }).map(([name, value]) => [name, { rows: [{ args: [], value }] }]));
  requireModel(problem, { literals: [equal], model: tables(0) });
  expect(() => requireModel(problem, { literals: [equal], model: tables(1) })).toThrow("a = b false");
  expect(() => requireModel(problem, { literals: [], model: tables(1) })).toThrow("clause 1 false");
});

test("two numbers for one constant agree beside a difference constraint", () => {
  const steps = [1, -2, 3].map((literal) => ({ rule: "UnitPropagate", literal, clause: [literal] }));
  const atoms = { 1: "p", 2: "p", 3: "(<= (- x y) 0)" };
  const { derivation } = readDocument(documentOf({ atoms, clauses: [[1], [-2], [3]], steps }));
  expect([derivation.status(), solve(derivation).verdict]).toEqual(["unfinished", "unsat"]);
  expect(runStrategy(derivation).status()).toBe("unsat");
});

/** Each group says one thing in several ways. The groups of a row are independent, and choose a theory. */
const THEORIES = [
  [],
  [["(= a b)", "(= b a)"], ["(P (f a))"]],
  [["(<= (- x y) 0)", "(<= x y)", "(>= y x)"]],
  [["(= x y)", "(= y x)", "(= (- x y) 0)"]],
  [["(< (+ r (* 2 s)) 1)"], ["(= r 3)", "(= 3 r)"]],
  [["(= (g x) (+ y 1))"]],
  [["(= (g x) y)"], ["(<= x 3)"], ["(= (k q) 0)"]],
  [["(= (select A x) y)"]],
  [["(set.member a S)"]],
  [["(= q (P a))", "(= (P a) q)"], ["(<= x y)"]],
];

test("atoms that say the same are one, in every theory", () => {
  forSeeds(110, (random, seed) => {
    const groups = [...THEORIES[seed % THEORIES.length], ["p"]];
    const meanings = random.shuffled(groups.flatMap((group) => times(random.between(1, 2), () => group)));
    const atoms = Object.fromEntries(meanings.map((group, i) => [i + 1, random.pick(group)]));
    const literals = meanings.map((_, i) => (i + 1) * random.pick([1, -1]));
    const clash = literals.flatMap((one, i) =>
      literals
        .filter((other, j) => meanings[i] === meanings[j] && one > 0 && other < 0)
        .map((other) => [-one, -other]),
    )[0];
    const system = random.pick(["lazy", "very-lazy", "full", "extended"]);
    const { derivation } = readDocument(documentOf({ system, atoms, clauses: literals.map((it) => [it]) }));
    const finished = runStrategy(derivation);
    const reopened = readDocument(writeDocument(finished)).derivation;
    for (const verdict of [solve(derivation).verdict, finished.status(), reopened.status()])
      assert.equal(verdict, clash ? "unsat" : "sat");
    if (!clash || system !== "full") return;
    const decided = applyStep(derivation, { rule: "Decide", literal: -clash[0] }).derivation;
    assert(applyStep(decided, { rule: "TheoryPropagate", literal: clash[1], clause: clash }).derivation);
  });
});

test.each(["conflict", "any-time"])(
  "with Backjump at %s, a named conflict must be a false clause of N",
  (backjumpWhen) => {
    const clauses = [
      [-1, 2],
      [-1, -2],
      [1, 3],
    ];
    const steps = [
      { rule: "Decide", literal: 1 },
      { rule: "UnitPropagate", literal: 2, clause: [-1, 2] },
    ];
    const { derivation } = readDocument(
      documentOf({ system: "basic", settings: { backjumpWhen }, clauses, steps }),
    );
    const jump = (conflict) =>
      applyStep(derivation, { rule: "Backjump", literal: -1, clause: [-1], level: 0, conflict });
    for (const conflict of [undefined, [-2, -1], [-1, -2, -1]])
      expect(jump(conflict).derivation.steps[2]).toMatchObject({ conflict: [-1, -2] });
    for (const conflict of [[-1, 2], [1, 3], [-1], [], [9]])
      expect(jump(conflict).refusal.detail).toContain("is not a false clause");
  },
);
