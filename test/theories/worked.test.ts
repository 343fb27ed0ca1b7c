import { expect, test } from "vitest";
import { printTerm } from "../../src/logic/print.ts";
import type { Problem } from "../../src/logic/problem.ts";
import { closureOf } from "../../src/theories/euf/closure.ts";
import { written } from "./problems.ts";

const classesOf = (problem: Problem, literals: number[]) =>
  closureOf(problem, literals).classes.map((members) =>
    members.map((ref) => (typeof ref === "number" ? printTerm(problem.terms[ref]) : ref)).join(" "),
  );

const RUNNING_EXAMPLE = ["g(a)=c", "f(g(a))=f(c)", "g(a)=d", "c=d"];

test("Oliveras and Rodríguez-Carbonell, Introduction to SMT (2011), slide 14", () => {
  const { solver } = written(...RUNNING_EXAMPLE);
  solver.setTrue(1);
  expect(solver.nextConsequence()).toBe(2);
  solver.setTrue(2);
  solver.setTrue(3);
  expect(solver.nextConsequence()).toBe(4);
  expect(new Set(solver.explain(4))).toEqual(new Set([1, 3]));
});

test("Barrett, SMT Solvers: Theory and Practice (2008), slide 98", () => {
  const { solver } = written(...RUNNING_EXAMPLE);
  expect([1, -2].map((literal) => solver.setTrue(literal))).toEqual([true, false]);
  expect(new Set(solver.conflict())).toEqual(new Set([1, -2]));
  solver.backtrack(1);
  expect([2, 3, -4].map((literal) => solver.setTrue(literal))).toEqual([true, true, false]);
  expect(new Set(solver.conflict())).toEqual(new Set([1, 3, -4]));
});

test("Nieuwenhuis, Oliveras and Tinelli, JACM 2006, Example 3.1", () => {
  const { solver } = written("b=c", "f(b)=c", "a=g(b)", "g(f(c))=a");
  expect([1, 2, -3, 4].map((literal) => solver.setTrue(literal))).toEqual([true, true, true, false]);
  expect(new Set(solver.conflict())).toEqual(new Set([1, 2, -3, 4]));
});

test("Nieuwenhuis, Oliveras and Tinelli, JACM 2006, Example 5.1: both explanations of a ≠ b", () => {
  const { theory } = written("c=b", "f(a)=f(b)", "h(a)=h(c)", "a=b");
  for (const lemma of [
    [3, -1, -4],
    [2, -4],
  ]) {
    expect(theory.check(lemma, theory.certify(lemma))).toBe(true);
  }
  expect(theory.certify([3, -4])).toBeUndefined();
});

test("Barrett and Tinelli, Handbook of Model Checking, chapter 11, Example 1", () => {
  const { problem, id } = written("f(f(a))=a", "f(f(f(a)))=a", "g(a)=g(f(a))");
  const expected = ["a f(a) f(f(a)) f(f(f(a)))", "g(a) g(f(a))"];
  expect(classesOf(problem, [1, 2, -3])).toEqual(expected);
  expect(classesOf(problem, [-3, 2, 1])).toEqual(expected);
  expect(closureOf(problem, [1, 2, -3]).violated).toEqual({
    left: id("g(a)"),
    right: id("g(f(a))"),
    literal: -3,
  });
});

test("the EUF example in the README of Paul Tristan Wagner's satisfiability-checking", () => {
  const { problem } = written("x1=x2", "x2=x3", "x4=x5", "f(x1)=f(x5)");
  expect(classesOf(problem, [1, 2, 3, -4])).toEqual(["x1 x2 x3", "x4 x5", "f(x1)", "f(x5)"]);
  expect(closureOf(problem, [1, 2, 3, -4]).violated).toBeUndefined();
});

test("a closure lists each merge with its cause, and passes over propositional literals", () => {
  const { problem, id } = written("P(a)", "P(b)", "a=b", "A");
  const { merges, violated } = closureOf(problem, [1, 4, -2, 3]);
  expect(merges).toEqual([
    { left: id("P(a)"), right: true, cause: "literal", literal: 1 },
    { left: id("P(b)"), right: false, cause: "literal", literal: -2 },
    { left: id("a"), right: id("b"), cause: "literal", literal: 3 },
    { left: id("P(a)"), right: id("P(b)"), cause: "congruence", literal: 3 },
  ]);
  expect(violated).toEqual({ left: true, right: false, literal: null });
});
