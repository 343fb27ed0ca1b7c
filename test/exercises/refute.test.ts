import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { writeDocument } from "../../src/derivation/write-document.ts";
import { isDone, objectionToExercise, solutionOf } from "../../src/exercises/tutor.ts";
import { assignmentOf, grade } from "../../src/homework/grade.ts";
import { readExercise } from "../../src/homework/read-submission.ts";
import { answered } from "../support/build.ts";
import { forSeeds } from "../support/random.ts";
import { TruthTable } from "../support/truth-table.ts";
import { posing, after as reached, stepping, taking } from "./posing.ts";

const refuting = (clauses, more = {}) =>
  posing(reached(clauses, [], { system: "resolution" }), "refute", more);

const clausesIn = (text: string) => text.split(",").map((clause) => clause.trim().split(" ").map(Number));

const CLAUSES = clausesIn("1 2, -1 -2, 1 -2, -1 3, 2 -3");
const posed = refuting(CLAUSES, { rules: ["Resolve"] });

test.each([
  [1, 3, 2, [1], "correct", undefined],
  [3, 1, 2, [1], "correct", undefined],
  [1, 2, 1, [], "wrong", "two-pivots"],
  [1, 2, 1, [2, -2], "legal", undefined],
  [1, 4, 1, [2], "wrong", "lost-literal"],
  [1, 4, 1, [1, 2, 3], "wrong", "pivot-kept"],
  [1, 5, 2, [1, -3], "wrong", undefined],
])("C%i with C%i on %i, giving %j, is %s", (first, second, literal, clause, verdict, mistake) => {
  const premises = [CLAUSES[first - 1], CLAUSES[second - 1]];
  const feedback = stepping(posed, { rule: "Resolve", literal, premises, clause });
  expect([feedback.verdict, feedback.mistake, !feedback.step]).toEqual([
    verdict,
    mistake,
    verdict === "wrong",
  ]);
});

test("a rule that the exercise forbids is refused", () => {
  expect(stepping(posed, { rule: "Eliminate", literal: 1 }).words).toMatch(/not allowed/);
});

test("it is set exactly on unsatisfiable clauses, and its hints reach ⊥", () => {
  let refuted = 0;
  forSeeds(60, (random) => {
    const literal = () => random.pick([1, 2, 3, 4]) * random.pick([1, -1]);
    const clauses = Array.from({ length: 12 }, () => [
      ...new Set([literal(), literal(), literal()].slice(random.pick([0, 1, 1]))),
    ]);
    let at = refuting(clauses);
    const hasModel = TruthTable.over(4).where(clauses).rows.length > 0;
    expect(objectionToExercise(at)?.includes("satisfiable") ?? false).toBe(hasModel);
    if (hasModel) return;
    while (!answered(isDone(at))) at = taking(at, stepping(at, answered(solutionOf(at)).step).step);
    expect(at.position).toBeLessThan(20);
    refuted++;
  });
  expect(refuted).toBeGreaterThan(10);
});

const sample = (name: string) => readFileSync(new URL(`../frozen/v1.1/${name}`, import.meta.url), "utf8");

const graded = (exercise: string, submission: string) =>
  grade(answered(assignmentOf(answered(readExercise(exercise)))), submission, async (task) => answered(task));

test.each(["refute-submission.json", "resolvents-answer.json"])(
  "%s opens whole, and is graded",
  async (name) => {
    const text = sample(name);
    expect(JSON.parse(writeDocument(answered(readExercise(text))))).toMatchObject(JSON.parse(text));
    expect(await graded(text, text)).toMatchObject({ legal: true, finished: true, fault: "" });
  },
);

test("a submission that stops early, or resolves on two literals, is not finished", async () => {
  const text = sample("refute-submission.json");
  const changed = (steps) => JSON.stringify({ ...JSON.parse(text), steps, position: 0 });
  expect(await graded(text, changed(JSON.parse(text).steps.slice(0, -1)))).toMatchObject({
    legal: true,
    finished: false,
  });
  const step = { rule: "Resolve", literal: 1, premises: CLAUSES.slice(0, 2), clause: [] };
  expect(await graded(text, changed([step]))).toMatchObject({
    legal: false,
    fault: expect.stringMatching(/two literals/),
  });
});
