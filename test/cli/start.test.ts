import { spawn } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Script } from "node:vm";
import { expect, test } from "vitest";
import { bundledCommand, finished } from "./command.ts";

const { path, write, run } = bundledCommand();
const code = join(dirname(path), "backjump-code");
const mainFile = (ending) =>
  join(
    code,
    readdirSync(code).find((name) => name.startsWith("main") && name.endsWith(ending)),
  );

test("the chunk of solve holds neither the other commands nor the decompressor", () => {
  const source = readFileSync(mainFile(".cjs"), "utf8");
  expect(source).toContain("// src/cli/solve.ts");
  expect(source.match(/^\/\/ .*(?:fflate|src\/(?:export|homework|course)\/).*/gm)).toBeNull();
});

test("the command works when it is copied alone", async () => {
  const copy = write("alone/backjump.mjs", readFileSync(path));
  const { stdout, status } = await finished(spawn(process.execPath, [copy, "link", write("p.txt", "p")]));
  expect([stdout, status]).toEqual([expect.stringMatching(/^http/), 0]);
});

test("bytecode that does not fit is passed over", async () => {
  writeFileSync(mainFile(".cache"), new Script("1 + 1").createCachedData());
  expect(await run(["solve", "-"], "p, ¬p")).toEqual({ stdout: "unsat\n", stderr: "", status: 0 });
});
