import { expect, test } from "vitest";
import { COURSE } from "../../src/course/lessons/course.ts";
import { readLink } from "../../src/derivation/link.ts";
import { writeDocument } from "../../src/derivation/write-document.ts";
import { assignmentOf, grade } from "../../src/homework/grade.ts";
import { readExercise } from "../../src/homework/read-submission.ts";
import { type ProofTask, runTask } from "../../src/search/proof-task.ts";
import { prove } from "../../src/search/prove.ts";
import { frozen } from "./samples.ts";

const pursue = <Result>(inquiry: ProofTask<Result>) =>
  runTask(inquiry, (question) => prove(question.problem, question));

const open = (name: string) => pursue(readExercise(frozen(name)));

const documentIn = (name: string) =>
  JSON.parse(
    name.endsWith(".json") ? frozen(name) : (readLink(frozen(name)) as { document: string }).document,
  );

test.each([
  "document.json",
  "exercise.json",
  "submission.json",
  "link.txt",
  "question-link.txt",
  "answer-link.txt",
  "lesson-link.txt",
])("%s opens whole: writing it again loses no field", (name) => {
  const { declarations, ...rest } = documentIn(name);
  const written = JSON.parse(writeDocument(open(name)));
  expect(written).toMatchObject(rest);
  expect(written.declarations.toSorted()).toEqual(declarations.toSorted());
});

test("the link written by hand takes the same steps", () => {
  expect(open("input-link.txt").line.steps).toMatchObject([
    { rule: "Decide", literal: -2 },
    { rule: "UnitPropagate", literal: 1 },
  ]);
});

test("the lesson that a link names is still there", () => {
  const { lesson } = open("lesson-link.txt");
  expect(COURSE.find(({ id }) => id === lesson?.id)?.pages.length).toBeGreaterThan(2);
});

test.each([
  ["exercise.json", "submission.json", true],
  ["exercise.json", "exercise.json", false],
  ["question-link.txt", "answer-link.txt", true],
])("%s still grades %s", async (exercise, submission, finished) => {
  const posed = pursue(assignmentOf(open(exercise)));
  const result = await grade(posed, frozen(submission), async (inquiry) => pursue(inquiry));
  expect(result).toMatchObject({ legal: true, finished, fault: "" });
});
