import assert from "node:assert/strict";
import { expect, test } from "vitest";
import { startDerivation } from "../../src/derivation/derivation.ts";
import { runOn } from "../../src/derivation/run-on.ts";
import type { StepHistory } from "../../src/derivation/step-history.ts";
import { printPhrase } from "../../src/logic/phrase.ts";
import { propositionalProblem } from "../../src/logic/problem.ts";
import { layOut } from "../../src/pictures/tree/layout.ts";
import { nodesOf, type TreeNode } from "../../src/pictures/tree/node.ts";
import { indexOf } from "../../src/teaching/search-index.ts";
import { searchTrees } from "../../src/teaching/search-tree.ts";
import { focusAt, MIN_ROWS } from "../../src/teaching/tree-focus.ts";
import { describeJump } from "../../src/teaching/tree-words.ts";
import { forSeeds, type Random } from "../support/random.ts";
import { anyLine, longLines } from "../teaching/lines.ts";

function treesAt(line: StepHistory, position: number, rows: number, budget: number) {
  const index = indexOf(line).extend();
  return searchTrees({
    index,
    position,
    focus: focusAt(index, position, rows),
    tip: undefined,
    rows,
    budget,
  });
}

const written = ({ content, children }: TreeNode) =>
  [content.kind, content.literal || [], content.implied ?? [], children.map((child) => `(${written(child)})`)]
    .flat()
    .join(" ");

test("AD Ex. 3: the jump passes over level 2, lifts ¬5 and spares ¬3", () => {
  const problem = propositionalProblem(
    [
      [-1, 2],
      [-3, 4],
      [-5, -6],
      [6, -5, -2],
    ],
    6,
  );
  const { line } = runOn(startDerivation({ problem, strategy: "backjump" }));
  expect(treesAt(line, 3, 9, 9).map(written)).toEqual(["root (decision 1 2 (decision 3))"]);
  expect(treesAt(line, 7, 9, 9).map(written)).toEqual([
    "root (decision 1 2 (decision 3 4 (decision 5 -6 (conflict)) (lifted -5)) (skipped -3) (asserted -5))",
  ]);
  expect(printPhrase(problem, describeJump(indexOf(line), focusAt(indexOf(line), 7, 9)))).toBe(
    "Backjump at step 7 went from level 3 to level 1, over level 2, and added ¬5. Backtrack would have put ¬5 at level 2, under 3, and kept ¬3 to try later.",
  );
  const chronological = startDerivation({ problem, strategy: "dpll" }).line;
  for (const step of line.steps.slice(0, 6)) chronological.append(step);
  chronological.append({ rule: "Backtrack", literal: -5, clause: line.steps[6].conflict });
  expect(treesAt(chronological, 7, 9, 9).map(written)).toEqual([
    "root (decision 1 2 (decision 3 4 (decision 5 -6 (conflict)) (asserted -5)))",
  ]);
});

function checkPicture(random: Random, line: StepHistory) {
  const position = random.between(0, line.length);
  const rows = MIN_ROWS + random.below(4);
  const trees = treesAt(line, position, rows, random.pick([0, 1, 5, 40]));
  const nodes = nodesOf(trees);

  // Whatever is not drawn is counted in a fold, and nothing comes from the future.
  const total = (part: string, kinds: string[]) =>
    nodes.reduce(
      (sum, { content }) => sum + (content.tally?.[part] ?? Number(kinds.includes(content.kind))),
      0,
    );
  assert.equal(total("decisions", ["decision"]), line.countsAt(position).decisions);
  assert.equal(
    total("conflicts", ["conflict", "theory-conflict"]),
    indexOf(line).conflicts.between(0, position),
  );
  assert(nodes.every((node) => node.position <= position));
  assert.equal(new Set(nodes.map(({ key }) => key)).size, nodes.length);
  if (line.stateAt(0).calculus.system === "classical")
    assert(nodes.every(({ content }) => content.kind !== "skipped" && content.kind !== "lifted"));

  const layout = layOut(trees, () => ({ left: random.between(12, 60), right: random.between(12, 150) }));
  assert(layout.rows <= rows);
  const inTheWay = (row: number, left: number, right: number) =>
    layout.nodes.filter(
      (it) => it.row === row && it.x + it.face.right > left + 1e-6 && it.x - it.face.left < right - 1e-6,
    );
  for (const { row, x, face } of layout.nodes)
    assert.equal(inTheWay(row, x - face.left, x + face.right).length, 1);
  for (const { from, to, lane } of layout.arcs) {
    assert(from.x < lane && lane < to.x && from.row > to.row);
    assert.deepEqual(inTheWay(from.row, from.x + from.face.right, lane), []);
    assert.deepEqual(inTheWay(to.row, lane, to.x - to.face.left), []);
    for (let row = to.row; row <= from.row; row++) assert.deepEqual(inTheWay(row, lane - 2, lane + 2), []);
  }
  return nodes.map(({ content }) => content.kind);
}

test("folding loses nothing, keeps to its rows, and no node meets another or an arc", () => {
  const lines = longLines();
  const seen = new Set<string>();
  forSeeds(200, (random, seed) => {
    const line = seed % 4 === 0 ? anyLine(random).line : random.pick(lines);
    for (const kind of checkPicture(random, line)) seen.add(kind);
  });
  expect([...seen]).toEqual(
    expect.arrayContaining(["gap", "folded", "skipped", "lifted", "left", "theory-conflict"]),
  );
});
