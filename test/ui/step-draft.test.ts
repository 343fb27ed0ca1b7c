import { expect, test } from "vitest";
import "../../src/exercises/registry.ts";
import { derivationFrom } from "../../src/derivation/from-input.ts";
import { runOn } from "../../src/derivation/run-on.ts";
import { printLiteral } from "../../src/logic/print.ts";
import { sceneOf } from "../../src/teaching/scene.ts";
import { offeredRules } from "../../src/ui/practice/offered.ts";
import { stepFrom } from "../../src/ui/rules/step-draft.ts";

const after = (input: string, steps: number) => sceneOf(runOn(derivationFrom(input).derivation, steps));

test("a typed clause may be the name of one in N, unless an atom has that name", () => {
  expect(stepFrom(after("p ∨ q, ¬p ∨ ¬q", 0), "Learn", { clause: "C2" })).toMatchObject({ clause: [-1, -2] });
  expect(stepFrom(after("p ∨ C2, ¬p", 0), "Learn", { clause: "C2" })).toMatchObject({ clause: [1] });
});

test("the rule that a task asks for is offered, even if its list of rules lacks it", () => {
  const task = { kind: "step", from: 0, hints: true, rule: "Decide", rules: ["Fail"] } as const;
  expect(offeredRules({ ...after("p ∨ q", 0), task })).toEqual(["Decide", "Fail"]);
});

test("a rule that adds no literal takes none from the draft", () => {
  expect(stepFrom(after("p, ¬p", 1), "Fail", { clause: "C2", literal: -1 })).toEqual({
    rule: "Fail",
    clause: [-1],
  });
});

test("T-Propagate takes an equality between shared constants that is no atom yet", () => {
  const scene = after("x ≤ y, y ≤ x, f(x) ≠ f(y)", 2);
  const step = stepFrom(scene, "TheoryPropagate", { clause: "", literal: "x = y" });
  expect(step && "literal" in step && printLiteral(scene.problem, step.literal)).toBe("x = y");
});
