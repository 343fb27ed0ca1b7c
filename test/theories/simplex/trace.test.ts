import { expect, test } from "vitest";
import { rationalOf, ZERO } from "../../../src/logic/number.ts";
import { traceSimplex } from "../../../src/theories/simplex/trace.ts";
import { forSeeds } from "../../support/random.ts";
import { Driver } from "./driver.ts";
import { problemOf, randomProblem } from "./problems.ts";

test("Bruttomesso's example ends in his row, with his pivots", () => {
  const problem = problemOf([
    [{ x1: 1, x2: -1 }, "<=", 8],
    [{ x2: 1, x3: -1 }, "<=", -1],
    [{ x3: 1, x4: -1 }, "<=", 2],
    [{ x4: 1, x1: -1 }, "<=", -10],
  ]);
  // He numbers the variables from 1, and the slacks x5 to x8.
  const pivots = [
    [6, 3],
    [8, 1],
    [5, 2],
  ].map(([leaving, entering]) => [leaving - 1, entering - 1] as const);
  const { steps, conflict } = traceSimplex(problem, [1, 2, 3, 4], { pivots });
  const made = steps.filter((step) => step.kind === "pivot");
  expect(made.map(({ leaving, entering, rule }) => [leaving, entering, rule])).toEqual(
    pivots.map((pivot) => [...pivot, "given"]),
  );
  expect(made[2].after.values.map(({ real }) => real)).toEqual(["10", "2", "3", "0", "8", "-1", "3", "-10"]);
  expect(conflict.row).toEqual({
    basic: 6,
    sum: [4, 5, 7].map((variable) => ({ variable, coefficient: "-1" })),
  });
  expect(conflict.bounds.map(({ literal, weight }) => [literal, weight])).toEqual(
    [1, 2, 3, 4].map((literal) => [literal, "1"]),
  );
});

test("a trace keeps its equations, follows Bland's rule, and agrees with the solver", () => {
  let pivots = 0;
  forSeeds(200, (random) => {
    const problem = randomProblem(random, "");
    const literals = random
      .some([...problem.atoms], 0.7)
      .map(([atom, { op }]) => (op === "=" || random.chance(0.5) ? atom : -atom));
    const { variables, steps, conflict } = traceSimplex(problem, literals, {
      boundsFirst: random.chance(0.5),
    });
    expect(conflict === undefined).toBe(new Driver(problem).decideAll(literals));
    for (const step of steps) {
      if (step.kind !== "pivot") continue;
      pivots++;
      const { rows, values } = step.after;
      expect([step.leaving, step.entering]).toEqual([
        Math.min(...step.outOfBounds),
        Math.min(...step.suitable),
      ]);
      expect(values[step.leaving]).toEqual(step.violated.value);
      for (const { basic, sum } of [
        ...rows,
        ...variables.map(({ definition }, basic) => ({ basic, sum: definition })),
      ]) {
        for (const part of ["real", "delta"]) {
          const total = sum.reduce(
            (so, { variable, coefficient }) =>
              so.add(rationalOf(coefficient).mul(rationalOf(values[variable][part]))),
            ZERO,
          );
          expect(total.toFraction()).toBe(values[basic][part]);
        }
      }
    }
  });
  expect(pivots).toBeGreaterThan(100);
});
