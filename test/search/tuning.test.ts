import assert from "node:assert/strict";
import { expect, test } from "vitest";
import { type Problem, propositionalProblem } from "../../src/logic/problem.ts";
import { PropagationThrottle } from "../../src/search/engine/propagation-throttle.ts";
import { Walker } from "../../src/search/engine/walker.ts";
import { type Settings, TUNED_SETTINGS } from "../../src/search/settings.ts";
import { solve } from "../../src/search/solve.ts";
import { Paper, problemFrom } from "../support/build.ts";
import { checkEnd, checkWitness } from "../support/checks.ts";
import { pigeonhole, threeSat, untidyClauses } from "../support/generators.ts";
import { cases, forSeeds, Random, times } from "../support/random.ts";

function record(problem: Problem, strategy: "cdcl" | "propagate", settings: Settings) {
  const run = Paper.of(problem, "full", settings).finish(strategy, settings);
  checkEnd(run.end, run.verdict as string);
  return run;
}

test("local search claims a model only when it has one, and finds those of small problems", () => {
  forSeeds(cases(200), (random) => {
    const problem = propositionalProblem(untidyClauses(random, 8, random.between(5, 35)), 8);
    const { store } = Paper.of(problem, "learning").run("cdcl", TUNED_SETTINGS).engine.space;
    const walker = new Walker(store, new Uint8Array(9));
    const found = walker.walk(50_000);
    assert.equal(found, solve(problem).verdict === "sat");
    const isTrue = (literal: number) => walker.signs[Math.abs(literal)] === Number(literal < 0);
    assert.equal(
      found,
      problem.clauses.every((clause) => clause.some(isTrue)),
    );
  });
});

test("phases from local search shorten a satisfiable run, by legal steps", () => {
  const problem = threeSat(new Random(1), 350, 4.05);
  const walked = solve(problem);
  assert(walked.verdict === "sat");
  checkWitness(problem, walked.witness, problem.clauses);
  // Without local search the run is long, and its beginning is enough to compare with.
  let rounds = 0;
  const settings: Settings = { ...TUNED_SETTINGS, phase: "saved" };
  const saved = solve(problem, { settings, shouldStop: () => ++rounds > 100 });
  expect(walked.statistics.conflicts).toBeLessThan(saved.statistics.conflicts / 2);
  const recorded = record(problem, "cdcl", TUNED_SETTINGS);
  expect(recorded.verdict).toBe("sat");
  expect(recorded.statistics.conflicts).toBeLessThan(saved.statistics.conflicts / 2);
});

test("theory propagation pauses for ever longer while it does not pay, and stays on once it does", () => {
  const payoff = new PropagationThrottle();
  const lengthOfPhase = (helps: (conflict: number) => boolean) => {
    const { isOn } = payoff;
    let conflicts = 0;
    while (payoff.isOn === isOn && conflicts < 10_000) payoff.noteConflict(helps(conflicts++));
    return conflicts;
  };
  expect(times(4, () => lengthOfPhase(() => false))).toEqual([500, 1000, 500, 2000]);
  expect(lengthOfPhase((conflict) => conflict % 20 === 0)).toBe(10_000);
  expect(payoff.isOn).toBe(true);
});

test("theory propagation switches itself off on pigeons that only drag equalities along", () => {
  const { clauses, atomCount } = pigeonhole(7);
  const literal = (it: number) => (it > 0 ? `p${it}` : `¬p${-it}`);
  const passengers = times(atomCount, (i) => [`¬p${i + 1} ∨ a${i} = b${i}`, `q ∨ f(a${i}) = f(b${i})`]);
  const problem = problemFrom(
    [...clauses.map((clause) => clause.map(literal).join(" ∨ ")), ...passengers.flat()].join("\n"),
  );
  const always = solve(problem, { settings: { ...TUNED_SETTINGS, theoryPropagation: "always" } });
  const adaptive = record(problem, "propagate", TUNED_SETTINGS);
  expect([always.verdict, adaptive.verdict]).toEqual(["unsat", "unsat"]);
  const rate = ({ statistics }: Pick<typeof always, "statistics">) =>
    statistics.theoryPropagations / statistics.conflicts;
  expect(rate(adaptive)).toBeLessThan(0.6 * rate(always));
});
