import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { cutAtCommands } from "../../src/cli/stdin.ts";
import { bundledCommand } from "./command.ts";

const { run, write } = bundledCommand();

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
    expect(await run(["solve", "-"], gzipSync(script))).toEqual({
      ...ended("<stdin>"),
      stdout: 'unsat\nsat\n(error "line 4 column 9: “q” is not declared.")\n',
    });
  });
});

test("bytes are cut only where a command ends, however they arrive", async () => {
  const commands = [
    '(echo "a ""("" ;")',
    " ; ) |\r(assert |é)\n|)",
    "\n(check-sat ; (\n)",
    ")",
    "(a (b))",
    " two words",
    "\r\n; end",
  ];
  const bytes = [...Buffer.from(commands.join(""))].map((byte) => Buffer.of(byte));
  const pieces = [];
  for await (const piece of cutAtCommands(bytes)) pieces.push(String(piece));
  expect(pieces).toEqual(commands);
});
