import { spawn } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { circleFaults } from "../../scripts/imports/circles.mjs";
import { readModules } from "../../scripts/imports/modules.mjs";
import { trustedPart } from "../../scripts/imports/trust.mjs";
import { typeNameFaults } from "../../scripts/imports/type-names.mjs";
import { finished, temporaryFolder } from "../cli/command.ts";

const { folder, write } = temporaryFolder();

const GOOD = {
  "logic/term.ts": "export const document = 1;",
  "search/run.ts": 'export { document } from "../logic/term.ts"; export type Run = 1;',
  "kernel/reducer.ts":
    'import "../logic/term.ts";\nimport type { Step } from "./step.ts"; export type State = Step;',
  "kernel/step.ts": 'import type { State } from "./reducer.ts"; export type Step = { from: State };',
  "api/types.ts": "export type Run = 2;",
  "ui/page.ts": 'import "../search/run.ts"; window.alert(1);',
  "cli/main.ts": 'import "node:fs"; import "../search/run.ts"; process.exit();',
};

function check(name, files) {
  for (const [path, text] of Object.entries(files)) write(join(name, path), text);
  return finished(spawn(process.execPath, ["scripts/check-imports.mjs", join(folder, name)]));
}

test.concurrent("imports from earlier folders pass, and the trusted lines are counted", async () => {
  expect(await check("good", GOOD)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("4 lines in 3 files"),
  });
});

test.concurrent("each kind of fault in the layout is named", async () => {
  const { stdout, status } = await check("bad", {
    ...GOOD,
    "logic/type.ts": 'import type { Run } from "../search/run.ts"; export type Mine = Run;',
    "input/lazy.ts": 'export const run = import("../search/run.ts");',
    "input/file.ts": 'import "fs";',
    "input/title.ts": "export const title = document.title;",
    "ui/home.ts": "export const home = process.env.HOME;",
    "misc/stray.ts": "export {};",
    "logic/term.ts": 'import "./term.ts"; export const document = 1; export type Run = 3;',
    "kernel/search.ts": 'import "../search/run.ts";',
  });
  expect(stdout).toContain("A circle of imports: logic/term.ts");
  expect(stdout).toContain("kernel/search.ts must be trusted");
  expect(stdout).toContain("The type Run is defined more than once");
  expect(stdout).toContain("logic/type.ts imports ../search/run.ts: search/ comes after logic/");
  expect(stdout).toContain("input/lazy.ts imports ../search/run.ts");
  expect(stdout).toContain("input/file.ts imports fs: only cli/ knows Node");
  expect(stdout).toMatch(/input\/title\.ts.*'document'/);
  expect(stdout).toMatch(/ui\/home\.ts.*'process'/);
  expect(stdout).toContain("misc/stray.ts is in none of the folders");
  expect(status).toBe(1);
});

const faultsIn = (name, files, find) => {
  for (const [path, text] of Object.entries(files)) write(join(name, path), text);
  return find(readModules(join(folder, name)));
};

test("a circle is named, even through a re-export and an import on demand", () => {
  const files = {
    "a.ts": 'import "./b.ts";',
    "b.ts": 'export * from "./c.ts";',
    "c.ts": 'import("./a.ts");',
  };
  expect(faultsIn("circle", files, circleFaults)).toEqual(["A circle of imports: a.ts → b.ts → c.ts → a.ts"]);
});

test("the kernel, a rule and a checker may not run what is untrusted, even through a helper", () => {
  const files = {
    "kernel/reducer.ts": 'import "../search/run.ts";',
    "systems/s/rules/learn.ts": 'import("../../../theories/t/solver.ts");',
    "theories/t/check.ts": 'import "./certificate.ts"; import type { Solver } from "./solver.ts";',
    "theories/t/certificate.ts": 'import "./tableau.ts";',
    "theories/t/tableau.ts": "",
    "theories/t/solver.ts": 'import "./check.ts";',
    "search/run.ts": "",
  };
  expect(faultsIn("trust", files, trustedPart).faults).toEqual([
    "kernel/reducer.ts must be trusted, but imports search/run.ts, which is not",
    "systems/s/rules/learn.ts must be trusted, but imports theories/t/solver.ts, which is not",
    "theories/t/certificate.ts must be trusted, but imports theories/t/tableau.ts, which is not",
  ]);
});

test("an exported type has one definition", () => {
  const files = {
    "a.ts": "export type Entry = 1; type Own = 1;",
    "b.ts": "export interface Entry {} type Own = 2;",
    "c.ts": "export class Entry {}",
    "d.ts": 'export type { Entry } from "./a.ts";',
  };
  expect(faultsIn("types", files, typeNameFaults)).toEqual([
    "The type Entry is defined more than once: a.ts, b.ts, c.ts",
  ]);
});
