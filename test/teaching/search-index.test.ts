import assert from "node:assert/strict";
import { expect, test } from "vitest";
import { indexOf, SearchIndex } from "../../src/teaching/search-index.ts";
import { columnsOf, spanAround } from "../../src/teaching/timeline.ts";
import { cases, forSeeds, times } from "../support/random.ts";
import { anyLine, longLines } from "./lines.ts";

test("the index, read in any slices, agrees with the reducer's states", () => {
  let theoryConflicts = 0;
  forSeeds(cases(120), (random) => {
    const { line } = anyLine(random);
    const index = new SearchIndex(line);
    while (index.length < line.length) index.extend(random.between(1, 9));
    for (let at = 0; at <= line.length; at++) {
      const { trail, clauses } = line.stateAt(at);
      const members = clauses.members();
      assert.equal(index.levels.at(at), trail.level);
      assert.equal(index.learned.at(at), members.filter(({ learned }) => learned).length);
      const opening = trail
        .entries()
        .filter(({ rule }) => ["Decide", "Backjump", "Backtrack"].includes(rule));
      assert.deepEqual(
        index.pathAt(at).map(({ literal }) => literal),
        [0, ...opening.map(({ literal }) => literal)],
      );
      if (
        index.conflicts.between(at, at + 1) > 0 &&
        line.steps[at].rule === "Backjump" &&
        !index.theoryConflicts.between(at, at + 1)
      )
        assert(members.some(({ clause }) => trail.falsifies(clause)));
    }
    for (const { rejectedAt } of index.branches) {
      if (rejectedAt === undefined) continue;
      const step = line.steps[rejectedAt];
      assert("clause" in step && line.stateAt(rejectedAt).trail.falsifies(step.clause));
      theoryConflicts++;
    }
  });
  expect(theoryConflicts).toBeGreaterThan(10);
});

test("each column of the timeline sums up exactly its own positions", () => {
  const lines = longLines();
  expect(lines[2].steps.map(({ rule }) => rule)).toEqual(expect.arrayContaining(["Restart", "Forget"]));
  forSeeds(cases(60), (random) => {
    const line = random.pick(lines);
    const total = line.length + 1;
    const span = spanAround(random.below(total), random.below(2 * total) / random.pick([1, 70]), total);
    const width = random.between(5, 600);
    const columns = columnsOf(indexOf(line).extend(), span, width);
    assert(columns.length <= width + 1 && columns[0].from <= span[0] && columns.at(-1).to >= span[1] - 1e-6);
    columns.forEach(({ from, to, level, conflicts, restarts }, place) => {
      const levels = line.levels.slice(from, to);
      assert.equal(from, columns[place - 1]?.to ?? from);
      assert.deepEqual(level, { low: Math.min(...levels), high: Math.max(...levels) });
      assert.equal(conflicts, line.countsAt(to).conflicts - line.countsAt(from).conflicts);
      assert.equal(
        restarts,
        times(to - from, (i) => line.steps[from + i - 1]?.rule).filter((rule) => rule === "Restart").length,
      );
    });
  });
});
