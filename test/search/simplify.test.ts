import assert from "node:assert/strict";
import { expect, test } from "vitest";
import { type Problem, propositionalProblem } from "../../src/logic/problem.ts";
import { requireModel } from "../../src/logic/witness.ts";
import { Engine } from "../../src/search/engine/engine.ts";
import { TUNED_SETTINGS } from "../../src/search/settings.ts";
import { Simplifier } from "../../src/search/simplify/simplifier.ts";
import { startOf } from "../../src/search/snapshot.ts";
import { witnessOf } from "../../src/search/solve.ts";
import { defaultStrategy, STRATEGIES, systemFor } from "../../src/search/strategies.ts";
import { theoryOf } from "../../src/theories/registry.ts";
import { problemFrom } from "../support/build.ts";
import { constrainedCircuit } from "../support/circuits.ts";
import { eufScript, randomClause } from "../support/generators.ts";
import { cases, forSeeds, type Random, times } from "../support/random.ts";
import { scriptOf, z3Verdict } from "../support/z3.ts";

/** Solves with a round of simplification every few conflicts, and adds to the tally what happened. */
function solveSimplifyingOften(problem: Problem, random: Random, tally: Record<string, number>) {
  const theory = theoryOf(problem);
  const name = defaultStrategy(!!theory);
  const from = startOf(problem.clauses, systemFor(name, theory));
  const engine = new Engine({ problem, theory, strategy: STRATEGIES[name], settings: TUNED_SETTINGS, from });
  const simplifier = engine.simplifyWith((search) => new Simplifier(search));
  let next = random.below(4);
  simplifier.isDue = () => {
    if (engine.statistics.conflicts < next) return false;
    next = engine.statistics.conflicts + random.between(1, 12);
    return true;
  };
  const verdict = engine.run(Number.POSITIVE_INFINITY) as string;
  if (verdict === "sat") requireModel(problem, witnessOf(problem, engine, simplifier));
  for (const [key, count] of Object.entries({ ...simplifier.counts, [verdict]: 1 }))
    tally[key] = (tally[key] ?? 0) + count;
  return verdict;
}

test("simplified circuits keep z3's verdict, and their models extend to the given clauses", () => {
  const tally: Record<string, number> = {};
  forSeeds(cases(60), (random) => {
    const inputs = random.between(8, 50);
    const problem = constrainedCircuit(random, inputs, random.between(10, 90), Math.floor(inputs * 3.2));
    assert.equal(solveSimplifyingOften(problem, random, tally), z3Verdict(scriptOf(problem)));
  });
  for (const key of ["sat", "unsat", "congruent", "substituted", "eliminated", "vivified"])
    expect(tally[key], key).toBeGreaterThan(0);
});

test("breaking the symmetries of clauses keeps z3's verdict", () => {
  const tally: Record<string, number> = {};
  forSeeds(cases(80), (random) => {
    // Rows of atoms are rotated or swapped, some with a change of sign, and each clause comes with all its images.
    const [rows, columns] = [random.between(2, 5), random.between(3, 8)];
    const names = random.shuffled(times(rows * columns, (i) => (random.chance(0.5) ? i + 1 : -i - 1)));
    const signs = times(columns, () => (random.chance(0.1) ? -1 : 1));
    const moves = random
      .some([(row: number) => (row < 2 ? 1 - row : row)], 0.5)
      .concat((row) => (row + 1) % rows);
    const imageOf = (literal: number, move: (row: number) => number) => {
      const [row, column] = [
        Math.floor((Math.abs(literal) - 1) / columns),
        (Math.abs(literal) - 1) % columns,
      ];
      return Math.sign(literal) * signs[column] * (move(row) * columns + column + 1);
    };
    const clauses = new Map<string, number[]>();
    const add = (clause: number[]) => clauses.set(clause.sort().join(), clause);
    const amount = random.between(3, 7) * names.length;
    while (clauses.size < amount) {
      add([...randomClause(random, names.length, random.pick([3, 3, 4]))]);
      for (const clause of clauses.values())
        for (const move of moves) add(clause.map((it) => imageOf(it, move)));
    }
    const renamed = [...clauses.values()].map((clause) =>
      clause.map((it) => Math.sign(it) * names[Math.abs(it) - 1]),
    );
    const problem = propositionalProblem(renamed);
    assert.equal(solveSimplifyingOften(problem, random, tally), z3Verdict(scriptOf(problem)));
  });
  for (const key of ["sat", "unsat", "symmetries"]) expect(tally[key], key).toBeGreaterThan(0);
});

test("beside a theory, only atoms that it does not know are taken out", () => {
  const tally: Record<string, number> = {};
  forSeeds(cases(40), (random) => {
    const shape = { constants: 7, atoms: 40, clauses: random.between(50, 130), clauseSizes: [2, 3, 3] };
    const script = eufScript(random, { ...shape, nested: true, boolArguments: random.chance(0.3) });
    assert.equal(solveSimplifyingOften(problemFrom(script), random, tally), z3Verdict(script));
  });
  for (const key of ["sat", "unsat", "eliminated"]) expect(tally[key], key).toBeGreaterThan(0);
});
