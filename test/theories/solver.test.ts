import { describe, expect, test } from "vitest";
import { negateAll } from "../../src/logic/clause.ts";
import { propositionalProblem } from "../../src/logic/problem.ts";
import { BOOL, TermTable } from "../../src/logic/term.ts";
import { theoryOf } from "../../src/theories/registry.ts";
import type { TheorySolver } from "../../src/theories/theory.ts";
import { eufOf, problemOf, written } from "./problems.ts";

const push = (solver: TheorySolver, ...literals: number[]) =>
  literals.every((literal) => solver.setTrue(literal));

const sorted = (literals: number[]) => literals.toSorted((a, b) => Math.abs(a) - Math.abs(b));

function consequences(solver: TheorySolver) {
  const found = [];
  for (let literal = solver.nextConsequence(); literal; literal = solver.nextConsequence())
    found.push(literal);
  return sorted(found);
}

describe("the registry", () => {
  test("finds no theory for numbered atoms or plain Bool constants", () => {
    const table = new TermTable();
    expect(theoryOf(propositionalProblem([[1, -2]]))).toBeUndefined();
    expect(theoryOf(problemOf(table, [table.apply("p", [], BOOL)]))).toBeUndefined();
  });

  test("gives EUF the Bool constants that are arguments or have two numbers", () => {
    const { problem, theory } = written("A", "B", "C", "C", "P(B)", "a=b");
    expect(theory.atoms).toEqual([2, 3, 4, 5, 6]);
    expect(theoryOf(problem)).toBe(theory);
  });
});

describe("propagation", () => {
  test.each([
    ["a reflexive equality", ["a=a"], [], 1],
    ["true ≠ false", ["true=false"], [], -1],
    ["a congruence", ["a=b", "f(a)=f(b)"], [1], 2],
    ["a disequality after the merge", ["g(a)=c", "c=d", "g(a)=d"], [1, -2], -3],
    ["a disequality before the merge", ["c=d", "g(a)=c", "g(a)=d"], [-1, 2], -3],
    ["a false predicate", ["P(a)", "a=b", "P(b)"], [-1, 2], -3],
    ["the second number of an equality", ["a=b", "b=a"], [-1], -2],
    ["the second number of a Bool constant", ["A", "A"], [1], 2],
    ["an equality as an argument", ["a=b", "f([a=b])=f(false)"], [-1], 2],
    ["an equality of Bools", ["A", "B", "A=B"], [1, -2], -3],
  ])("finds and explains %s", (_, atoms, stack, consequence) => {
    const { solver } = written(...atoms);
    expect(push(solver, ...stack)).toBe(true);
    expect(consequences(solver)).toEqual([consequence]);
    expect(sorted(solver.explain(consequence))).toEqual(stack);
  });

  test("gives a consequence once it has left the stack, and only once", () => {
    const { solver } = written("a=b", "b=c", "a=c");
    push(solver, 1, 2, 3);
    expect(consequences(solver)).toEqual([]);
    solver.backtrack(2);
    expect(consequences(solver)).toEqual([3]);
    push(solver, 3);
    solver.backtrack(2);
    expect(consequences(solver)).toEqual([]);
  });
});

describe("explanations", () => {
  const chain = ["a=b", "b=c", "a=c", "c=d", "a=d"];

  test("take a literal on the stack for the path that it shortcuts", () => {
    const { solver } = written(...chain);
    push(solver, 1, 2, 3, 4);
    expect(consequences(solver)).toEqual([5]);
    expect(sorted(solver.explain(5))).toEqual([3, 4]);
  });

  test("take no shortcut that is too new", () => {
    const { solver } = written(...chain);
    push(solver, 1, 2, 4);
    expect(consequences(solver)).toEqual([3, 5]);
    push(solver, 5, 3);
    expect(sorted(solver.explain(5))).toEqual([1, 2, 4]);
  });

  test("leave out the middle of two congruences", () => {
    const { solver } = written("f(a)=f(b)", "a=b", "c=a", "f(a)=f(c)", "f(b)=f(c)");
    push(solver, 2, 3);
    expect(consequences(solver)).toEqual([1, 4, 5]);
    expect([1, 4, 5].map((literal) => sorted(solver.explain(literal)))).toEqual([[2], [3], [2, 3]]);
  });
});

test.each([2, -2])("f(p), f(true) and f(false) cannot all differ, with p as %i", (value) => {
  const { solver } = written("f(P)=f(true)", "P", "f(P)=f(false)");
  expect(push(solver, -1, -3)).toBe(true);
  expect(solver.setTrue(value)).toBe(false);
  expect(sorted(solver.conflict())).toEqual(value > 0 ? [-1, 2] : [-2, -3]);
});

test("terms may be very deep, and exponentially large as trees", () => {
  const table = new TermTable();
  const constants = ["a", "b"].map((name) => table.apply(name, [], "U"));
  let towers = constants;
  for (let depth = 0; depth < 30_000; depth++)
    towers = towers.map((term) => table.apply("g", [term, term], "U"));
  const theory = eufOf(problemOf(table, [table.build("=", constants), table.build("=", towers)]));
  const solver = theory.createSolver();
  expect(push(solver, -2, 1)).toBe(false);
  expect(sorted(solver.conflict())).toEqual([1, -2]);
  const lemma = negateAll(solver.conflict());
  expect(theory.check(lemma, structuredClone(theory.certify(lemma)))).toBe(true);
}, 60_000);
