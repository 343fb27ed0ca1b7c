import { expect, test } from "vitest";
import { judgeBest } from "../../src/derivation/judge-best.ts";
import { isolator } from "../../src/input/isolate.ts";
import { readInput } from "../../src/input/read.ts";
import { GrowingSource } from "../../src/input/smtlib/growing-source.ts";
import { printSmtTerm } from "../../src/input/smtlib/print.ts";
import { Script } from "../../src/input/smtlib/script.ts";
import { cases, Random, times } from "../support/random.ts";

/** All that the commands would have a solver do, without their places. */
function actionsOf(pieces: string[]) {
  const source = new GrowingSource(() => {});
  const script = new Script(source, { version: "1", goesOn: true, open: () => undefined });
  for (const piece of pieces) expect(script.read(piece, source.append(piece))).toBeUndefined();
  const { commands, checks } = script.content;
  return commands.map((command) => {
    if (command.kind === "error") return `error: ${command.error.message}`;
    if (command.kind === "get-assignment")
      return `${command.check} ${command.named().map(({ text }) => text)}`;
    if (command.kind === "get-model") return `${command.check} ${command.symbols.map(({ name }) => name)}`;
    if (command.kind !== "check") return "text" in command ? command.text : command.kind;
    const { assertions, objectives = [] } = checks[command.check];
    return [...assertions, ...objectives.map(({ term }) => term)].map(printSmtTerm).join();
  });
}

const START =
  "(set-option :print-success true)(declare-const x Int)(define-fun square ((y Int)) Int (* y y))";

const ORDINARY = [
  ...["(push 1)", "(pop 1)", "(check-sat)", "(get-model)", "(get-assignment)", "(minimize x)"],
  ...["(declare-const y Int)", "(assert (< x y))", "(assert (! (< x 2) :named n))", "(assert n)"],
  ...["(declare-datatype C ((red)))", "(declare-const c C)", "(get-info :assertion-stack-levels)"],
];

const BAD = [
  "(assert (let ((y 1) (x 2)) (< x y z)))",
  "(assert (and (! true :named n) z))",
  "(assert (< (square x) 1))",
  "(declare-datatype C ((red) (x)))",
  "(define-fun y ((x Bool)) Int z)",
  "(define-const x Bool (! true :named n))",
  "(declare-const y Nothing)",
  "(assert-soft (! true :named n) :weight x)",
  "(check-sat-assuming ((! true :named n) 1))",
  "(set-option :print-success no)",
  ...["(push x)", "(pop 99)", "; )\n)", "()", "\n#q 1\n", '\n"a)"\n'],
];

test("a refused command gets one error and changes nothing after it", () => {
  for (let seed = 0; seed < cases(400); seed++) {
    const random = new Random(seed);
    const [before, after] = times(2, () => times(random.between(0, 9), () => random.pick(ORDINARY)));
    const bad = random.pick(BAD);
    const pieces = [START, ...before, bad, ...after];
    const actions = actionsOf(pieces);
    expect(actionsOf([pieces.join("")]), bad).toEqual(actions);
    expect(actions.splice(3 + before.length, 1)[0], bad).toMatch(/^error: /);
    expect(actions, bad).toEqual(actionsOf([START, ...before, ...after]));
  }
});

test("the limit on expansion starts again after a refusal", () => {
  const many = `(assert (distinct ${times(1500, (i) => i).join(" ")}))`;
  expect(actionsOf([START, many, "(assert (distinct x 1 2))"]).slice(3)).toEqual([
    expect.stringContaining("limit"),
    "success",
  ]);
});

test("a late check of a long script carries only its own terms, and keeps its answer", () => {
  const round = (i) => `(push 1)(declare-const x${i} Int)(declare-const w (_ BitVec ${1 + (i % 4)}))
    (assert (< ${i} x${i} ${i + 3}))(assert (distinct w (bvnot w)))(assert (distinct c red))
    (maximize x${i})(check-sat-assuming ((> x${i} ${i + (i % 3)})))(pop 1)`;
  const input = readInput(
    `(declare-datatype C ((red) (blue)))(declare-const c C)${times(200, round).join("")}`,
  );
  const isolate = isolator(input);
  for (const i of [0, 100, 197, 198, 199]) {
    const alone = isolate(i);
    expect(alone.terms.length).toBeLessThan(20);
    const { answer, optima } = judgeBest(alone, 0, { shouldStop: () => false });
    expect(answer.verdict).toBe(i % 3 === 2 ? "unsat" : "sat");
    expect(optima).toEqual(i % 3 === 2 ? undefined : [{ kind: "attained", value: String(i + 2) }]);
  }
});
