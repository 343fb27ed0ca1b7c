import { expect, test } from "vitest";
import { startDerivation } from "../../../src/derivation/derivation.ts";
import { runOn } from "../../../src/derivation/run-on.ts";
import { writeDocument } from "../../../src/derivation/write-document.ts";
import { solve } from "../../../src/search/solve.ts";
import { opened } from "../../derivation/samples.ts";
import { forSeeds } from "../../support/random.ts";
import { LOGICS, randomProblem } from "./problems.ts";

test.each(Object.keys(LOGICS))("a document reopens halfway, and runs on to the same verdict: %s", (logic) => {
  forSeeds(2, (random) => {
    const problem = randomProblem(random, LOGICS[logic]);
    const { verdict } = solve(problem);
    const begun = runOn(startDerivation({ problem }), random.between(20, 150));
    const { derivation, illegal } = opened(writeDocument(begun));
    expect(illegal?.refusal.schema).toBeUndefined();
    expect(derivation.line.length).toBe(begun.line.length);
    const { line } = runOn(derivation);
    expect(line.stateAt(line.length).failedOn ? "unsat" : "sat").toBe(verdict);
  });
});
