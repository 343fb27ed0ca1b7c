import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { openAssignment } from "../../src/homework/class/assignment.ts";
import { describeFlag, flagsOf } from "../../src/homework/class/flags.ts";
import { mark } from "../../src/homework/class/mark.ts";
import { tasksAtAGlance } from "../../src/homework/class/overview.ts";
import { receive } from "../../src/homework/class/receive.ts";
import { isStoredClass } from "../../src/homework/class/stored.ts";
import { gradescopeResults } from "../../src/homework/gradebooks/gradescope.ts";
import { handInLink } from "../../src/homework/sheet/hand-in.ts";
import { sheetLink } from "../../src/homework/sheet/sheet.ts";
import { pursue } from "../../src/search/prove.ts";
import { handInOf, sheetOf } from "../support/class.ts";

const run = async (task) => pursue(task);
const sheet = sheetOf(["finish", "uips"]);
const assignment = await openAssignment(sheetLink(sheet), run);
const linkOf = (id, done) => `https://example.org/${handInLink(handInOf(sheet, id, done))}`;

async function graded(text) {
  const received = await receive(assignment, [{ path: "pasted", text }]);
  return Promise.all(received.map((each) => mark(assignment, each)));
}

test("a pasted class is scored, and a copy and unreadable work stand out", async () => {
  const rows = await graded(
    [
      "Name\tEmail\tLink",
      `Ada Byron\tada@example.org\t${linkOf("ada")} https://example.org/${sheetLink(sheet)}`,
      `Kim Lee\tkim@example.org\t${linkOf("kim", 1)}`,
      `Max Roe\tmax@example.org\t${linkOf("ada")}`,
      `Jo Doe\tjo@example.org\t${linkOf("jo").slice(0, -20)}`,
    ].join("\n"),
  );
  expect(rows.map(({ score }) => score)).toEqual([4, 2, 4, undefined]);
  expect(flagsOf(rows).map(describeFlag)).toEqual([
    "2 submissions have the id “ada”: Ada Byron; Max Roe",
    "The work is for the id “ada”, but came from max@example.org: Max Roe",
    "2 submissions hold the same work: Ada Byron; Max Roe",
  ]);
  expect(tasksAtAGlance(assignment, rows)[1]).toMatchObject({
    full: 2,
    part: 0,
    none: 1,
    hints: 2,
    tries: 4,
  });
});

test("ids of another kind than the platform's raise no flag", async () => {
  const rows = await graded(
    `Name,Email,Link\nAda,ada@example.org,${linkOf("71")}\nKim,kim@example.org,${linkOf("72")}`,
  );
  expect(rows.map(({ id }) => id)).toEqual(["71", "72"]);
  expect(flagsOf(rows).filter(({ kind }) => kind === "other id")).toEqual([]);
});

test("Gradescope gets a test for each task, as plain text", async () => {
  expect(JSON.parse(gradescopeResults(await graded(linkOf("kim", 1))))).toMatchObject({
    score: 2,
    output_format: "text",
    tests: [
      { number: "1", score: 2, max_score: 2, output: "finished" },
      { number: "2", score: 0, max_score: 2, output: "not begun" },
    ],
  });
});

test("a table of grades that a browser stored gives the same grades", async () => {
  const stored = JSON.parse(readFileSync(new URL("../frozen/v1.1/grades.json", import.meta.url), "utf8"));
  expect(isStoredClass(stored)).toBe(true);
  const kept = await openAssignment(stored.assignment, run);
  const rows = await Promise.all(stored.received.map((each) => mark(kept, each)));
  expect(rows.map(({ student, score }) => [student, score])).toEqual([
    ["Student 0", 10],
    ["Student 1", 8],
    ["Student 2", undefined],
  ]);
});

test("links written by hand are not taken for a table", async () => {
  const links = ["#input=1|3&step=1", "#input=1 | 2, 3&step=2"];
  const received = await receive(assignment, [{ path: "pasted", text: links.join("\n") }]);
  expect(received.map(({ student, works }) => [student, works[0].text])).toEqual(
    links.map((link) => [undefined, link]),
  );
});
