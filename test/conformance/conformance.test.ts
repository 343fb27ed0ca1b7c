import { spawn } from "node:child_process";
import { expect, test } from "vitest";
import { grade } from "../../scripts/conformance/grade.mjs";
import { bundledCommand, finished, pigeonhole } from "../cli/command.ts";

const { folder, path, write } = bundledCommand();

const conformance = (...flags) =>
  finished(
    spawn(process.execPath, ["scripts/conformance.mjs", folder, ...flags], {
      env: { ...process.env, BACKJUMP_COMMAND: path, BACKJUMP_REPORTS: "" },
    }),
  );

test("a folder is graded by group, and only a wrong answer fails it", async () => {
  const files = [
    ["good/sat.cnf", "sat", 0.01, "p cnf 1 1\n1 0\n"],
    ["good/hard.cnf", "unsat", 99, pigeonhole(14)],
    ["good/text.smt2", "sat", 1, "(declare-const x String)"],
    ["bad/mislabelled.txt", "sat", 1, "p, ¬p"],
  ];
  for (const [name, , , text] of files) write(name, text);
  const rows = files.map((file) => `${file.slice(0, 3).join("\t")}\n`);
  write("manifest.tsv", `path\texpected\tpeer_seconds\n${rows.join("")}`);

  const all = await conformance("--timeout", "0.2");
  expect(all.stdout).toMatch(/^good +1 +0 +1 +1\nbad +0 +1 +0 +0\nall +1 +1 +1 +1$/m);
  expect(all.stdout).toContain("wrong: bad/mislabelled.txt (expected sat, got unsat)");
  expect(all.stdout).toContain("timed out: good/hard.cnf");
  expect(all.status).toBe(1);

  const quick = await conformance("--quick", "--groups", "good");
  expect(quick).toMatchObject({ stdout: expect.stringMatching(/^all +1 +0 +0 +0$/m), status: 0 });
  expect((await conformance("--groups", "god")).status).toBe(2);
});

const refusal = (name) => ({ status: 2, stderr: `f:1:1: No. [unsupported: ${name}]\n` });

test.each([
  ["sat,unsat", { stdout: "sat\n(\n)\nunsat\n" }, "right"],
  ["sat,unsat", { stdout: "sat\n" }, "wrong"],
  ["sat", { stdout: "sat\nsat\n" }, "wrong"],
  ["sat,unsat", { stdout: "unsat\nunknown\n", outOfTime: true }, "wrong"],
  ["sat,unsat", { stdout: "sat\nunknown\n", outOfTime: true }, "timed out"],
  ["sat", { stdout: "unknown\n" }, "wrong"],
  ["sat", { killed: true, status: "SIGTERM" }, "timed out"],
  ["sat", { stdout: "s SATISFIABLE\nv 0\n", status: 0 }, "wrong"],
  ["sat", { stdout: "sat\n", status: 3 }, "wrong"],
  ["sat", { status: 2, stderr: "f:1:1: Expected a term.\n" }, "wrong"],
  ["sat", refusal("arrays"), "unsupported"],
  ["unsupported:strings", refusal("strings"), "right"],
  ["unsupported:strings", refusal("arrays"), "unsupported"],
  ["unsupported:strings", { stdout: "sat\n" }, "wrong"],
])("expecting %s, the run %j is %s", (expected, run, result) => {
  expect(grade(expected, { stdout: "", stderr: "", status: 0, ...run }).grade).toBe(result);
});
