import assert from "node:assert/strict";
import { expect, test } from "vitest";
import type { Clause } from "../../src/logic/clause.ts";
import { propositionalProblem } from "../../src/logic/problem.ts";
import { IncrementalSolver } from "../../src/search/incremental.ts";
import { solve } from "../../src/search/solve.ts";
import { pigeonhole, untidyClauses } from "../support/generators.ts";
import { cases, forSeeds, times } from "../support/random.ts";

const holds = (solver: IncrementalSolver, clauses: readonly Clause[]) =>
  clauses.every((clause) => clause.some((literal) => solver.isTrue(literal)));

test("clauses that come in batches, under assumptions, get the verdicts of a fresh search", () => {
  const verdicts = new Set();
  forSeeds(cases(200), (random) => {
    const solver = new IncrementalSolver(false);
    const clauses: Clause[] = [];
    for (let batch = 0; batch < 12; batch++) {
      for (const clause of untidyClauses(random, 10 + batch, random.below(8))) {
        clauses.push(clause);
        solver.add([...clause, ...clause.slice(0, random.below(2))]);
      }
      const assumptions = times(random.below(4), () => random.literal(24));
      const all = [...clauses, ...assumptions.map((literal) => [literal])];
      const verdict = solver.solve(undefined, assumptions);
      assert.equal(verdict, solve(propositionalProblem(all)).verdict);
      assert(verdict === "unsat" || holds(solver, all));
      verdicts.add(verdict);
    }
  });
  expect(verdicts.size).toBe(2);
});

test("a search that runs out of conflicts goes on at the next call", () => {
  const solver = new IncrementalSolver(true);
  for (const clause of pigeonhole(7).clauses) solver.add(clause);
  expect(solver.solve(100)).toBeUndefined();
  expect(() => solver.add([1])).toThrow("eliminated");
  expect(solver.solve()).toBe("unsat");
});
