import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { Contest, ratioLine } from "./contest.mjs";

test("a ratio is a geometric mean, and a file that we miss is a missed target", () => {
  const peer = { name: "peer", target: 2 };
  const pairs = [
    [{ seconds: 8 }, { seconds: 1 }],
    [{ seconds: 1 }, { seconds: 4 }],
    [{ seconds: 1 }, { seconds: 0.01, fault: "failed" }],
  ];
  expect(ratioLine(peer, pairs)).toBe("ratio to peer: 1.41× over 2 files (target 2×: met)");
  expect(ratioLine({ ...peer, target: 1 }, pairs)).toMatch(/missed/);
  expect(ratioLine(peer, [[{ seconds: 1, fault: "wrong" }, { seconds: 1 }]])).toMatch(/missed/);
});

test("wrong verdicts and false models are caught, and a missing peer is skipped", () => {
  const scratch = mkdtempSync(join(tmpdir(), "backjump-"));
  onTestFinished(() => rmSync(scratch, { recursive: true }));
  const write = (name: string, text: string) => {
    writeFileSync(join(scratch, name), text);
    return { path: name, file: join(scratch, name) };
  };
  const command = write("liar.mjs", 'console.log("s SATISFIABLE\\nv 1 0"); process.exitCode = 10;').file;
  const lines: string[] = [];
  const contest = new Contest({ command, limit: 30, runs: 1, scratch, print: lines.push.bind(lines) });
  contest.group({ name: "group", peers: [{ name: "absent", isPresent: () => false }] }, [
    { ...write("right.cnf", "p cnf 1 1\n1 0\n%\n0\n"), expected: "sat" },
    { ...write("model.cnf", "p cnf 1 1\n-1 0\n"), expected: "sat" },
    { ...write("verdict.cnf", "p cnf 1 2\n1 0 -1 0\n"), expected: "unsat" },
  ]);
  expect(lines.filter((line) => line.endsWith("wrong") && !line.startsWith("slowest"))).toEqual([
    expect.stringMatching(/^model/),
    expect.stringMatching(/^verdict/),
  ]);
  expect(lines).toContain("absent is not installed: skipped");
  expect(lines).toContain("right within 30 s and 1024 MB: 1 of 3");
  expect(contest.wrong).toBe(2);
});

test("the families set aside get a ratio of their own", () => {
  const lines: string[] = [];
  const result = (family, seconds) => ({
    family,
    ours: { seconds },
    theirs: new Map([["peer", { seconds: 1 }]]),
  });
  Contest.prototype.ratios.call({ print: lines.push.bind(lines) }, { name: "peer", target: 2 }, [
    result("factoring", 4),
    result("bmc", 0.25),
  ]);
  expect(lines).toEqual([
    "ratio to peer: 1.00× over 2 files (target 2×: met)",
    "set aside, ratio to peer: 4.00× over 1 files (target 2×: missed)",
  ]);
});
