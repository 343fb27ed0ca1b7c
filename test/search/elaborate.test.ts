import { expect, test } from "vitest";
import { apply } from "../../src/kernel/reducer.ts";
import { elaborate } from "../../src/search/elaborate.ts";
import { SYSTEMS } from "../../src/systems/listing.ts";
import { answered, fail, Paper, unit } from "../support/build.ts";

test("in the state fail, a step that names only its rule is refused without a search", () => {
  const { problem, state: start } = Paper.of([[1], [-1]], "extended");
  const { state } = apply(apply(start, unit(1)).state, fail(-1));
  for (const rule of SYSTEMS.extended.rules) {
    const { step } = answered(elaborate(problem, state, { rule }));
    expect(apply(state, step).refusal.schema).toContain("the state is");
  }
});
