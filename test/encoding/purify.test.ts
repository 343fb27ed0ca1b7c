import { expect, test } from "vitest";
import { encode } from "../../src/encoding/encode.ts";
import { purificationOf } from "../../src/encoding/purify.ts";
import { readSignature } from "../../src/encoding/read-signature.ts";
import { writeSignature } from "../../src/encoding/write-signature.ts";
import { readLiterals } from "../../src/input/clause.ts";
import { readInput } from "../../src/input/read.ts";
import { printClause, printTerm } from "../../src/logic/print.ts";
import type { Problem } from "../../src/logic/problem.ts";

const problemOf = (text: string) => encode(readInput(text));
const clausesOf = (problem: Problem) => problem.clauses.map((clause) => printClause(problem, clause));
const stepsOf = (problem: Problem) =>
  [...purificationOf(problem)].map((step) =>
    [step.before, step.constant, step.named, step.after].map((term) => printTerm(term)),
  );

const CMU_7 = "f(f(x) - f(y)) ≠ f(z), x ≤ y, y + z ≤ x, 0 ≤ z";

test("CMU Ex. 7 gets the constants of the notes", () => {
  expect(clausesOf(problemOf(CMU_7))).toEqual([
    ...["f(v₃) ≠ f(z)", "x ≤ y", "y + z ≤ x", "0 ≤ z"],
    ...["v₁ = f(x)", "v₂ = f(y)", "v₃ = v₁ − v₂"],
  ]);
});

test("the steps are found again from the problem alone, and from its document", () => {
  const problem = problemOf(CMU_7);
  const steps = [
    ["f(f(x) − f(y)) ≠ f(z)", "v₁", "f(x)", "f(v₁ − f(y)) ≠ f(z)"],
    ["f(v₁ − f(y)) ≠ f(z)", "v₂", "f(y)", "f(v₁ − v₂) ≠ f(z)"],
    ["f(v₁ − v₂) ≠ f(z)", "v₃", "v₁ − v₂", "f(v₃) ≠ f(z)"],
  ];
  expect(stepsOf(problem)).toEqual(steps);
  expect(stepsOf(readSignature(writeSignature(problem), problem.clauses, problem.atomCount))).toEqual(steps);
});

test("a subterm is named once, and the name is not the user's", () => {
  const problem = problemOf("f(v1) < 1 ∨ f(v1) > 2");
  expect(clausesOf(problem)).toEqual(["v₂ < 1 ∨ v₂ > 2", "v₂ = f(v1)"]);
  expect([...purificationOf(problem)].map(({ isNew }) => isNew)).toEqual([true, false]);
});

test("a literal can be typed as the input has it", () => {
  expect(readLiterals("f(f(x) - f(y)) ≠ f(z), f(v3) = f(z)", problemOf(CMU_7))).toEqual([-1, 1]);
});

test.each(["f(g(a)) = b", "x + y ≤ 3", "x : Int; ite(p, x, 2x) = 3"])("%s needs no purification", (text) => {
  expect(stepsOf(problemOf(text))).toEqual([]);
});
