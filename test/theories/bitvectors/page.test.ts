import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { OVERFLOW } from "../../../src/course/gallery/bit-vectors.ts";
import { derivationFrom } from "../../../src/derivation/from-input.ts";
import { readInput } from "../../../src/input/read.ts";
import { printSmtTerm } from "../../../src/input/smtlib/print.ts";
import { printTerm } from "../../../src/logic/print.ts";
import { solve } from "../../../src/search/solve.ts";
import { evaluateInput } from "../../../src/teaching/evaluation.ts";
import { reportOptima } from "../../../src/teaching/models/listing.ts";
import { signalsOf, wiringOf } from "../../../src/theories/bitvectors/picture/wiring.ts";
import { opened } from "../../derivation/samples.ts";

const formulaOf = (text: string) => readInput(`x, y : BitVec(4)\np : Bool\n${text}`).checks[0].assertions[0];

test.each([
  ["x + y * 2 < 15", "(bvult (bvadd x (bvmul y #x2)) #xf)"],
  ["x & 1 == 0 -> !p", "(=> (= (bvand x #x1) #x0) (not p))"],
  ["1 + 2 ≠ ~x >> 1 // a comment", "(not (= (bvadd #x1 #x2) (bvlshr (bvnot x) #x1)))"],
  [
    "concat(x[3:1], y[0]) = ite(p, 0xa, -1)",
    "(= (concat ((_ extract 3 1) x) ((_ extract 0 0) y)) (ite p #xa (bvneg #x1)))",
  ],
  ["bvslt(sign_extend(x, 1), #b00001)", "(bvslt ((_ sign_extend 1) x) #b00001)"],
])("%s is read, and printed so that it reads the same", (text, expected) => {
  expect(printSmtTerm(formulaOf(text))).toBe(expected);
  expect(printSmtTerm(formulaOf(printTerm(formulaOf(text))))).toBe(expected);
});

test.each([
  ["x + y < x\nmaximize y - x // unsigned", "maximum of y - x: 15"],
  ["x * x = 9; min: x", "minimum of x: 3"],
  ["max : BitVec(2)\nmax < 3\nmaximise max", "maximum of max: 2"],
])("the objective of %j is pursued", (text, expected) => {
  const input = readInput(`x, y : BitVec(4)\n${text}`);
  expect(JSON.stringify(reportOptima(input, 0, () => false))).toContain(expected);
});

test.each([
  ["maximize", "An objective is one word"],
  ["maximize x < y", "An objective is one word"],
  ["x = 16", "does not fit"],
  ["x = z", "not declared"],
  ["x + y", "Expected a formula"],
  ["x = #b1", "Expected a word of width 4"],
  ["1 < 2", "Nothing tells the width"],
  ["x = (y", "Expected “)”"],
  ["x < y < p", "takes bit-vectors"],
])("%s is refused", (text, message) => {
  expect(() => formulaOf(text)).toThrow(message);
});

test("the picture's words are open at first, and spell the model at the end", () => {
  const { problem, source } = derivationFrom(OVERFLOW, {}).derivation;
  const [wiring, answer] = [source && wiringOf(source, problem), solve(problem, {})];
  if (!wiring || answer.verdict !== "sat") throw new Error("expected a circuit and a model");
  const wordsAt = (trail: readonly number[]) => {
    const signals = signalsOf(wiring, trail);
    return [...wiring.words.values()].map((bits) =>
      bits.reduce((sum, bit, i) => sum + Number(signals.get(bit)) * 2 ** i, 0),
    );
  };
  expect(wordsAt([])).toEqual([Number.NaN, Number.NaN, Number.NaN]);
  const [x, y, sum] = wordsAt(answer.witness.literals);
  expect(sum).toBe(x + y - 8);
  expect(evaluateInput({ problem, source }, answer.witness).map(({ holds }) => holds)).toEqual([true]);
});

test("a stored run on words opens, with its circuit", () => {
  const { derivation, illegal } = opened(readFileSync("test/frozen/v1.1/bit-vectors.json", "utf8"));
  const { problem, source, line } = derivation;
  expect(illegal).toBeUndefined();
  const wiring = source && wiringOf(source, problem);
  if (!wiring) throw new Error("expected a circuit");
  const signals = signalsOf(wiring, line.stateAt(line.length).trail.literals());
  expect(wiring.outputs.map((output) => signals.get(output))).toEqual([true]);
});
