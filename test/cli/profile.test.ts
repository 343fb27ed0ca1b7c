import { expect, test } from "vitest";
import { bundledCommand } from "./command.ts";

const { run, write } = bundledCommand();
const UNSAT = "p∨q, p∨¬q, ¬p∨q, ¬p∨¬q";

test("a profile's file is read, and --set wins over it", async () => {
  const settings = { clauseSet: "F", phase: "false" };
  const file = write(
    "mine.json",
    JSON.stringify({ format: "backjump-profile", version: 1, name: "Mine", settings }),
  );
  const { stdout } = await run(
    ["trace", "-", "--profile", file, "--set", "clauseSet=Delta", "--set", "Decide=Guess"],
    UNSAT,
  );
  expect(stdout).toMatch(/∅ ‖ Δ +⟹ \(Guess\)\n¬pᵈ ‖ Δ/);
});

test("a document is exported in another system and notation, but keeps its search", async () => {
  const { stdout: document } = await run(["trace", "-", "--format", "json"], UNSAT);
  const flags = ["export", "-", "--format", "markdown"];
  const [shown, refused] = await Promise.all([
    run([...flags, "--profile", "iowa"], document),
    run([...flags, "--set", "phase=false"], document),
  ]);
  expect(shown.stdout).toContain("| • p q | Δ | {¬p} | Explain (with C₃) |");
  expect(refused).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--set phase is for a formula"),
  });
});

test.concurrent.each([
  [["--profile", "nowhere"], "neither a profile nor a file. The profiles are upc"],
  [["--set", "phase=up"], "phase takes one of true, false"],
  [["--system", "skip-resolve"], "system skip-resolve knows no theory"],
])("%j is refused", async (flags, message) => {
  expect(await run(["trace", "-", ...flags], "a = b")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});
