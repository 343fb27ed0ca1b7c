import { expect, test } from "vitest";
import { rationalOf, ZERO } from "../../../src/logic/number.ts";
import { Comparisons } from "../../../src/theories/simplex/comparison.ts";
import { Simplex } from "../../../src/theories/simplex/simplex.ts";
import { slopeOf } from "../../../src/theories/simplex/tableau.ts";
import { traceSimplex } from "../../../src/theories/simplex/trace.ts";
import { boundsFor, Variables } from "../../../src/theories/simplex/variables.ts";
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
  const simplex = new Simplex();
  const variables = new Variables(simplex);
  const comparisons = new Comparisons();
  const read = [...problem.atoms.values()].map((atom) => comparisons.of(atom));
  variables.addTermsOf(read);
  const meanings = read.map((comparison, i) => variables.meaningOf(i + 1, comparison));
  for (const [i, meaning] of meanings.entries()) simplex.assert(boundsFor(meaning, i + 1)[0]);
  const breachOf = (basic) => [
    simplex.tableau.rowOf[basic],
    simplex.bounds.violatedBy(simplex.values[basic], basic),
  ];

  // He numbers the variables from 1, and the slacks x5 to x8.
  for (const [leaving, entering] of [
    [6, 3],
    [8, 1],
    [5, 2],
  ]) {
    const [row, violated] = breachOf(leaving - 1);
    expect(simplex.suitable(row, violated)).toContain(entering - 1);
    simplex.pivotAndUpdate(row, entering - 1, violated.value);
  }
  expect(simplex.values.map(({ real }) => real)).toEqual([10, 2, 3, 0, 8, -1, 3, -10]);
  const [row, violated] = breachOf(6);
  expect(row.variables).toEqual([4, 5, 6, 7]);
  expect([4, 5, 7].map((variable) => slopeOf(row, variable))).toEqual([-1, -1, -1]);
  expect(simplex.suitable(row, violated)).toEqual([]);
  expect(simplex.infeasibilityOf(row, violated).map(({ bound, weight }) => [bound.literal, weight])).toEqual(
    [1, 2, 3, 4].map((literal) => [literal, 1]),
  );
});

test("a trace keeps its equations, follows Bland's rule, and agrees with the solver", () => {
  let pivots = 0;
  forSeeds(200, (random) => {
    const problem = randomProblem(random, "");
    const literals = random
      .some([...problem.atoms], 0.7)
      .map(([atom, { op }]) => (op === "=" || random.chance(0.5) ? atom : -atom));
    const { variables, steps, conflict } = traceSimplex(problem, literals);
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
