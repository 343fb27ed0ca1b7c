import { expect, test } from "vitest";
import { writeDocument } from "../../src/derivation/write-document.ts";
import { readExercise } from "../../src/homework/read-submission.ts";
import { frozen } from "../frozen/samples.ts";
import { answered } from "../support/build.ts";

const RELEASED_KINDS = ["finish", "step", "rules", "uips", "learn", "explain", "classes", "cycle", "spot"];

test.each(RELEASED_KINDS)("an exercise of the kind %s keeps every field that version 1.0 read", (kind) => {
  const exercise = {
    kind,
    from: 0,
    text: "Words",
    rules: ["Decide"],
    hints: false,
    rule: "Decide",
    literal: -1,
    claimed: [{ rule: "Decide", literal: 1 }],
    origin: { level: 1, seed: 2 },
    answer: {
      rules: ["Fail"],
      literals: [1],
      clause: [-1],
      level: 0,
      decision: false,
      classes: [["a", "b"]],
      step: 1,
      model: true,
    },
  };
  const text = JSON.stringify({ ...JSON.parse(frozen("exercise.json")), exercise });
  expect(JSON.parse(writeDocument(answered(readExercise(text)))).exercise).toEqual(exercise);
});
