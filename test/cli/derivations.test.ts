import { describe, expect, test } from "vitest";
import { readLink } from "../../src/derivation/link.ts";
import { bundledCommand, finished, pigeonhole } from "./command.ts";

const { run, start, write, folder } = bundledCommand();

const CLAUSES = "¬1∨2, ¬3∨4, ¬5∨¬6, 6∨¬5∨¬2";
const EUF = "g(a)=c, f(g(a))≠f(c) ∨ g(a)=d, c≠d";

const documentOf = (clauses, steps) =>
  JSON.stringify({ format: "backjump", version: 1, system: "learning", clauses, steps });
const contentsOf = (link) => JSON.parse(readLink(link).document);

describe.concurrent("trace", () => {
  test("--decide may start with a minus, and the document opens at its end", async () => {
    const { stdout } = await run(["trace", "-", "--decide=-3,5", "--format", "json"], CLAUSES);
    const { steps, position } = JSON.parse(stdout);
    const decisions = steps.filter(({ rule }) => rule === "Decide").map(({ literal }) => literal);
    expect(decisions.slice(0, 2)).toEqual([-3, 5]);
    expect(position).toBe(steps.length);
  });

  test("a long derivation comes through a pipe whole, and passes check", async () => {
    const { stdout } = await run(["trace", "-", "--format", "json"], pigeonhole(6));
    expect(stdout.length).toBeGreaterThan(2 ** 17);
    expect((await run(["check", "-"], stdout)).stdout).toMatch(/^Legal: [\d,]+ steps\. Unsatisfiable/);
  });

  test("a reader that leaves early causes no message", async () => {
    const child = start(["trace", "-"], pigeonhole(6));
    child.stdout.once("data", () => child.stdout.destroy());
    expect(await finished(child)).toMatchObject({ stderr: "", status: 2 });
  });

  test("the abstraction has a model where the formula has none", async () => {
    const { stdout } = await run(["trace", "-", "--strategy", "cdcl", "--abstraction"], EUF);
    expect(stdout).toContain("P₁ stands for g(a) = c\n");
    expect(stdout).toMatch(/\nSatisfiable.*\n$/);
  });

  test("control characters are escaped in JSON too, and the name stays the same", async () => {
    const name = "|\u009b2J\u001b|";
    const script = `(declare-const ${name} Bool) (assert ${name}) (check-sat) (check-sat)`;
    const { stdout, stderr } = await run(["trace", "-", "--format", "json"], script);
    expect(stdout.replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
    expect(JSON.parse(stdout).atoms[1]).toBe(name);
    expect(stderr).toContain("Only the first of the script's 2 checks");
  });
});

describe.concurrent("check and link", () => {
  const LEARNING = "System: learning (DPLL with learning and restarts). Variants: backjumpWhen = conflict.\n";
  // The clause 1 follows from these by a case split on 2 and 3, so its evidence needs a search.
  const clauses = [2, -2].flatMap((second) => [3, -3].map((third) => [1, second, third]));

  test("evidence is found again, and an illegal step is named with its condition", async () => {
    const learn = (literal) => ({ rule: "Learn", clause: [literal] });
    const legal = await run(["check", "-"], documentOf(clauses, [learn(1)]));
    expect(legal).toMatchObject({ stdout: `Legal: 1 step. Not finished.\n${LEARNING}`, status: 0 });

    write("illegal.json", documentOf(clauses, [learn(1), learn(2)]));
    const illegal = await run(["check", "illegal.json"]);
    expect(illegal.stdout).toMatch(/^Illegal: step 2 \(Learn\) fails the condition “N ⊨ C”/);
    expect(illegal.status).toBe(1);
    expect(await run(["link", "illegal.json"])).toMatchObject({ stdout: "", status: 1 });
  });

  test("a formula's link opens at the start, and is checked as an argument or in a file", async () => {
    const { stdout: link } = await run(["link", "-", "--base", "https://example.org/logic/#old"], EUF);
    expect(link).toMatch(/^https:\/\/example\.org\/logic\/#v1=[\w-]+\n$/);
    expect(contentsOf(link)).toMatchObject({ position: 0, source: { text: EUF } });
    expect((await run(["check", link.trim()])).status).toBe(0);
    expect((await run(["check", write("link.txt", link)])).status).toBe(0);
    const damaged = await run(["check", link.slice(0, -9)]);
    expect(damaged).toMatchObject({ stderr: expect.stringMatching(/^<link>:1:1: .*damaged/), status: 2 });
  });

  test("a document's link keeps its steps", async () => {
    const steps = [{ rule: "Decide", literal: -1 }];
    expect(contentsOf((await run(["link", "-"], documentOf(clauses, steps))).stdout)).toMatchObject({
      steps,
      position: 1,
    });
  });

  test("a link written by hand takes its steps", async () => {
    const { stdout } = await run(["check", `#input=${encodeURIComponent(CLAUSES)}&strategy=dpll&step=3`]);
    expect(stdout).toBe(
      "Legal: 3 steps. Not finished.\nSystem: classical (Classical DPLL). Variants: pureIn = all.\n",
    );
  });

  test("check and trace give up when their time is up", async () => {
    const hard = pigeonhole(14);
    const rows = hard
      .split("\n")
      .slice(1, -1)
      .map((row) => row.split(" ").slice(0, -1).map(Number));
    const endless = documentOf(rows, [{ rule: "Learn", clause: [] }]);
    expect(await run(["check", "-", "--timeout", "0.2"], endless)).toMatchObject({
      stdout: "Unknown: the steps could not be checked within 0.2 s.\n",
      status: 4,
    });
    expect(await run(["trace", "-", "--timeout", "0.2"], hard)).toMatchObject({
      stdout: "",
      stderr: expect.stringContaining("did not end within 0.2 s"),
      status: 4,
    });
  });
});

test.concurrent.each([
  [["solve", "-"], "p ∨\n∨ q", /^<stdin>:\d:\d: /],
  [["solve", "missing.cnf"], "", /^missing\.cnf:1:1: there is no such file/],
  [["trace", folder], "", /directory/],
  [["solve", "-"], documentOf([], []), /not a formula/],
  [["check", "-"], CLAUSES, /neither a document nor a link/],
  [["trace", "-", "--decide=9"], CLAUSES, /“9” is not an atom/],
  [["trace", "-", "--strategy", "backjump"], EUF, /--abstraction/],
  [["trace", "-", "--beamer"], CLAUSES, /need --format latex/],
  [["solve", "-", "--strategy", "\u001bc"], CLAUSES, /\\u001bc.*cdcl/],
  [["solve", "-", "--timeout", "soon"], CLAUSES, /seconds/],
  [["link", "-", "--base", "example.org"], CLAUSES, /whole address/],
  [["--port", "70000"], "", /65535/],
  [["slove", "-"], "", /“slove” is not a command/],
])("%j is refused in one line", async (args, input, message) => {
  const { stdout, stderr, status } = await run(args, input);
  expect(stderr).toMatch(message);
  expect([stdout, stderr.trimEnd().split("\n").length, status]).toEqual(["", 1, 2]);
});
