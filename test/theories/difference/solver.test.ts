import { expect, test } from "vitest";
import { growthOf } from "../../../src/logic/growth.ts";
import { ratio } from "../../../src/logic/number.ts";
import { printPhrase } from "../../../src/logic/phrase.ts";
import { INT, REAL, type Term, type TermTable } from "../../../src/logic/term.ts";
import { differenceTheory } from "../../../src/theories/difference/difference.ts";
import type { TheorySolver } from "../../../src/theories/theory.ts";
import { times } from "../../support/random.ts";
import { type Spec, setUp } from "./problems.ts";

const valueIn = (solver: TheorySolver, name: string) => solver.model().get(name)?.rows[0].value;

test("it takes differences over constants of one sort, and nothing else", () => {
  const accepts = (make: (table: TermTable, x: Term, y: Term) => Term) => {
    const { problem } = setUp(INT, [[1, 2, "<=", 0]]);
    const { table, atomFor } = growthOf(problem);
    atomFor(make(table, table.apply("x1", [], INT), table.apply("x2", [], INT)));
    return differenceTheory(problem) !== undefined;
  };
  const times2 = (table: TermTable, term: Term) => table.build("*", [table.number("2", INT), term]);
  expect(accepts((t, x, y) => t.build("<", [times2(t, x), times2(t, y)]))).toBe(true);
  expect(accepts((t) => t.apply("p", [], "Bool"))).toBe(true);
  expect(accepts((t, x, y) => t.build("<", [times2(t, x), y]))).toBe(false);
  expect(accepts((t, x, y) => t.build("<", [t.build("-", [x]), y]))).toBe(false);
  expect(accepts((t, x, y) => t.build("<", [t.apply("f", [x], INT), y]))).toBe(false);
  expect(accepts((t, x) => t.apply("p", [x], "Bool"))).toBe(false);
  expect(accepts((t) => t.build("<", [t.apply("r", [], REAL), t.number("1", REAL)]))).toBe(false);
  expect(differenceTheory({ ...setUp(INT, [[1, 2, "<=", 0]]).problem, solver: "simplex" })).toBeUndefined();
});

test("weights that a double cannot tell apart", () => {
  const { theory } = setUp(INT, [
    [1, 0, "<=", ratio(2n ** 53n)],
    [1, 0, ">=", ratio(2n ** 53n + 1n)],
  ]);
  const solver = theory.createSolver();
  expect(solver.setTrue(2)).toBe(true);
  expect(valueIn(solver, "x1")).toBe("9007199254740993");
  expect(solver.setTrue(1)).toBe(false);
});

test("the potential stays exact however often it is raised", () => {
  const step = 2 ** 45 + 1;
  const { theory } = setUp(INT, [
    [1, 0, ">=", step],
    [1, 0, "<=", -step],
  ]);
  const solver = theory.createSolver();
  for (let round = 0; round < 1000; round++) {
    solver.backtrack(0);
    solver.setTrue(1 + (round % 2));
    expect(valueIn(solver, "x1")).toBe(`${round % 2 ? -step : step}`);
  }
});

test("δ is small enough for a long chain of strict inequalities", () => {
  const { theory } = setUp(REAL, [
    ...times(120, (i): Spec => [i, i + 1, "<", 0]),
    [120, 0, "<", ratio(1n, 7n)],
  ]);
  const solver = theory.createSolver();
  expect(theory.atoms.every((atom) => solver.setTrue(atom))).toBe(true);
  expect(valueIn(solver, "x120")).toBe("3/175");
});

test("a new atom may need a finer scale and a new node while literals are on the stack", () => {
  const { problem, theory } = setUp(REAL, [[1, 0, ">=", 1]]);
  const solver = theory.createSolver();
  solver.setTrue(1);
  const { table, atomFor } = growthOf(problem);
  const [x, y] = ["x1", "y"].map((name) => table.apply(name, [], REAL));
  const nearlyOne = table.number(`${10n ** 30n - 1n}/${10n ** 30n}`, REAL);
  const [above, beyond] = [atomFor(table.build(">", [x, nearlyOne])), atomFor(table.build(">", [y, x]))];
  expect(solver.setTrue(beyond)).toBe(true);
  expect(solver.nextConsequence()).toBe(above);
  expect(solver.explain(above)).toEqual([1]);
});

test("two paths that cross are cut down to what ties the sides of an equality", () => {
  const pairs = [
    [1, 3],
    [3, 5],
    [5, 4],
    [4, 2],
    [2, 3],
    [3, 6],
    [6, 4],
    [4, 1],
  ];
  const { theory } = setUp(INT, [[1, 2, "=", 0], ...pairs.map(([x, y]): Spec => [x, y, "<=", 0])]);
  const solver = theory.createSolver();
  for (const atom of [2, 3, 4, 5, 6, 7, 8, 9]) solver.setTrue(atom);
  expect(solver.nextConsequence()).toBe(1);
  expect(solver.explain(1)).toHaveLength(6);
});

test("among many atoms, a disequality is split first, and fails once no case is left", () => {
  const { theory } = setUp(INT, [
    [1, 2, "=", 0],
    [2, 1, ">=", 0],
    [2, 1, "<=", 0],
    ...times(200, (k): Spec => [3, 0, "<", k]),
  ]);
  const solver = theory.createSolver();
  expect([-1, 2, 3].every((literal) => solver.setTrue(literal)) && solver.finalCheck()).toBe(true);
  const [[, below, above]] = solver.splits?.() ?? [];
  expect(solver.setTrue(-below) && solver.finalCheck()).toBe(true);
  expect(solver.setTrue(-above) && solver.finalCheck()).toBe(false);
  expect(solver.conflict().toSorted()).toEqual([-1, 2, 3]);
});

test("splits are asked for, and explained, only where there are equalities", () => {
  expect(setUp(INT, [[1, 2, "<=", 0]]).theory.maySplit).toBe(false);
  const { problem, theory } = setUp(INT, [[1, 2, "=", 0]]);
  const solver = theory.createSolver();
  solver.setTrue(-1);
  expect(solver.splits?.()).toEqual([[1, 2, 3]]);
  expect(printPhrase(problem, theory.explainSplit?.([1, 2, 3]) ?? [])).toContain("is no edge");
  solver.setTrue(3);
  expect(solver.splits?.()).toEqual([]);
});
