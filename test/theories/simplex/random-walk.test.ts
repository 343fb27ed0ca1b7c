import { expect, test } from "vitest";
import { printPhrase } from "../../../src/logic/phrase.ts";
import { cases, forSeeds, times } from "../../support/random.ts";
import { Driver } from "./driver.ts";
import { problemOf, randomProblem, type Written, z3Accepts } from "./problems.ts";

const SORTS = [
  ["reals", ""],
  ["integers", "wxyz"],
  ["both", "xz"],
].flatMap(([name, integers]) => [
  [name, integers, false] as const,
  [`${name}, fast,`, integers, true] as const,
]);

// The driver evaluates each model and certifies each lemma, so z3 is a second opinion on refutations alone.
test.each(SORTS)("pushing and popping over %s agrees with z3", (_, integers, isFast) => {
  const verdicts = new Set<boolean>();
  forSeeds(cases(100), (random) => {
    const problem = randomProblem(random, integers);
    const { atomCount } = problem;
    const driver = new Driver(problem, isFast);
    let refuted: number[] | undefined;
    for (let step = 0; step < 30; step++) {
      const literal = random.literal(atomCount);
      if (driver.has(literal)) continue;
      const holds = driver.push(literal, random.chance(0.7)) && (random.chance(0.5) || driver.decide());
      verdicts.add(holds);
      if (!holds && driver.stack.length > (refuted?.length ?? 0)) refuted = [...driver.stack];
      if (!holds || random.chance(0.1)) driver.backtrack(random.below(driver.stack.length));
    }
    if (refuted)
      expect(
        z3Accepts(
          problem,
          refuted.map((literal) => [literal]),
        ),
      ).toBe(false);
  });
  expect(verdicts.size).toBe(2);
});

test.each(SORTS.slice(2))("narrow strips over %s end, by branches, sums and cuts", (_, integers, isFast) => {
  const verdicts = new Set<boolean>();
  let cuts = 0;
  forSeeds(cases(60), (random) => {
    const strips = times(random.between(2, 4), (): Written[] => {
      const sum = Object.fromEntries([..."wxyz"].map((name) => [name, random.between(-12, 12)]));
      const low = random.between(-20, 20);
      const both: Written[] = [
        [sum, ">=", low],
        [sum, random.pick(["<=", "<"]), low + random.below(5)],
      ];
      return both.slice(random.chance(0.2) ? 1 : 0);
    });
    const driver = new Driver(problemOf(strips.flat(), integers), isFast);
    verdicts.add(driver.decideAll());
    const words = driver.splits.map((split) =>
      printPhrase(driver.problem, driver.theory.explainSplit(split)),
    );
    cuts += words.filter((sentence) => sentence.startsWith("A cut")).length;
  });
  expect(verdicts.size).toBe(2);
  // The fast solver starts with thin directions, and is done before a cut has its turn.
  if (!isFast) expect(cuts).toBeGreaterThan(0);
});
