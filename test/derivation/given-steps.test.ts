import assert from "node:assert/strict";
import { expect, test } from "vitest";
import { take } from "../../src/derivation/derivation.ts";
import { pose } from "../../src/derivation/exercise.ts";
import { derivationFrom } from "../../src/derivation/from-input.ts";
import { runOn } from "../../src/derivation/run-on.ts";

test("an exercise ends with a step that leaves its given steps, and outlasts one after them", () => {
  const posed = pose(runOn(derivationFrom("1 | 2, 3 | 4, 5 | 6").derivation, 2), {
    kind: "rules",
    hints: true,
  });
  const exerciseAfterStepAt = (position: number) => {
    const result = take({ ...posed, position }, { rule: "Decide", literal: 6 });
    assert("derivation" in result);
    return result.derivation.exercise;
  };
  expect([0, 1, 2].map(exerciseAfterStepAt)).toEqual([undefined, undefined, posed.exercise]);
});
