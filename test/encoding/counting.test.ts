import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { derivationFrom } from "../../src/derivation/from-input.ts";
import { readDocument } from "../../src/derivation/read-document.ts";
import { encodedAsSet } from "../../src/derivation/reencode.ts";
import { COUNTING_ENCODINGS } from "../../src/encoding/counting/count.ts";
import { encodeWith } from "../../src/encoding/options.ts";
import { readInput } from "../../src/input/read.ts";
import { evaluate } from "../../src/logic/model.ts";
import { printClause } from "../../src/logic/print.ts";
import { runTask } from "../../src/search/proof-task.ts";
import { prove } from "../../src/search/prove.ts";
import { solve } from "../../src/search/solve.ts";
import { encodingPicture } from "../../src/teaching/encoding/picture.ts";
import { z3Verdict } from "../support/z3.ts";

const range = (n) => Array.from({ length: n }, (_, i) => i);
const script = (n, ...assertions) =>
  `${range(n)
    .map((i) => `(declare-const p${i} Bool)`)
    .join("")}(declare-const x Int)
  ${assertions.map((it) => `(assert ${it})`).join("")}(check-sat)`;
const numeral = (n) => (n < 0 ? `(- ${-n})` : `${n}`);
const sumOf = (weights) => `(+ ${weights.map((w, i) => `(ite p${i} ${numeral(w)} 0)`).join(" ")})`;
const names = (n) =>
  range(n)
    .map((i) => `p${i}`)
    .join(" ");
const from = (text, counting = "sequential") => derivationFrom(text, { set: { counting } }).derivation;
const clausesOf = ({ problem }) => problem.clauses.map((clause) => printClause(problem, clause));

/** Whether the clauses hold for these values of p0, p1, …. Unit propagation alone must settle every other atom. */
function holds({ atoms, clauses, atomCount }, bits) {
  const trail = new Set();
  for (const [atom, { name }] of atoms)
    if (name[0] === "p") trail.add((bits >> name.slice(1)) & 1 ? atom : -atom);
  for (let size = -1; size < trail.size; ) {
    size = trail.size;
    for (const clause of clauses) {
      const open = clause.filter((literal) => !trail.has(-literal));
      if (open.length === 0) return false;
      if (open.length === 1) trail.add(open[0]);
    }
  }
  if (trail.size !== atomCount) throw new Error("an atom is left undefined");
  return true;
}

const RELATIONS = {
  "<=": (a, b) => a <= b,
  "<": (a, b) => a < b,
  ">=": (a, b) => a >= b,
  ">": (a, b) => a > b,
  "=": (a, b) => a === b,
};

describe.each(COUNTING_ENCODINGS)("%s", (counting) => {
  test("has exactly the models of each small count, asserted, denied and inside a formula", () => {
    const rows = [1, 2, 3, 4]
      .map((n) => Array(n).fill(1))
      .concat([
        [2, 3, 1, 2],
        [-2, 3, 0, -1],
        [4, -2, 2],
      ]);
    const wrong = [];
    for (const weights of rows) {
      const n = weights.length;
      const sums = range(2 ** n).map((bits) => weights.reduce((sum, w, i) => sum + w * ((bits >> i) & 1), 0));
      for (let bound = Math.min(...sums) - 1; bound <= Math.max(...sums) + 1; bound++)
        for (const [op, compare] of Object.entries(RELATIONS)) {
          const count = `(${op} ${n > 1 ? sumOf(weights) : sumOf([1, 0])} ${numeral(bound)})`;
          const forms = [
            [count, (v) => v],
            [`(not ${count})`, (v) => !v],
            [`(= p${n} ${count})`, (v, p) => v === p],
          ];
          for (const [formula, expected] of forms) {
            const { problem } = encodeWith(readInput(script(n + 1, formula)), 0, { counting });
            for (const bits of range(2 ** (n + 1)))
              if (holds(problem, bits) !== expected(compare(sums[bits % 2 ** n], bound), bits >= 2 ** n))
                wrong.push(`${formula} at ${bits}`);
          }
        }
    }
    expect(wrong).toEqual([]);
  });

  test("agrees with z3 on random problems, and its models satisfy the input", () => {
    let seed = counting.length;
    const below = (n) => {
      seed = (seed * 48271) % 2147483647;
      return seed % n;
    };
    const pick = (items) => items[below(items.length)];
    const condition = (depth) =>
      depth > 0 && below(9) === 0
        ? count(depth - 1)
        : pick([`p${below(5)}`, `p${below(5)}`, `(not p${below(5)})`, `(or p${below(5)} (< x ${below(4)}))`]);
    const branch = (depth) => (depth > 0 && below(5) === 0 ? choice(depth - 1) : numeral(below(8) - 3));
    const choice = (depth) => `(ite ${condition(depth)} ${branch(depth)} ${branch(depth)})`;
    function count(depth) {
      const items = range(2 + below(3));
      const formulas = () => items.map(() => condition(depth)).join(" ");
      const kind = below(5);
      if (kind === 0) return `((_ ${pick(["at-most", "at-least"])} ${below(4)}) ${formulas()})`;
      if (kind === 1)
        return `((_ ${pick(["pble", "pbge", "pbeq"])} ${below(6)} ${items.map(() => 1 + below(3)).join(" ")}) ${formulas()})`;
      const sum = `(${pick(["+", "+", "-"])} ${items.map(() => (below(4) ? choice(depth) : `(* 2 ${choice(depth)})`)).join(" ")})`;
      const other = pick(["x", choice(0), `${below(7)}.5`, numeral(below(9) - 3), numeral(below(5))]);
      return `(${pick(Object.keys(RELATIONS))} ${other.endsWith(".5") ? `(to_real ${sum})` : sum} ${other})`;
    }
    const verdicts = new Set();
    for (const round of range(24)) {
      const assertions = range(3).map(() =>
        pick([count(1), `(not ${count(1)})`, `(xor ${count(1)} ${count(0)})`]),
      );
      const text = script(5, ...assertions);
      const input = readInput(text);
      const cnf = [undefined, "plaisted-greenbaum", "tseitin"][round % 3];
      const answer = solve(encodeWith(input, 0, { counting, cnf, preprocess: round % 2 === 0 }).problem);
      expect(answer.verdict, text).toBe(z3Verdict(text));
      verdicts.add(answer.verdict);
      if (answer.verdict !== "sat") continue;
      const values = evaluate(input.terms, answer.witness.model);
      expect(
        input.checks[0].assertions.map(({ id }) => values[id]),
        text,
      ).toEqual([true, true, true]);
    }
    expect(verdicts.size).toBe(2);
  });

  test("refuses a count past the limit", () => {
    expect(() => from(script(3000, `((_ at-most 1500) ${names(3000)})`), counting)).toThrow(
      "limit of 3,000,000",
    );
  });
});

test("at most one is the pairs, which are marked", () => {
  const derivation = from("atmost(1, p, q, r)", "pairwise");
  expect(clausesOf(derivation)).toEqual(["¬p ∨ ¬q", "¬p ∨ ¬r", "¬q ∨ ¬r"]);
  expect(derivation.source.added).toEqual([{ kind: "counting", first: 1, last: 3 }]);
  const picture = JSON.stringify(encodingPicture(derivation, { width: 700, height: 425 }));
  expect(picture).toContain('"set":{"counting":"totaliser"}');
});

test.each([
  ["AtMost(p, q, r, 1)", "ite(p, 1, 0) + ite(q, 1, 0) + ite(r, 1, 0) ≤ 1"],
  ["AtLeast(p, ¬q, r, 2)", "atleast(2, p, ¬q, r)"],
  ["ExactlyOne(p, q, r)", "exactly(1, {p, q, r})"],
  ["PbLe([(p, 2), (q, -1), (r, 3)], 2)", "ite(p, 2, 0) - ite(q, 1, 0) + 3 * ite(r, 1, 0) ≤ 2"],
  [
    "from z3 import *\np, q, r = Bools('p q r')\ns = Solver()\ns.add(PbEq([(p, 1), (q, 1), (r, 1)], 2))\ns.check()",
    "exactly(2, p, q, r)",
  ],
  [
    "from z3 import *\np, q, r = Bools('p q r')\nsolve(AtMost(p, q, r, 1), PbGe(((p, 1), (q, 1)), 1))",
    "AtMostOne(p, q, r), atleast(1, p, q)",
  ],
])("%s is %s", (one, other) => {
  expect(clausesOf(from(one))).toEqual(clausesOf(from(other)));
  expect(from(one).source.added[0].kind).toBe("counting");
});

test.each([
  [script(2, "((_ pble 1 1) p0 p1)"), "a weight for each formula"],
  [script(2, "((_ at-most 1) p0 x)"), "argument 2 has sort Int"],
  ["PbEq(p, q, 1)", "PbEq([(p, 2), (q, 1)], 2)"],
])("a malformed count is explained", (text, message) => {
  expect(() => from(text)).toThrow(message);
});

test("a sum that is left to arithmetic has bounds, and a lone ite has none", () => {
  const mixed = from(script(2, `(= x ${sumOf([3, -1])})`));
  expect(clausesOf(mixed).slice(-4)).toEqual(["k₁ ≥ 0", "k₁ ≤ 3", "k₂ ≥ −1", "k₂ ≤ 0"]);
  expect(mixed.source.added).toEqual([{ kind: "bound", first: 6, last: 9 }]);
  const heavy = range(40).map((i) => 1_000_003 + ((i * i * 7919) % 500_009));
  expect(from(script(40, `(<= ${sumOf(heavy)} 24000000)`)).source.added[0].kind).toBe("bound");
  expect(from(script(1, "(= x (+ 1 (ite p0 1 0)))"), "pairwise").source).toEqual({
    text: expect.any(String),
  });
});

test("a stored count opens with its clauses, and can be encoded anew", () => {
  const text = readFileSync(new URL("../frozen/v1.1/counting.json", import.meta.url), "utf8");
  const { derivation, illegal } = runTask(readDocument(text), (question) =>
    prove(question.problem, question),
  );
  expect(illegal).toBeUndefined();
  expect(derivation.source.encoding).toEqual({ counting: "totaliser" });
  expect(encodedAsSet(derivation).problem).toBe(derivation.problem);
  const settings = { ...derivation.settings, counting: "pairwise" };
  expect(encodedAsSet({ ...derivation, settings }).problem.definitions).toEqual([]);
});
