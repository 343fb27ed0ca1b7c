import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { writeDocument } from "../../src/derivation/write-document.ts";
import { describeOutcome } from "../../src/export/outcome.ts";
import { readExercise } from "../../src/homework/read-submission.ts";
import { pursue } from "../../src/search/prove.ts";

test.each([
  ["all-models.json", "No more models: 4 in all."],
  ["optimum.json", "Supremum 17, not attained."],
])("%s opens whole, with its goal", (name, outcome) => {
  const text = readFileSync(new URL(`./v1.1/${name}`, import.meta.url), "utf8");
  const derivation = pursue(readExercise(text));
  const { problem, line } = derivation;
  expect(describeOutcome(problem, line.stateAt(line.length))).toContain(outcome);
  const [{ goal, steps }, written] = [text, writeDocument(derivation)].map((each) => JSON.parse(each));
  expect(written).toMatchObject({ goal, steps });
});
