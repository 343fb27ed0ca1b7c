import assert from "node:assert/strict";
import { expect, test } from "vitest";
import { startDerivation } from "../../src/derivation/derivation.ts";
import { runOn } from "../../src/derivation/run-on.ts";
import type { State } from "../../src/kernel/state.ts";
import { printPhrase } from "../../src/logic/phrase.ts";
import { propositionalProblem } from "../../src/logic/problem.ts";
import { RULE_NAMES } from "../../src/systems/abstract-dpll/rules/index.ts";
import { indexOf } from "../../src/teaching/search-index.ts";
import { accountFor, atomsIn, compare, measureAt } from "../../src/teaching/termination.ts";
import { forSeeds, times } from "../support/random.ts";
import { handLine, machineLine } from "./lines.ts";

/** The measure, read off the reducer's own trail. */
function measureOf({ trail, failedOn }: State, atoms: number) {
  if (failedOn) return "fail";
  const implied = trail.entries().filter(({ rule }) => rule !== "Decide");
  const parts = times(trail.level + 1, (i) => atoms - implied.filter(({ level }) => level === i).length);
  return { parts, whole: atoms - trail.size };
}

function expectedOf(rule: string, before: State, after: State) {
  if (rule === "Fail") return { direction: "falls", by: "fail" };
  if (rule === "Decide") return { direction: "falls", by: "whole" };
  if (["Learn", "Forget", "LazyTheoryLearn", "ExtendedLearn"].includes(rule)) return { direction: "stays" };
  if (rule !== "Restart" && rule !== "VeryLazyTheoryLearn")
    return { direction: "falls", by: after.trail.level };
  if (before.trail.size === 0) return { direction: "stays" };
  return { direction: "rises", by: before.trail.at(0).level === 0 ? 0 : "whole" };
}

test.each([
  ["machine runs", machineLine, RULE_NAMES.filter((rule) => rule !== "Forget")],
  ["walks by hand", handLine, RULE_NAMES],
])("in %s, the basic rules and T-Propagate fall, and the others do as is said", (_, lineFrom, rules) => {
  const seen = new Set<string>();
  forSeeds(150, (random) => {
    const { problem, line } = lineFrom(random);
    const index = indexOf(line).extend();
    const atoms = atomsIn(problem, index);
    line.steps.forEach((step, at) => {
      const [before, after] = [measureAt(index, at, atoms), measureAt(index, at + 1, atoms)];
      assert.deepEqual(after, measureOf(line.stateAt(at + 1), atoms));
      assert(after === "fail" || Math.min(after.whole, ...after.parts) >= 0);
      assert.deepEqual(compare(before, after), expectedOf(step.rule, line.stateAt(at), line.stateAt(at + 1)));
      seen.add(step.rule);
    });
  });
  expect([...seen]).toEqual(expect.arrayContaining([...rules]));
});

test("AD Ex. 3: the jump shortens the trail and still falls, at level 1", () => {
  const clauses = [
    [-1, 2],
    [-3, 4],
    [-5, -6],
    [6, -5, -2],
  ];
  const problem = propositionalProblem(clauses, 9);
  const { line } = runOn(startDerivation({ problem, strategy: "backjump" }), 7);
  const [before, after] = [6, 7].map((at) => measureAt(indexOf(line).extend(), at, atomsIn(problem)));
  expect(before).toEqual({ parts: [6, 5, 5, 5], whole: 0 });
  expect(after).toEqual({ parts: [6, 4], whole: 3 });
  expect(printPhrase(problem, accountFor(line, line.steps[6], compare(before, after), false))).toMatch(
    /^¬5 joins M₁.*case\s\(i\)/,
  );
});
