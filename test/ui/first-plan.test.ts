import { expect, test } from "vitest";
import { openFirstExample } from "../../src/course/gallery/first-example.ts";
import { runOn } from "../../src/derivation/run-on.ts";
import { firstPlanFor } from "../../src/ui/loading/first-plan.ts";

test("the first screen's plan is the engine's whole run", () => {
  expect(firstPlanFor(openFirstExample()).steps).toEqual(runOn(openFirstExample()).line.steps);
});

test("the engine plans once the steps, the strategy or the settings are others", () => {
  const first = openFirstExample();
  expect(firstPlanFor(runOn(openFirstExample()))).toBeUndefined();
  expect(firstPlanFor({ ...first, strategy: "dpll" })).toBeUndefined();
  expect(firstPlanFor({ ...first, settings: { ...first.settings, decide: [] } })).toBeUndefined();
});
