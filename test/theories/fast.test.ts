import { afterEach, expect, test, vi } from "vitest";
import { judge } from "../../src/derivation/judge.ts";
import { readInput } from "../../src/input/read.ts";
import { PolarityFilter } from "../../src/search/engine/polarity-filter.ts";
import "../../src/theories/all.ts";
import { EqualityPassing } from "../../src/theories/combination/equality-passing.ts";
import { DynamicAckermann } from "../../src/theories/euf/dynamic-ackermann.ts";
import { EufSolver } from "../../src/theories/euf/solver.ts";
import { forSeeds, Random } from "../support/random.ts";
import { z3Verdict } from "../support/z3.ts";
import { crowdedScript, pipelineScript, scheduleScript } from "./fast-scripts.ts";

/** `judge` throws unless a model satisfies the input. */
const verdictOf = (text) => judge(readInput(text), 0, { shouldStop: () => false }).answer.verdict;

const resultsOf = (spy) => spy.mock.results.map(({ value }) => value);

afterEach(() => vi.restoreAllMocks());

test.each(["U", "Int"])("dynamic Ackermann lemmas keep the verdict of pipelines over %s", (sort) => {
  const lemmas = vi.spyOn(DynamicAckermann.prototype, "takeLemmas");
  expect(verdictOf(pipelineScript(new Random(1), sort, 5, false))).toBe("unsat");
  expect(resultsOf(lemmas).flat().length).toBeGreaterThan(0);
  forSeeds(2, (random) => expect(verdictOf(pipelineScript(random, sort, 5, true))).toBe("sat"));
});

test("a schedule is right though the solver hears only the orderings that hold", () => {
  const withheld = vi.spyOn(PolarityFilter.prototype, "withholds");
  forSeeds(4, (random) => {
    const text = scheduleScript(random, random.pick(["Int", "Real"]));
    expect(verdictOf(text), text).toBe(z3Verdict(text));
  });
  expect(resultsOf(withheld)).toContain(true);
});

test("passed equalities, and atoms that join in place, keep z3's verdict", () => {
  const pairs = vi.spyOn(EqualityPassing.prototype, "takePairs");
  const extensions = vi.spyOn(EufSolver.prototype, "extend");
  const verdicts = new Set();
  forSeeds(5, (random, seed) => {
    const text = crowdedScript(random, seed % 2 === 0);
    const expected = z3Verdict(text);
    verdicts.add(expected);
    expect(verdictOf(text), text).toBe(expected);
  });
  expect([...verdicts].sort()).toEqual(["sat", "unsat"]);
  expect(resultsOf(pairs).some(Boolean)).toBe(true);
  expect(resultsOf(extensions)).toContain(true);
});
