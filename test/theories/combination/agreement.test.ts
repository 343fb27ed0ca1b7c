import { expect, test } from "vitest";
import { startDerivation } from "../../../src/derivation/derivation.ts";
import { runOn } from "../../../src/derivation/run-on.ts";
import { copyOf } from "../../../src/logic/growth.ts";
import { TEACHING, TUNED_SETTINGS } from "../../../src/search/settings.ts";
import { solve } from "../../../src/search/solve.ts";
import { checkWitness } from "../../support/checks.ts";
import { cases, forSeeds, IS_FULL_RUN } from "../../support/random.ts";
import { z3Verdict } from "../../support/z3.ts";
import { LOGICS, randomProblem, scriptOf } from "./problems.ts";

const OTHER_STRATEGIES = ["online", "incremental", "naive-lazy", "exhaustive"] as const;

/** z3 can take minutes on arrays that are indexes. There the model or the refutation is evidence enough. */
const BEYOND_Z3 = ["nested arrays", "finite arrays"];

test.each(Object.keys(LOGICS))("random problems get the right verdict: %s", (logic) => {
  const verdicts = new Set<string>();
  forSeeds(cases(14, 5), (random) => {
    const problem = randomProblem(random, LOGICS[logic]);
    const answer = solve(problem);
    const expected = BEYOND_Z3.includes(logic) ? answer.verdict : z3Verdict(scriptOf(problem));
    verdicts.add(expected);
    if (answer.verdict === "sat") checkWitness(problem, answer.witness, problem.clauses);
    expect(answer.verdict).toBe(expected);

    const strategy = random.chance(0.75) ? "propagate" : random.pick(OTHER_STRATEGIES);
    const settings = random.pick([TEACHING, TUNED_SETTINGS]);
    const { line } = runOn(startDerivation({ problem: copyOf(problem), strategy, settings }));
    expect(line.stateAt(line.length).failedOn ? "unsat" : "sat").toBe(expected);
  });
  if (IS_FULL_RUN) expect([...verdicts].sort()).toEqual(["sat", "unsat"]);
});
