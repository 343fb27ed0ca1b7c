import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { cutAtCommands } from "../../src/cli/stdin.ts";
import { bundledCommand, finished } from "./command.ts";

const { run, write, path } = bundledCommand();

describe.concurrent("a script", () => {
  test("may declare a name again with another sort", async () => {
    const { stdout, status } = await run(
      ["solve", "-"],
      `(push 1)(declare-const m Int)(assert (> m 2))(check-sat)(pop 1)
      (declare-const m Bool)(assert m)(check-sat)(get-model)(reset)
      (declare-const m (Array Int Int))(assert (= (select m 4) 2))(check-sat)(reset-assertions)
      (declare-const m Int)(assert (= m 6))(check-sat)(get-value (m))(reset)
      (define-fun larger ((a Int) (b Int)) Int (if (> a b) a b))
      (declare-const n Int)(assert (< (larger n 2) 2))(check-sat)`,
    );
    expect(stdout).toBe("sat\nsat\n(\n  (define-fun m () Bool true)\n)\nsat\nsat\n((m 6))\nunsat\n");
    expect(status).toBe(0);
  });

  test("keeps the answers before an error, from a file or packed on a pipe", async () => {
    const script =
      "(declare-const m Int)\n(push 1)(assert (= (* 2 m) 7))(check-sat)(pop 1)\n(check-sat)\n(assert q)";
    write("late.smt2", script);
    const ended = (name) => ({
      stdout: "unsat\nsat\n",
      stderr: `${name}:4:9: “q” is not declared.\n`,
      status: 2,
    });
    expect(await run(["solve", "late.smt2"])).toEqual(ended("late.smt2"));
    expect(await run(["solve", "-"], gzipSync(script))).toEqual(ended("<stdin>"));
  });

  test.each([
    ["(check-sat)(exit)", 0, /^$/],
    ["(assert (< (square x) 1))", 2, /^<stdin>:2:34: .*nonlinear\]\n$/],
    ["(assert y)", 2, /^<stdin>:3:30: “y” is not declared/],
  ])("is answered command by command while the pipe stays open, up to %s", async (end, status, stderr) => {
    const child = spawn(process.execPath, [path, "solve", "-"]);
    const result = finished(child);
    const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
    for (const [command, answer] of [
      ["(set-option :print-success true)\n", "success"],
      ["(define-fun square ((y Int)) Int (* y y))\n(declare-", "success"],
      ["const x Int)", "success"],
    ]) {
      child.stdin.write(command);
      expect((await lines.next()).value).toBe(answer);
    }
    child.stdin.write(end);
    expect(await result).toMatchObject({ status, stderr: expect.stringMatching(stderr) });
  });
});

test("bytes are cut only where a command ends, however they arrive", async () => {
  const commands = ['(echo "a ""("" ;")', " ; ) |\r(assert |é)\n|)", "\n(check-sat ; (\n)", " ; end"];
  const bytes = [...Buffer.from(commands.join(""))].map((byte) => Buffer.of(byte));
  const pieces = [];
  for await (const piece of cutAtCommands(bytes)) pieces.push(String(piece));
  expect(pieces).toEqual(commands);
});
