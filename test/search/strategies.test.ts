import assert from "node:assert/strict";
import { expect, test } from "vitest";
import { encode } from "../../src/encoding/encode.ts";
import { readInput } from "../../src/input/read.ts";
import { evaluate } from "../../src/logic/model.ts";
import type { Problem } from "../../src/logic/problem.ts";
import { luby } from "../../src/search/engine/restarts.ts";
import { type Settings, TEACHING, TUNED_SETTINGS } from "../../src/search/settings.ts";
import { solve, witnessOf } from "../../src/search/solve.ts";
import { objectionTo, STRATEGIES, STRATEGY_NAMES, type StrategyName } from "../../src/search/strategies.ts";
import { theoryOf } from "../../src/theories/registry.ts";
import { Paper, problemFrom } from "../support/build.ts";
import { checkEnd, checkWitness } from "../support/checks.ts";
import { eufScript, pigeonhole, randomSettings, threeSat } from "../support/generators.ts";
import { cases, forSeeds, Random, times } from "../support/random.ts";
import { smallProblem } from "../support/small-problems.ts";
import type { TruthTable } from "../support/truth-table.ts";
import { scriptOf, z3Verdict } from "../support/z3.ts";

const strategiesFor = (problem: Problem) =>
  STRATEGY_NAMES.filter((strategy) => !objectionTo(strategy, theoryOf(problem)));

/** Runs the strategy on the record and off it. */
function checkBothWays(
  problem: Problem,
  strategy: StrategyName,
  settings: Settings,
  verdict: string,
  table?: TruthTable,
) {
  const recorded = Paper.of(problem, STRATEGIES[strategy].system, settings).finish(strategy, settings);
  assert.equal(recorded.verdict, verdict, `${strategy}, recorded`);
  checkEnd(recorded.end, verdict, table);
  const answer = solve(problem, { strategy, settings });
  assert.equal(answer.verdict, verdict, `${strategy}, unrecorded`);
  if (answer.verdict === "sat") checkWitness(problem, answer.witness, problem.clauses);
  return { recorded, answer };
}

test("every strategy, under any settings, agrees with the truth table", () => {
  forSeeds(cases(150), (random) => {
    const { problem, table } = smallProblem(random);
    const { verdict } = table.where(problem.clauses);
    for (const strategy of strategiesFor(problem)) {
      checkBothWays(problem, strategy, randomSettings(random, problem.atomCount), verdict, table);
    }
  });
});

test("every strategy, under any settings, agrees with z3 on 3-SAT", () => {
  forSeeds(cases(16, 5), (random) => {
    const problem = threeSat(random, random.between(15, 35));
    const verdict = z3Verdict(scriptOf(problem));
    for (const strategy of STRATEGY_NAMES) {
      checkBothWays(problem, strategy, randomSettings(random, problem.atomCount), verdict);
    }
  });
});

test("every strategy agrees with z3 on EUF scripts, and its model satisfies the assertions", () => {
  const verdicts = new Set<string>();
  forSeeds(cases(50), (random) => {
    const script = eufScript(random, {
      constants: 3,
      atoms: random.between(6, 12),
      clauses: random.between(8, 22),
      boolArguments: random.chance(0.4),
      nested: random.chance(0.5),
    });
    const input = readInput(script);
    const problem = encode(input);
    const verdict = z3Verdict(script);
    verdicts.add(verdict);
    for (const strategy of strategiesFor(problem)) {
      const settings = randomSettings(random, problem.atomCount);
      // Blocking whole models takes exponentially many rounds.
      const blocking = problem.atomCount > 10 ? "explanation" : settings.blocking;
      const { answer } = checkBothWays(problem, strategy, { ...settings, blocking }, verdict);
      if (answer.verdict !== "sat") continue;
      const values = evaluate(input.terms, answer.witness.model);
      assert(input.checks[0].assertions.every((assertion) => values[assertion.id] === true));
    }
  });
  expect(verdicts.size).toBe(2);
});

test("long propositional runs restart and forget, legally", () => {
  forSeeds(4, (random, seed) => {
    const problem = threeSat(random, 90, 4.5);
    const settings: Settings = {
      ...randomSettings(random, problem.atomCount),
      order: seed % 2 ? "vsids" : "berkmin",
      restarts: seed % 4 < 2 ? "luby" : "geometric",
      forgetting: "activity",
    };
    const { recorded, answer } = checkBothWays(problem, "cdcl", settings, z3Verdict(scriptOf(problem)));
    for (const { conflicts, restarts, forgotten } of [recorded.statistics, answer.statistics]) {
      assert(seed >= 4 || (restarts > 0 && forgotten > 0), `no forgetting in ${conflicts} conflicts`);
    }
  });
});

test("forgetting by LBD keeps the refutation whole", () => {
  const { recorded, answer } = checkBothWays(pigeonhole(7), "cdcl", TUNED_SETTINGS, "unsat");
  expect(recorded.statistics.forgotten).toBeGreaterThan(0);
  expect(answer.statistics.forgotten).toBeGreaterThan(0);
});

test("long EUF runs restart and forget, legally", () => {
  let forgotten = 0;
  forSeeds(2, (random) => {
    const script = eufScript(random, { constants: 40, atoms: 170, clauses: 600, clauseSizes: [3] });
    const problem = problemFrom(script);
    const verdict = z3Verdict(script);
    for (const strategy of ["online", "propagate", "incremental"] as const) {
      const settings: Settings = {
        ...randomSettings(random, problem.atomCount),
        order: "vsids",
        restarts: "luby",
        forgetting: "activity",
      };
      forgotten += checkBothWays(problem, strategy, settings, verdict).recorded.statistics.forgotten;
    }
  });
  expect(forgotten).toBeGreaterThan(0);
});

test("backjump clauses that are not learned are collected as garbage", () => {
  const problem = pigeonhole(8);
  const run = Paper.of(problem, "basic").run("backjump", { ...TEACHING, units: "as-found" });
  const { engine } = run;
  engine.stopRecording();
  let collections = 0;
  for (let end = 0; !engine.run(64); end = engine.space.store.end) {
    if (engine.space.store.end < end) collections++;
  }
  expect(engine.verdict).toBe("unsat");
  expect(collections).toBeGreaterThan(0);
});

test("a run that stops recording at any point still finds the verdict and a model", () => {
  forSeeds(cases(200), (random) => {
    const { problem, table } = smallProblem(random);
    const strategy = random.pick(strategiesFor(problem));
    const settings = randomSettings(random, problem.atomCount);
    const run = Paper.of(problem, STRATEGIES[strategy].system, settings).run(strategy, settings);
    run.take(random.between(1, 8));
    if (run.engine.verdict) return;
    run.engine.stopRecording();
    assert.equal(run.engine.run(1e6), table.where(problem.clauses).verdict);
    if (run.engine.verdict === "sat") checkWitness(problem, witnessOf(problem, run.engine), problem.clauses);
  });
});

test("a search that is told to stop says unknown", () => {
  expect(solve(threeSat(new Random(0), 300), { shouldStop: () => true }).verdict).toBe("unknown");
});

test("the strategies without a theory refuse theory atoms by name", () => {
  const theory = theoryOf(problemFrom("a = b"));
  expect(STRATEGY_NAMES.filter((name) => objectionTo(name, theory))).toEqual([
    "dpll",
    "backjump",
    "cdcl",
    "eager",
  ]);
  expect(objectionTo("cdcl", theory)).toMatch(/cdcl.*EUF/);
});

test("the Luby sequence", () => {
  expect(times(15, (i) => luby(i + 1))).toEqual([1, 1, 2, 1, 1, 2, 4, 1, 1, 2, 1, 1, 2, 4, 8]);
});
