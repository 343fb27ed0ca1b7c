import { expect, test } from "vitest";
import { runOn } from "../../src/derivation/run-on.ts";
import { TEACHING } from "../../src/search/settings.ts";
import {
  derivationOf,
  READY_COMPARISONS,
  settingsOf,
  sizesUpTo,
  strategiesFor,
} from "../../src/teaching/comparison.ts";
import { GENERATORS } from "../../src/teaching/generators.ts";
import { hasVerdict, Trial } from "../../src/teaching/trial.ts";

const NEVER = Number.POSITIVE_INFINITY;

const tallyOf = ({ problem, strategy, settings }, steps = NEVER, milliseconds = NEVER, now = () => 0) =>
  new Trial(problem, strategy, settings, { steps, milliseconds }, now).advance(NEVER);

test.each(GENERATORS)("on $id a trial counts what the reducer accepts", ({ id, sizes }) => {
  const subject = { generator: id, size: Math.ceil(sizes.usual / 3), seed: 3 };
  for (const strategy of strategiesFor(derivationOf(subject).problem)) {
    for (const preset of ["textbook", "tuned"] as const) {
      const derivation = derivationOf(subject, settingsOf(preset, TEACHING, subject), strategy);
      const tally = tallyOf(derivation);
      const { line, problem } = runOn(derivation);
      const end = line.stateAt(line.length);
      expect(tally).toMatchObject({
        ...line.countsAt(line.length),
        steps: line.length,
        lemmas: end.clauses.size - problem.clauses.length,
        status: end.failedOn ? "unsat" : "sat",
      });
    }
  }
});

test("a run that hits a limit has no verdict", () => {
  const derivation = derivationOf({ generator: "pigeonhole", size: 4, seed: 0 });
  const { steps } = tallyOf(derivation);
  expect(tallyOf(derivation, steps).status).toBe("unsat");
  expect(tallyOf(derivation, steps - 1)).toMatchObject({ status: "step-limit", steps: steps - 1 });
  let clock = 0;
  expect(tallyOf(derivation, NEVER, 2, () => clock++).status).toBe("time-limit");
});

test.each(READY_COMPARISONS)(
  "“$title” makes its point: each contender beats the one before",
  ({ subject, contenders }) => {
    const tallies = contenders.map(({ strategy, preset }) =>
      tallyOf(derivationOf(subject, settingsOf(preset, TEACHING, subject), strategy), 100_000),
    );
    for (let i = 1; i < tallies.length; i++) {
      expect(hasVerdict(tallies[i])).toBe(true);
      expect(tallies[i].steps * 1.5).toBeLessThan(tallies[i - 1].steps);
    }
  },
);

test("a plot's sizes stay in range and end at the one chosen", () => {
  expect(sizesUpTo({ generator: "diamonds", size: 1, seed: 0 })).toEqual([1]);
  expect(sizesUpTo({ generator: "3-sat", size: 100, seed: 0 })).toEqual([
    10, 20, 30, 40, 50, 60, 70, 80, 90, 100,
  ]);
});
