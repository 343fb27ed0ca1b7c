import { expect, test } from "vitest";
import { derivationFrom } from "../../src/derivation/from-input.ts";
import { runOn } from "../../src/derivation/run-on.ts";
import { prove } from "../../src/search/prove.ts";
import { solve } from "../../src/search/solve.ts";
import { unlessStopped } from "../../src/search/stop.ts";
import { pigeonhole } from "../cli/command.ts";
import { tooManyIntegers } from "../support/arithmetic-scripts.ts";

const after = (rounds) => () => rounds-- <= 0;

test("the building of evidence is stopped too", () => {
  const { problem } = derivationFrom(pigeonhole(6)).derivation;
  let rounds = 0;
  expect(solve(problem, { shouldStop: () => ++rounds < 0 }).verdict).toBe("unsat");
  const proving = () => prove(problem, { premises: problem.clauses, goal: [] });
  expect(unlessStopped(after(rounds), proving)).toBeUndefined();
  expect(unlessStopped(after(100 * rounds), proving).result).toHaveProperty("evidence");
});

test("a strategy is stopped inside a search by cases", () => {
  const { derivation } = derivationFrom(tooManyIntegers(16), { strategy: "online" });
  expect(unlessStopped(after(200), () => runOn(derivation))).toBeUndefined();
});

test("an outer stop is not taken for an inner one's unknown", () => {
  const { problem } = derivationFrom(pigeonhole(12)).derivation;
  expect(unlessStopped(after(2), () => solve(problem, { shouldStop: after(9) }))).toBeUndefined();
  expect(unlessStopped(after(9), () => solve(problem, { shouldStop: after(2) })).result.verdict).toBe(
    "unknown",
  );
});
