import { expect, test } from "vitest";
import { printPhrase } from "../../../src/logic/phrase.ts";
import { printClause } from "../../../src/logic/print.ts";
import { BOOL, REAL, type Term, TermTable } from "../../../src/logic/term.ts";
import { theoryOf } from "../../../src/theories/registry.ts";
import { Driver } from "./driver.ts";
import { problemOf, type Written } from "./problems.ts";

const between = (low: number, sum: Written[0], high: number): Written[] => [
  [sum, ">=", low],
  [sum, "<=", high],
];

test("atoms without variables follow from the empty stack", () => {
  const driver = new Driver(
    problemOf(
      [
        [{ x: 0 }, "<=", -1],
        [{ y: 0 }, "=", 0],
        [{ x: 3, y: 6 }, "=", 1],
      ],
      "xy",
    ),
  );
  expect(driver.drain()).toEqual([-1, 2, -3]);
  for (const literal of [1, -2, 3]) {
    expect(driver.push(literal)).toBe(false);
    driver.backtrack(0);
  }
});

test("bounds propagate between proportional sums, and through a row", () => {
  const driver = new Driver(
    problemOf([
      [{ x: 1, y: 1 }, "<=", 1],
      [{ x: -2, y: -2 }, ">", -3],
      [{ x: 1 }, ">", 1],
      [{ y: 1 }, ">=", 0],
    ]),
  );
  driver.push(1, false);
  expect(driver.drain()).toEqual([2]);
  driver.push(3, false);
  expect(driver.drain()).toEqual([-4]);
  expect(driver.solver.explain(-4).sort()).toEqual([1, 3]);
});

test("δ is chosen to miss the disequalities", () => {
  const driver = new Driver(
    problemOf([
      [{ x: 1 }, ">", 0],
      [{ x: 1 }, "=", 1],
      [{ x: 2 }, "=", 1],
    ]),
  );
  expect(driver.decideAll([1, -2, -3])).toBe(true);
  expect(driver.solver.model().get("x").rows[0].value).toBe("1/4");
  expect(driver.splits).toEqual([]);
});

test("numbers beyond 2⁵³ stay apart", () => {
  const problem = (limit: string) =>
    problemOf([
      [{ x: 1, y: 1 }, ">", "9007199254740992"],
      [{ x: 1 }, "<", limit],
      [{ y: 1 }, "=", 0],
    ]);
  expect(new Driver(problem("9007199254740993")).decideAll()).toBe(true);
  expect(new Driver(problem("9007199254740992")).decideAll()).toBe(false);
});

test("the GCD test sees through a real variable", () => {
  const driver = new Driver(
    problemOf(
      [
        [{ x: 2, r: -1 }, "=", 0],
        [{ y: 2, r: -1 }, "=", 1],
      ],
      "xy",
    ),
  );
  expect(driver.decideAll()).toBe(false);
  expect(driver.splits).toEqual([]);
  expect(driver.lemmas.at(-1).certificate).toMatchObject({ kind: "gcd" });
});

test.each<[string, Written[]]>([
  ["Pugh's nightmare", [...between(27, { x: 11, y: 13 }, 45), ...between(-10, { x: 7, y: -9 }, 4)]],
  [
    "an endless prism",
    [
      [{ x: -3, y: 3, z: 1 }, "<=", -1],
      [{ x: 3, y: -3, z: 1 }, "<=", 2],
      [{ z: 1 }, ">=", 0],
    ],
  ],
  [
    "a tight rhombus",
    [
      ...between(0, { x: 283000000, y: -245000001 }, 999999),
      ...between(1, { x: 283000001, y: -245000000 }, 1000000),
    ],
  ],
])("%s has no integer point, and few splits show it", (_, comparisons) => {
  expect(new Driver(problemOf(comparisons)).decideAll()).toBe(true);
  const driver = new Driver(problemOf(comparisons, "xyz"));
  expect(driver.decideAll()).toBe(false);
  expect(driver.splits.length).toBeLessThan(20);
});

test("splits print well, and say why they are asked for", () => {
  const told = (comparisons: Written[], integers: string, literals?: number[]) => {
    const driver = new Driver(problemOf(comparisons, integers));
    driver.decideAll(literals);
    const { problem, theory, splits } = driver;
    return splits
      .map((split) => `${printClause(problem, split)}: ${printPhrase(problem, theory.explainSplit(split))}`)
      .join("\n");
  };
  const prism = told(
    [
      [{ x: -3, y: 3, z: 1 }, "<=", -1],
      [{ x: 3, y: -3, z: 1 }, "<=", 2],
      [{ z: 1 }, ">=", 0],
    ],
    "xyz",
  );
  expect(prism).toMatch(/^x ≤ 0 ∨ x ≥ 1: The solution over the reals puts x between 0 and 1,/);
  expect(prism).toMatch(/^x − y ≤ 0 ∨ x − y ≥ 1: .* Branching on a sum/m);
  expect(told([[{ x: 2 }, "=", 0]], "", [-1])).toMatch(/^2x = 0 ∨ 2x < 0 ∨ 2x > 0: .* makes 2x equal to 0/);
});

test("a problem may split only with integers or equalities", () => {
  const maySplit = (relation: string, integers: string) =>
    theoryOf(problemOf([[{ x: 1, y: 2 }, relation, 0]], integers)).maySplit;
  expect([maySplit("<", ""), maySplit("=", ""), maySplit("<", "y")]).toEqual([false, true, true]);
});

test("neither EUF nor arithmetic takes a problem that needs both", () => {
  const table = new TermTable();
  const [x, y] = ["x", "y"].map((name) => table.apply(name, [], REAL));
  const [a, b] = ["a", "b"].map((name) => table.apply(name, [], "U"));
  const [p, less] = [table.apply("p", [], BOOL), table.build("<", [x, table.build("+", [y, y])])];
  const nameFor = (...atoms: Term[]) =>
    theoryOf({
      atomCount: atoms.length,
      clauses: [],
      terms: table.terms,
      atoms: new Map(atoms.map((atom, i) => [i + 1, atom])),
      definitions: [],
    })?.name;
  expect([nameFor(p), nameFor(table.build("=", [a, b])), nameFor(less, p)]).toEqual([
    undefined,
    "EUF",
    "linear arithmetic",
  ]);
  const mixed = [
    [table.build("=", [table.apply("f", [x], REAL), y])],
    [table.apply("q", [x], BOOL)],
    [less, table.build("=", [a, b])],
    [less, p, p],
  ];
  for (const atoms of mixed) expect([undefined, "EUF", "linear arithmetic"]).not.toContain(nameFor(...atoms));
});
