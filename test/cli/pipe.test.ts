import { spawn } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { describe, expect, test } from "vitest";
import { version } from "../../package.json";
import { bundledCommand, finished } from "./command.ts";

const { run, write, path, folder } = bundledCommand();

const ERROR = /^\(error "(?:[^"]|"")*"\)$/;

/** Sends each text only once the one before has its reply. The pipe stays open, so the last must end the run. */
async function converse(turns, ...flags) {
  const child = spawn(process.execPath, [path, "solve", "-", ...flags], { cwd: folder });
  const result = finished(child);
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  for (const [text, reply = "success"] of turns) {
    child.stdin.write(text);
    const { value } = await lines.next();
    expect(value, String(text)).toEqual(reply instanceof RegExp ? expect.stringMatching(reply) : reply);
  }
  expect((await lines.next()).done).toBe(true);
  return result;
}

describe.concurrent("a client that waits for each reply", () => {
  test("gets one line for each command of pySMT's generic wrapper", async () => {
    const turns = [
      ["(set-option :print-success true)"],
      ['(set-option :diagnostic-output-channel "stdout")'],
      ["(set-option :produce-models true)"],
      ["(set-option :random-seed 7)"],
      ["(set-logic QF_UFLIA)"],
      ["(declare-sort U 0)"],
      ["(declare-fun x () Int)"],
      ["(declare-fun f (Int) U)"],
      ["(assert (let ((.def_0 (< x (- 2)))) (let ((.def_1 (and .def_0 (< (- 4) x)))) .def_1)))"],
      ["(push 1)"],
      ["(assert (let ((.def_0 (= (f x) (f (- 3))))) (not .def_0)))"],
      ["(check-sat)", "unsat"],
      ["(pop 1)"],
      ["(check-sat)", "sat"],
      ["(get-value (x ))", "((x (- 3)))"],
      ["(reset-assertions)"],
      ["(exit)"],
    ];
    const ended = await converse(turns.map(([text, reply]) => [`${text}\n`, reply]));
    expect(ended).toMatchObject({ status: 0, stderr: "" });
  });

  test("gets one error for each bad command, and a warning with a verdict that leaves one out", async () => {
    const accented = Buffer.from("(declare-const |é| Int)");
    const { status, stderr } = await converse([
      ["; a comment first\n(set-option :print-success true)\n(declare-"],
      [Buffer.concat([Buffer.from("const x Int)"), accented.subarray(0, 17)])],
      [accented.subarray(17)],
      ["(push 1)"],
      ["\n(assert (< (* x x) |é|))", /^\(error "line 4 column 12: .*nonlinear\]"\)$/],
      ["\n(check-sat)", "sat"],
      ["(pop 1)"],
      ["(get-model)", ERROR],
      [")", ERROR],
      ['(get-value (|a"b|))', /“a""b” is not declared/],
      ["(assert (= x 4))"],
      ["(check-sat)", "sat"],
      ["\nplease stop\n", ERROR],
      ["(pop 1)", ERROR],
      ["(get-value (x))", "((x 4))"],
      ["(exit)"],
    ]);
    expect(status).toBe(2);
    expect(stderr).toMatch(/^<stdin>:4:12: .*\[unsupported: nonlinear\]\n<stdin>:5:1: warning: .*line 4\.\n/);
    expect(stderr.match(/leaves out/g)).toHaveLength(1);
  });

  test("keeps its model when a check is refused, and learns of the solver", async () => {
    const turns = [
      ["(set-option :print-success true)"],
      ["(get-info :version)", `(:version "${version}")`],
      ["(get-info :authors)", '(:authors "The Backjump contributors")'],
      ["(get-info :error-behavior)", "(:error-behavior continued-execution)"],
      ["(get-option :regular-output-channel)", '"stdout"'],
      ["(set-option :produce-proofs true)", "unsupported"],
      ["(set-option :verbosity loud)", ERROR],
      ["(get-option :verbosity)", "0"],
      ["(declare-const p Bool)"],
      ["(declare-const x Int)"],
      ["(define-const q Bool p)"],
      ["(assert (! (not ; why\n (! p :named |a b|)) :named c))"],
      ["(get-assertions)", "((! (not (! p :named |a b|)) :named c))"],
      ["(check-sat)", "sat"],
      ["(check-sat-assuming ((< x 1)))", /^\(error .*knows no theory/],
      ["(get-assignment)", "((|a b| false) (c true))"],
      ["(get-info :reason-unknown)", ERROR],
      ["(get-info :all-statistics)", /^\(:decisions \d+ .*:seconds [\d.]+\)$/],
      ["(exit)"],
    ];
    expect((await converse(turns, "--strategy", "dpll")).status).toBe(2);
  });
});

describe.concurrent("a whole script", () => {
  test("appends to the files that it names as channels, until a reset", async () => {
    write("replies.txt", "before\n");
    const { stdout, stderr, status } = await run(
      ["solve", "-"],
      `(set-option :regular-output-channel "replies.txt")(set-option :diagnostic-output-channel "notes.log")
      (set-info :status unsat)(check-sat)(check-sat)(set-option :regular-output-channel ".profile")
      (set-option :regular-output-channel "stderr")(echo "aside")(reset)(echo "back")(assert (and`,
    );
    const read = (name) => readFileSync(join(folder, name), "utf8");
    expect(read("replies.txt")).toMatch(/^before\nsat\nsat\n\(error ".*\.profile.*"\)\n$/);
    expect(read("notes.log")).toMatch(/^<stdin>:2:1: warning: .*:status says unsat\.\n.*\.profile.*\n$/);
    expect(stdout).toMatch(/^"back"\n\(error ".*never closed\."\)\n$/);
    expect(stderr).toContain('\n"aside"\n');
    expect(status).toBe(2);
    expect(existsSync(join(folder, ".profile"))).toBe(false);
  });

  test("on a pipe may start a temporary file, but not add to another", async () => {
    write("Makefile", "all:\n");
    const script = (name) => `(set-option :regular-output-channel "${name}")(check-sat)`;
    await run(["solve", "-"], script("Makefile") + script("tmp4711"));
    expect(readFileSync(join(folder, "Makefile"), "utf8")).toBe("all:\n");
    expect(readFileSync(join(folder, "tmp4711"), "utf8")).toBe("sat\n");
  });

  test("in a file writes only to names of output, is warned of its status, and ends at an error", async () => {
    write(
      "stored.smt2",
      `(set-option :regular-output-channel "run.sh")(set-option :diagnostic-output-channel "stdout")
      (set-info :status unsat)(declare-const x Int)(assert (= x 1))(assert (= (div x 0) 5))(check-sat)(get-model)
      (assert y)(check-sat)`,
    );
    const { stdout, stderr, status } = await run(["solve", "stored.smt2"]);
    expect(stdout.split("\n")).toEqual([
      "; stored.smt2:2:1: warning: The verdict is sat, but :status says unsat.",
      "sat",
      "(",
      "  (define-fun x () Int 1)",
      "  (define-fun |@div0| ((x1 Int)) Int (ite (= x1 1) 5 0))",
      ")",
      "",
    ]);
    expect(stderr).toMatch(/^.*warning: Cannot write to “run.sh”.*\n.*“y” is not declared\.\n$/);
    expect(status).toBe(2);
    expect(existsSync(join(folder, "run.sh"))).toBe(false);
  });
});
