import { expect, test } from "vitest";
import { tooManyIntegers } from "../support/arithmetic-scripts.ts";
import { bundledCommand } from "./command.ts";

const { run } = bundledCommand();

test.concurrent("--timeout ends a search by cases with unknown", async () => {
  const answer = await run(["solve", "-", "--timeout", "0.2"], tooManyIntegers(20));
  expect(answer).toMatchObject({ stdout: "unknown\n", status: 0 });
});

test.concurrent("--solver simplex is used, and kept in the document", async () => {
  const input = tooManyIntegers(3);
  expect((await run(["solve", "-", "--solver", "simplex"], input)).stdout).toBe("unsat\n");
  const refused = await run(["solve", "-", "--solver", "simplex", "--strategy", "cdcl"], input);
  expect(refused.stderr).toContain("linear arithmetic atoms");
  const { stdout } = await run(["trace", "-", "--solver", "simplex", "--format", "json"], input);
  expect(JSON.parse(stdout)).toMatchObject({ system: "extended", solver: "simplex" });
  expect((await run(["check", "-"], stdout)).stdout).toMatch(/^Legal: .*Unsatisfiable/);
});
