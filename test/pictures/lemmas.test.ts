import { assert, expect, test } from "vitest";
import { startDerivation } from "../../src/derivation/derivation.ts";
import { runOn } from "../../src/derivation/run-on.ts";
import type { Problem } from "../../src/logic/problem.ts";
import { distinctSamples, sampleOf } from "../../src/logic/shorten.ts";
import { lemmaGraphOf, refutationFrom } from "../../src/pictures/proof/lemmas.ts";
import { proofLines } from "../../src/pictures/proof/lines.ts";
import { wholeRefutationOf } from "../../src/teaching/refutation.ts";
import { sorted } from "../support/build.ts";
import { pigeonhole, threeSat } from "../support/generators.ts";
import { forSeeds } from "../support/random.ts";

function refuted(problem: Problem) {
  const { line } = runOn(startDerivation({ problem, strategy: "cdcl" }));
  const state = line.stateAt(line.length);
  return state.failedOn && refutationFrom(state, wholeRefutationOf(state));
}

function checkOpening(refutation: NonNullable<ReturnType<typeof refuted>>) {
  const reached = new Set([refutation.conclusion]);
  const inputs = new Set();
  for (const open of reached) {
    const { nodes } = lemmaGraphOf(refutation, open);
    assert(nodes.length <= 62 && nodes.at(-1)?.proof === open, "a small graph ends in the lemma");
    for (const { proof, clause, premises, pivot, isFolded } of nodes) {
      if (isFolded) reached.add(proof);
      else if (premises.length === 0) inputs.add(proof);
      else if (pivot) {
        const joined = new Set(premises.flatMap((premise) => nodes[premise].clause));
        assert(joined.delete(pivot) && joined.delete(-pivot), "the premises clash");
        assert.deepEqual(sorted(clause), sorted([...joined]));
      }
    }
  }
  expect(inputs).toEqual(new Set(refutation.inputs));
}

test("opening lemma after lemma shows correct resolutions, and reaches just the clauses that are marked", () => {
  const refutations = [refuted(pigeonhole(5))];
  forSeeds(12, (random) => refutations.push(refuted(threeSat(random, random.between(4, 30), 6))));
  const found = refutations.filter((each) => !!each);
  expect(found.length).toBeGreaterThan(6);
  for (const refutation of found) checkOpening(refutation);
});

test("long clauses that begin alike are shortened differently", () => {
  const lines = proofLines(refuted(pigeonhole(5)).conclusion).filter(({ clause }) => clause.length > 5);
  const clauses = [...new Map(lines.map(({ clause }) => [`${sorted(clause)}`, clause])).values()];
  const textsOf = (samples) => new Set(samples.map((sample, i) => `${sample} of ${clauses[i].length}`)).size;
  const [leading, sampled] = [(it) => it.slice(0, 4), (it) => sampleOf(it, 4)].map((cut) =>
    textsOf(clauses.map(cut)),
  );
  expect(sampled).toBeGreaterThan(Math.max(leading, 0.97 * clauses.length));
  expect(textsOf(distinctSamples(clauses, 4))).toBe(clauses.length);
});
