import { expect, test } from "vitest";
import { solve } from "../../../src/search/solve.ts";
import { checkWitness } from "../../support/checks.ts";
import { forSeeds, times } from "../../support/random.ts";
import { randomProblem, z3Accepts } from "./problems.ts";

test.each([
  ["reals", ""],
  ["integers", "wxyz"],
  ["both", "xz"],
])("the search over %s agrees with z3", (_, integers) => {
  const verdicts = new Set<string>();
  forSeeds(50, (random) => {
    const atoms = randomProblem(random, integers);
    const clauses = times(atoms.atomCount, () => [
      ...new Set(times(random.between(1, 3), () => random.literal(atoms.atomCount))),
    ]);
    const problem = { ...atoms, clauses };
    const answer = solve(problem);
    verdicts.add(answer.verdict);
    if (answer.verdict === "sat") checkWitness(problem, answer.witness, clauses);
    else expect(z3Accepts(problem, clauses)).toBe(false);
  });
  expect(verdicts).toEqual(new Set(["sat", "unsat"]));
});
