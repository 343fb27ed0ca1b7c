import { expect, test } from "vitest";
import { derivationFrom } from "../../src/derivation/from-input.ts";
import { proofGraphOf } from "../../src/pictures/proof/graph.ts";
import { TEACHING } from "../../src/search/settings.ts";
import { resolutionPicture } from "../../src/teaching/pictures/resolution.ts";

const textsIn = (value) =>
  value?.runs
    ? [value.runs.map(({ text }) => text).join("")]
    : typeof value === "object"
      ? Object.values(value ?? {}).flatMap(textsIn)
      : [];

test.each([
  ["disjunction", ["C1 p ∨ ¬q", "C2 a ∨ b ∨ d ∨ e ∨ 2 more"]],
  ["set", ["C1 {p, ¬q}", "C2 {a, b, d, e, 2 more}"]],
])("the resolution graph writes a clause as a %s", (clauseForm, texts) => {
  const options = { system: "resolution", settings: { ...TEACHING, clauseForm } };
  const { derivation } = derivationFrom("p ∨ ¬q, a ∨ b ∨ c ∨ d ∨ e ∨ f", options);
  expect(textsIn(resolutionPicture(derivation, proofGraphOf(derivation.line.stateAt(0))))).toEqual(texts);
});
