import { spawn } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { finished, temporaryFolder } from "../cli/command.ts";

const { folder, write } = temporaryFolder();

const GOOD = {
  "logic/term.ts": "export const document = 1;",
  "search/run.ts": 'export { document } from "../logic/term.ts"; export type Run = 1;',
  "ui/page.ts": 'import "../search/run.ts"; window.alert(1);',
  "cli/main.ts": 'import "node:fs"; import "../search/run.ts"; process.exit();',
};

function check(name, files) {
  for (const [path, text] of Object.entries(files)) write(join(name, path), text);
  return finished(spawn(process.execPath, ["scripts/check-imports.mjs", join(folder, name)]));
}

test.concurrent("imports from earlier folders pass", async () => {
  expect(await check("good", GOOD)).toMatchObject({ status: 0 });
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
  });
  expect(stdout).toContain("logic/type.ts imports ../search/run.ts: search/ comes after logic/");
  expect(stdout).toContain("input/lazy.ts imports ../search/run.ts");
  expect(stdout).toContain("input/file.ts imports fs: only cli/ knows Node");
  expect(stdout).toMatch(/input\/title\.ts.*'document'/);
  expect(stdout).toMatch(/ui\/home\.ts.*'process'/);
  expect(stdout).toContain("misc/stray.ts is in none of the folders");
  expect(status).toBe(1);
});
