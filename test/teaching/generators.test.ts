import { expect, test } from "vitest";
import { solve } from "../../src/search/solve.ts";
import { GENERATORS, generatorOf } from "../../src/teaching/compare/generators.ts";
import { theoryOf } from "../../src/theories/registry.ts";
import { problemFrom } from "../support/build.ts";
import { times } from "../support/random.ts";
import { TruthTable } from "../support/truth-table.ts";

const verdictOf = (text: string) => solve(problemFrom(text)).verdict;

test.each(GENERATORS)(
  "$id reads at every end of its range, and follows its seed",
  ({ sizes, random, text }) => {
    const [least, usual, most] = [sizes.least, sizes.usual, sizes.most].map(
      (size) => problemFrom(text(size, 1)).clauses.length,
    );
    expect(least).toBeLessThan(usual);
    expect(usual).toBeLessThan(most);
    expect(text(sizes.usual, 7)).toBe(text(sizes.usual, 7));
    expect(text(sizes.usual, 7) !== text(sizes.usual, 8)).toBe(random);
  },
);

test.each(["pigeonhole", "diamonds"] as const)("%s is unsatisfiable, and needs every line", (id) => {
  const { text } = generatorOf(id);
  for (const size of [1, 2, 3, 6]) expect(verdictOf(text(size, 0))).toBe("unsat");
  const lines = text(3, 0).trim().split("\n");
  for (const line of lines) expect(verdictOf(lines.filter((it) => it !== line).join("\n"))).toBe("sat");
  expect(theoryOf(problemFrom(text(3, 0))) !== undefined).toBe(id === "diamonds");
});

test("random 3-SAT has three atoms a clause, and the verdicts of its truth tables", () => {
  const verdicts = times(30, (seed) => {
    const problem = problemFrom(generatorOf("3-sat").text(10, seed));
    expect(problem.clauses.map((clause) => new Set(clause.map(Math.abs)).size)).toEqual(times(43, () => 3));
    expect(solve(problem).verdict).toBe(TruthTable.over(10).where(problem.clauses).verdict);
    return solve(problem).verdict;
  });
  expect(new Set(verdicts).size).toBe(2);
});

test("colouring is satisfiable just when its graph has three colours", () => {
  const { text } = generatorOf("colouring");
  expect(verdictOf(text(4, 0)), "four nodes, all neighbours").toBe("unsat");
  const verdicts = times(30, (seed) => {
    const edges = [...text(9, seed).matchAll(/¬red(\d) ∨ ¬red(\d)/g)].map(([, a, b]) => [+a - 1, +b - 1]);
    const colour = (choice: number, node: number) => Math.floor(choice / 3 ** node) % 3;
    const proper = (choice: number) => edges.every(([a, b]) => colour(choice, a) !== colour(choice, b));
    const colourable = times(3 ** 8, (choice) => choice).some(proper);
    expect(edges).toHaveLength(19);
    expect(verdictOf(text(9, seed))).toBe(colourable ? "sat" : "unsat");
    return colourable;
  });
  expect(new Set(verdicts).size).toBe(2);
});

test("a job shop is a difference problem whose deadline can sometimes be met", () => {
  const { text } = generatorOf("job-shop");
  expect(theoryOf(problemFrom(text(4, 0))).name).toBe("difference logic");
  expect(new Set(times(12, (seed) => verdictOf(text(4, seed))))).toEqual(new Set(["sat", "unsat"]));
  expect(verdictOf(text(4, 0).replace(/≤ \d+/g, "≤ 108"))).toBe("sat");
});
