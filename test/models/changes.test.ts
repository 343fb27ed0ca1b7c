import { describe, expect, it } from "vitest";
import { abstractionOf } from "../../src/derivation/abstraction.ts";
import { carryOver } from "../../src/derivation/carry-over.ts";
import { startDerivation } from "../../src/derivation/derivation.ts";
import { derivationFrom } from "../../src/derivation/from-input.ts";
import { everyAtomOf, withGoal } from "../../src/derivation/goal.ts";
import { readDocument } from "../../src/derivation/read-document.ts";
import { runOn } from "../../src/derivation/run-on.ts";
import { writeDocument } from "../../src/derivation/write-document.ts";
import { describeOutcome } from "../../src/export/outcome.ts";
import { pursue } from "../../src/search/prove.ts";

const run = (text, goal, options = {}) => runOn(derivationFrom(text, { goal, ...options }).derivation);
const outcomeOf = ({ problem, line }) => describeOutcome(problem, line.stateAt(line.length));
/** The page reads every text for its optimum. */
const edit = (old, text) => pursue(carryOver(old, derivationFrom(text, { goal: "optimum" }).derivation));

describe("an edit", () => {
  it.each([
    ["p ∨ q", "models"],
    ["x : {red, green, blue}\nx ≠ red", "models"],
    ["x : Int\n0 ≤ x, x ≤ 2", "models"],
    ["maximize x\nx < 3 ∨ x ≤ 5", "optimum"],
  ])("of a comment keeps every step of %s", (text, goal) => {
    const old = run(text, goal);
    const { derivation, dropped } = edit(old, `${text} // mine`);
    expect(dropped).toEqual([]);
    expect(outcomeOf(pursue(readDocument(writeDocument(derivation))).derivation)).toBe(outcomeOf(old));
  });

  it.each([
    ["p ∨ q", "p ∨ q, p ∨ ¬q", "models", "2 in all"],
    ["x : Int\n0 ≤ x, x ≤ 2", "x : Int\n0 ≤ x, x ≤ 2, x ≤ 2 ∨ x ≥ 7", "models", "3 in all"],
    ["max x\nx ≤ 3 ∨ x ≤ 5", "max x\nx ≤ 3 ∨ x ≤ 5, x ≤ 4 ∨ x ≤ 5", "optimum", "Optimum proved: 5."],
    ["max x\nx ≤ 3 ∨ x ≤ 5", "max x\nx ≤ 3 ∨ x ≤ 5, x ≤ 2", "optimum", "Optimum proved: 2."],
    ["max x\nx ≤ 3 ∨ x ≤ 5", "min x\nx ≤ 3 ∨ x ≤ 5", "optimum", "Unbounded below"],
  ])("of %s to %s ends as the new text does", (before, after, goal, outcome) => {
    const { derivation } = edit(run(before, goal), after);
    expect(outcomeOf(runOn(derivation))).toContain(outcome);
  });

  it("ends the count if no blocking clause stays, as with a new atom", () => {
    expect(edit(run("p ∨ q", "models"), "p ∨ q ∨ r").derivation.problem.goal).toBeUndefined();
  });
});

describe("the propositional abstraction", () => {
  it.each([
    ["a = b ∨ b = c ∨ a = c", 7],
    ["(x < 1 ∧ x > 2) ∨ p", 5],
  ])("of %s has %i models", (text, models) => {
    expect(outcomeOf(run(text, "models", { abstraction: true }))).toContain(`${models} in all`);
  });

  it.each([
    ["maximize x\nx < 3 ∨ x < 5", "optimum"],
    ["x : Int\n0 ≤ x, x ≤ 2, x ≤ 0 ∨ x ≥ 2", "models"],
  ])("of %s drops the goal and its atoms", (text, goal) => {
    const problem = abstractionOf(run(text, goal).problem);
    expect(problem.goal).toBeUndefined();
    const counting = startDerivation({ problem: withGoal(problem, everyAtomOf(problem)) });
    expect(outcomeOf(runOn(counting))).toContain("3 in all");
  });
});

it.each([
  ["x : Int\nf(x) ≤ 4\nmaximize f(x)", "so the maximum of the objective is 4"],
  ["x : BitVec(2)\nx > 1\nminimize x", "so the minimum of the objective is 2"],
  ["x ≤ 4\nmaximize 2x", "so the maximum of 2x is 8"],
])("the verdict on %j takes no made-up name for a word", (text, expected) => {
  expect(outcomeOf(run(text, "optimum"))).toContain(expected);
});
