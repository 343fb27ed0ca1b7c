import { csvParseRows } from "d3";
import { expect, test } from "vitest";
import { bundledCommand, pigeonhole } from "./command.ts";

const { run, write } = bundledCommand();

const documentOf = (fields) =>
  JSON.stringify({ format: "backjump", version: 1, system: "learning", steps: [], ...fields });

const releasedCells = (csv) =>
  csvParseRows(csv)
    .slice(1)
    .map((cells) => cells.slice(0, 5));

const clauses = [[1], [-1]];
const steps = [
  { rule: "UnitPropagate", literal: 1, clause: [1] },
  { rule: "Fail", clause: [-1] },
];
write("exercise.json", documentOf({ clauses }));
write("good.json", documentOf({ clauses, steps }));

test.concurrent("each argument gets its row, whatever is wrong with it", async () => {
  const link = (await run(["link", "good.json"])).stdout.trim();
  write("link, saved.txt", Buffer.from(`\ufeff${link}\r\n`, "utf16le"));
  write("=half.json", documentOf({ clauses, steps: steps.slice(0, 1) }));
  write("changed.json", documentOf({ clauses: [[1]], steps: steps.slice(0, 1) }));
  write("essay.pdf", "%PDF-1.7");
  const given = [
    "good.json",
    "absent.json",
    link,
    "link, saved.txt",
    "=half.json",
    "changed.json",
    "essay.pdf",
  ];
  const { stdout, stderr, status } = await run(["grade", "exercise.json", ...given, "--csv"]);
  expect(status).toBe(0);
  expect(stderr).toMatch(/^flag: 3 submissions hold the same work: good.json; .*; link, saved.txt\n/);
  expect(stdout).toMatch(/^submission,legal,finished,steps,fault,student,score,max_score\n/);
  expect(
    csvParseRows(stdout)
      .slice(1)
      .map((cells) => cells[6]),
  ).toEqual(["1", "", "1", "1", "0.5", "0", ""]);
  expect(releasedCells(stdout)).toEqual([
    ["good.json", "yes", "yes", "2", ""],
    ["absent.json", "no", "no", "0", "there is no such file"],
    [link, "yes", "yes", "2", ""],
    ["link, saved.txt", "yes", "yes", "2", ""],
    ["'=half.json", "yes", "no", "1", ""],
    ["changed.json", "no", "no", "1", "the formula was changed: it lacks the clause ¬1"],
    ["essay.pdf", "no", "no", "0", expect.stringContaining("a PDF")],
  ]);
});

test.concurrent("a search that does not end in time does not stop the rest", async () => {
  const hard = pigeonhole(14)
    .split("\n")
    .slice(1, -1)
    .map((line) => line.split(" ").slice(0, -1).map(Number));
  write("hard.json", documentOf({ clauses: hard }));
  write("endless.json", documentOf({ clauses: hard, steps: [{ rule: "Learn", clause: [] }] }));
  const { stdout, status } = await run([
    "grade",
    "hard.json",
    "endless.json",
    "hard.json",
    "--csv",
    "--timeout",
    "2",
  ]);
  expect(status).toBe(0);
  expect(releasedCells(stdout)).toEqual([
    ["endless.json", "no", "no", "1", "it could not be checked within 2 s"],
    ["hard.json", "yes", "no", "0", ""],
  ]);
});

test.concurrent.each([
  ["a formula", "1 ∨ 2", /neither a document nor a link/],
  ["an illegal step", documentOf({ clauses, steps: steps.slice(1) }), /step 1 \(Fail\) fails/],
  [
    "a task that does not suit",
    documentOf({ clauses, exercise: { kind: "cycle" } }),
    /no difference constraint/,
  ],
])("%s is a bad exercise", async (name, text, message) => {
  write(name, text);
  const { stdout, stderr, status } = await run(["grade", name, "good.json"]);
  expect({ stdout, status }).toEqual({ stdout: "", status: 2 });
  expect(stderr).toMatch(message);
});

test.concurrent("a name that was read in a guessed code page is flagged", async () => {
  const link = (await run(["link", "good.json"])).stdout.trim();
  const table = `name,link\nRené,${link}\nAda,${link}\n`;
  write("latin.csv", Buffer.from(table, "latin1"));
  write("unicode.csv", table);
  const flags = async (file) => (await run(["grade", "exercise.json", file, "--csv"])).stderr;
  expect(await flags("latin.csv")).toMatch(/^flag: .*Windows-1252.*UTF-8: René[^;]*$/m);
  expect(await flags("unicode.csv")).not.toContain("Windows-1252");
});
