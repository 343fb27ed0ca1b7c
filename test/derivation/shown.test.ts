import assert from "node:assert/strict";
import { expect, test } from "vitest";
import { derivationFrom } from "../../src/derivation/from-input.ts";
import { runOn } from "../../src/derivation/run-on.ts";
import { printLiteral } from "../../src/logic/print.ts";
import { Trial } from "../../src/teaching/compare/trial.ts";
import { indexOf } from "../../src/teaching/search-index.ts";
import { arithmeticScript, LOGICS } from "../support/arithmetic-scripts.ts";
import { forSeeds } from "../support/random.ts";

/** Bounds between the very sides of its disequalities, sometimes under a function. */
function orderings(random) {
  const terms = random.pick([
    ["x", "y", "z"],
    ["x", "y", "1"],
    ["x", "2y", "x + z", "2"],
    ["x", "y", "f(x)", "f(y)"],
  ]);
  const clauses = terms.flatMap((left, i) =>
    terms.slice(0, i).flatMap((right) => {
      const bound = random.shuffled([left, right]).join(random.pick([" ≤ ", " ≥ "]));
      return random.some([`${left} ≠ ${right}`, random.pick([bound, `${bound} ∨ p`])], 0.8);
    }),
  );
  return [
    `x, y, z : ${random.pick(["Int", "Real"])}`,
    "0 ≤ x ≤ 3",
    "0 ≤ y ≤ 3",
    "0 ≤ z ≤ 3",
    ...clauses,
  ].join("\n");
}

test("no trail shows one literal twice", () => {
  let splits = 0;
  forSeeds(200, (random, seed) => {
    const text = seed % 2 ? orderings(random) : arithmeticScript(random, random.pick(LOGICS));
    const { problem, line } = runOn(derivationFrom(text).derivation, 2000);
    splits += line.steps.filter(({ rule }) => rule === "ExtendedLearn").length;
    for (let position = 0; position <= line.length; position++) {
      const shown = line
        .stateAt(position)
        .trail.literals()
        .map((literal) => printLiteral(problem, literal));
      assert.equal(
        shown.find((it, i) => shown.indexOf(it) < i),
        undefined,
        text,
      );
    }
  });
  expect(splits).toBeGreaterThan(100);
});

test.each(["naive-lazy", "incremental", "online", "propagate"] as const)(
  "under %s the footer, the tree and Compare count the same conflicts",
  (strategy) => {
    let theoryConflicts = 0;
    forSeeds(25, (random) => {
      const text = arithmeticScript(random, random.pick(LOGICS));
      const start = derivationFrom(text, { strategy }).derivation;
      const limits = { steps: 1e5, milliseconds: 1e6 };
      const tally = new Trial(start.problem, strategy, start.settings, limits, () => 0);
      let counted = tally.advance(1);
      while (counted.status === "running") counted = tally.advance(1);
      const { line } = runOn(start);
      const index = indexOf(line).extend();
      for (let at = 0; at <= line.length; at++)
        assert.equal(line.countsAt(at).conflicts, index.conflicts.between(0, at));
      assert.equal(counted.conflicts, line.countsAt(line.length).conflicts);
      const from = random.below(line.length + 1);
      const fork = line.fork(from);
      for (const step of line.steps.slice(from)) fork.append(step);
      assert.deepEqual(fork.countsAt(line.length), line.countsAt(line.length));
      theoryConflicts += index.theoryConflicts.between(0, line.length);
    });
    expect(theoryConflicts).toBeGreaterThan(5);
  },
);
