// Worked examples of courses that have a theory.
import { expect, test } from "vitest";
import { printTerm } from "../../../src/logic/print.ts";
import { closureOf } from "../../../src/theories/euf/closure.ts";
import { traceSimplex } from "../../../src/theories/simplex/trace.ts";
import { decide, fail, jump, learn, pure, reproduced, unit } from "../../support/published.ts";

const lemma = (clause: string) => learn(clause, "LazyTheoryLearn");

test("graz-smt-3001: Logic and Computability, questionnaire of 2024", () => {
  reproduced("g(a)=c, f(g(a))≠f(c) ∨ g(a)=d, c≠d", "graz", [
    ...[unit("g(a)=c", 1), unit("c≠d", 3), pure("f(g(a))≠f(c)")],
    learn("g(a)≠c ∨ f(g(a))=f(c) ∨ c=d", "VeryLazyTheoryLearn"),
    ...[unit("g(a)=c", 1), unit("c≠d", 3), unit("f(g(a))=f(c)", 4), unit("g(a)=d", 2)],
  ]);
});

test("milan-cdclt: Bruttomesso, SMT course, lecture 4", () => {
  const { rest } = reproduced("x=3 ∨ ¬(x<3), x=3 ∨ ¬(x>3), x>3 ∨ ¬(x<3), x>3 ∨ ¬(x=3)", "milan", [
    ...[
      decide("x=3"),
      unit("x>3", 4),
      lemma("¬(x=3) ∨ ¬(x>3)"),
      jump("¬(x=3)", "¬(x=3)", 0),
      learn("¬(x=3)"),
    ],
    ...[unit("¬(x<3)", 1), unit("¬(x>3)", 2), lemma("x=3 ∨ x<3 ∨ x>3"), fail(7)],
  ]);
  expect(rest).toBe(0);
});

test("ufmg-dutertre-simplex: Dutertre and de Moura (2006), Fig. 5", () => {
  const bounds = ["x ≤ −4", "x ≥ −8", "−x + y ≤ 1", "x + y ≥ −3"];
  const { paper, steps } = reproduced(bounds.join(", "), "milan", [
    ...bounds.map((bound, i) => unit(bound, i + 1)),
    lemma("¬(x ≤ −4) ∨ ¬(−x + y ≤ 1) ∨ ¬(x + y ≥ −3)"),
    fail(5),
  ]);
  const [x, y, s1, s2] = [0, 1, 2, 3];
  const trace = traceSimplex(
    paper.problem,
    steps.slice(0, 4).map(({ literal }) => literal),
  );
  expect(trace.steps[0]).toMatchObject({ after: { values: { [x]: { real: "-4" } } } });
  const pivots = trace.steps.filter(({ kind }) => kind === "pivot");
  expect(pivots).toMatchObject([{ leaving: s1, entering: y }]);
  const { rows, values } = pivots[0].after;
  const sums = rows.map(({ basic, sum }) => [
    basic,
    Object.fromEntries(sum.map((it) => [it.variable, it.coefficient])),
  ]);
  expect(sums).toEqual([
    [y, { [x]: "1", [s1]: "1" }],
    [s2, { [x]: "2", [s1]: "1" }],
  ]);
  expect(values.map(({ real }) => real)).toEqual(["-4", "-3", "1", "-7"]);
  expect(trace.conflict.bounds.map(({ variable, side }) => [variable, side]).sort()).toEqual([
    [x, "upper"],
    [s1, "upper"],
    [s2, "lower"],
  ]);
});

test("verona-congruence: a student's notes on Automated Reasoning", () => {
  const literals = ["x = g(x)", "f(x,x) = g(g(x))", "f(x,g(g(x))) ≠ g(x)"];
  const { paper, steps } = reproduced(
    literals.join(", "),
    "milan",
    literals.map((literal, i) => unit(literal, i + 1)),
  );
  const { problem } = paper;
  const { merges, violated } = closureOf(
    problem,
    steps.map(({ literal }) => literal),
  );
  const name = (id) => printTerm(problem.terms[id]).replaceAll(" ", "");
  const published = [
    ["literal", "g(x)", "x"],
    ["congruence", "g(g(x))", "g(x)"],
    ["literal", "f(x,x)", "g(g(x))"],
    ["congruence", "f(x,g(g(x)))", "f(x,x)"],
  ];
  // The notes put off the last congruence, which holds after the second merge already.
  expect(merges.map(({ cause, left, right }) => [cause, ...[name(left), name(right)].sort()])).toEqual(
    [0, 1, 3, 2].map((i) => published[i]),
  );
  expect(violated).toBeDefined();
});
