import assert from "node:assert/strict";
import { test } from "vitest";
import { Recency } from "../../src/search/engine/recency.ts";
import { cases, forSeeds, times } from "../support/random.ts";

test("the atoms of a conflict become the newest, in the order that they had", () => {
  forSeeds(cases(20), (random) => {
    const atomCount = random.between(2, 700);
    const recency = new Recency(1);
    recency.grow(atomCount);
    let oldestFirst = times(atomCount, (i) => i + 1);
    for (const atom of oldestFirst) recency.insert(atom);
    for (let conflict = 0; conflict < 40; conflict++) {
      const bumped = new Set(times(random.between(0, 200), () => random.between(1, atomCount)));
      for (const atom of bumped) recency.bump(atom);
      recency.moveBumped();
      oldestFirst = oldestFirst.toSorted((a, b) => Number(bumped.has(a)) - Number(bumped.has(b)));
      assert(oldestFirst.every((atom, i) => i === 0 || recency.precedes(atom, oldestFirst[i - 1])));
      assert.equal(recency.first(new Int8Array(2 * atomCount + 2).fill(1, 0, 2)), oldestFirst.at(-1));
    }
  });
});
