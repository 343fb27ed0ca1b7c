import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { bundleApi } from "../../scripts/bundle.mjs";
import { finished, temporaryFolder } from "../cli/command.ts";

const { folder, write } = temporaryFolder();
const built = join(folder, "node_modules", "backjump", "dist", "api");
const read = (...path) => readFileSync(join(...path), "utf8");
const node = (name, source) => finished(spawn(process.execPath, [write(name, source)]));

beforeAll(async () => {
  write("node_modules/backjump/package.json", read("package.json"));
  await bundleApi(built);
});

test.concurrent("the example of docs/api.md prints what the page shows", async () => {
  const [, shown, output] = /^```js\n(.*?)^```\n\n```text\n(.*?)^```/ms.exec(read("docs/api.md"));
  expect(shown).toBe(read("examples/derive.mjs"));
  expect(await node("derive.mjs", shown)).toEqual({ stdout: output, stderr: "", status: 0 });
});

test.concurrent("these are all the exports, and none may ever go", async () => {
  const { stdout } = await node("names.mjs", 'console.log(...Object.keys(await import("backjump")))');
  expect(stdout).toBe(
    "BackjumpError applyStep readDocument readLink readProblem runStrategy solve writeDocument writeLink\n",
  );
  const types = read(built, "types.d.ts").match(/(?<=^export (?:type|interface) )\w+/gm);
  expect(types.sort().join(" ")).toBe(
    "Answer Clause ConflictClauseStep Derivation Found GoalOptions GoalStep Interpretation Literal Model Outcome ProblemOptions Refusal " +
      "ResolutionStep SkipResolveStep Step StepIn StepLimit Strategy System SystemOptions SystemStep TimeLimit TrailEntry Warning",
  );
});

test("the types import only each other, and the module nothing", () => {
  const importsOf = (name) => read(built, name).match(/(?<=\b(?:from |import[ (]))"[^"\n]*"(?=[;)])/g) ?? [];
  const ofTypes = new Set(["index.d.ts", "types.d.ts", "error.d.ts"].flatMap(importsOf));
  expect([...ofTypes]).toEqual(['"./error.ts"', '"./types.ts"']);
  expect(importsOf("index.js")).toEqual([]);
});
