import { expect, test } from "vitest";
import { solve } from "../../../src/search/solve.ts";
import { systemFor } from "../../../src/search/strategies.ts";
import { theoryOf } from "../../../src/theories/registry.ts";
import { Paper, problemFrom } from "../../support/build.ts";
import { checkEnd, checkWitness } from "../../support/checks.ts";
import { forSeeds, type Random, times } from "../../support/random.ts";
import { z3Verdict } from "../../support/z3.ts";

/** Past 100 atoms the solver puts disequalities off, and past 400 nodes it propagates in another way. */
function randomScript(random: Random, sort: string, extraNodes: number, clauses: number) {
  const names = times(7, (i) => `x${i}`);
  const extra = times(extraNodes, (i) => `y${i}`);
  const atom = () => {
    const [x, y] = random.shuffled(names);
    const op = random.pick(["<=", "<", ">=", ">", "=", "distinct", "distinct"]);
    return `(${op} (- ${x} ${y}) ${random.below(3)})`;
  };
  return [
    ...[...names, ...extra].map((name) => `(declare-const ${name} ${sort})`),
    ...names.map((name) => `(assert (<= 0 ${name} 3))`),
    ...extra.map((name) => `(assert (< ${name} ${random.pick(names)}))`),
    ...times(clauses, () => `(assert (or ${atom()} ${atom()}))`),
    "(check-sat)",
  ].join("\n");
}

test.each(["Int", "Real"])("the search over %s agrees with z3", (sort) => {
  const verdicts = new Set<string>();
  forSeeds(8, (random, seed) => {
    const script = randomScript(random, sort, seed % 8 === 0 ? 400 : 0, random.between(30, 90));
    const problem = problemFrom(script);
    expect(theoryOf(problem)?.name).toBe("difference logic");
    const answer = solve(problem);
    expect(answer.verdict).toBe(z3Verdict(script));
    if (answer.verdict === "sat") checkWitness(problem, answer.witness, problem.clauses);
    verdicts.add(answer.verdict);
  });
  expect(verdicts.size).toBe(2);
});

test.each(["online", "propagate", "exhaustive"] as const)(
  "the reducer takes every step of %s",
  (strategy) => {
    forSeeds(3, (random) => {
      const script = randomScript(random, random.pick(["Int", "Real"]), 0, random.between(5, 25));
      const problem = problemFrom(script);
      const { end } = Paper.of(problem, systemFor(strategy, theoryOf(problem))).finish(strategy);
      checkEnd(end, z3Verdict(script));
    });
  },
);
