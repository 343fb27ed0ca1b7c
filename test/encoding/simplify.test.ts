import { expect, test } from "vitest";
import { judge } from "../../src/derivation/judge.ts";
import { Conjunction } from "../../src/encoding/simplify/conjunction.ts";
import { PASSES } from "../../src/encoding/simplify/passes.ts";
import { simplify } from "../../src/encoding/simplify/simplify.ts";
import { readInput } from "../../src/input/read.ts";
import { printTerm } from "../../src/logic/print.ts";
import "../../src/theories/all.ts";
import { theoryOf } from "../../src/theories/registry.ts";
import { cases, forSeeds, Random, times } from "../support/random.ts";
import { z3Verdict } from "../support/z3.ts";
import { LOGICS, randomScript } from "./simplify-scripts.ts";

/** `judge` throws unless a model, once restored, satisfies the input. */
const verdictOf = (text: string) => judge(readInput(text), 0, { shouldStop: () => false }).answer.verdict;

const script = (sort: string, body: string) =>
  `${[..."xyzw"].map((name) => `(declare-const ${name} ${sort})`).join("")}
   (declare-const p Bool) (declare-const q Bool) ${body} (check-sat)`;

const problemOf = (text: string) => simplify(readInput(text), 0).problem;

const atomsOf = (text: string) => [...problemOf(text).atoms.values()].map((atom) => printTerm(atom));

test("random scripts get z3's verdict, and a model of the input", () => {
  forSeeds(cases(200), (random, seed) => {
    const text = randomScript(random, LOGICS[seed % LOGICS.length]);
    expect(verdictOf(text), text).toBe(z3Verdict(text));
  });
});

test("every pass changes some of those random scripts", () => {
  const idle = new Set(Object.keys(PASSES));
  for (let seed = 0; seed < 200 && idle.size > 0; seed++) {
    const { checks, terms } = readInput(randomScript(new Random(seed), LOGICS[seed % LOGICS.length]));
    const formula = new Conjunction(checks[0].assertions, terms.length);
    for (const [name, pass] of Object.entries(PASSES)) {
      const before = formula.conjuncts.map(({ id }) => id).join();
      pass(formula);
      if (formula.conjuncts.map(({ id }) => id).join() !== before) idle.delete(name);
    }
  }
  expect([...idle]).toEqual([]);
});

test("plain clauses are taken as they are", () => {
  const body = "(assert (and (or p q p) (or (not p) q))) (assert (or q (not q))) (assert p)";
  expect(problemOf(script("Int", body)).clauses).toEqual([[1, 2], [-1, 2], [2, -2], [1]]);
  expect(verdictOf(script("Int", body))).toBe("sat");
  expect(verdictOf(script("Int", `${body} (assert (not q))`))).toBe("unsat");
});

test("comparisons that say the same, or the opposite, share an atom", () => {
  const same = "(assert (or p (< x y))) (assert (or q (>= (* 2 x) (+ y y)))) (assert (or p q (> (- y x) 0)))";
  expect(atomsOf(script("Real", same))).toHaveLength(1);
  expect(atomsOf(script("Int", `${same} (assert (or (not p) (<= (* 3 x) (- (* 3 y) 2))))`))).toHaveLength(1);
});

test("definitions go, in any order, and one of a circle stays", () => {
  const chain = "(assert (< x 5)) (assert (= x (+ y 1))) (assert (= (- y z) 2)) (assert (= w z))";
  expect(atomsOf(script("Int", chain))).toHaveLength(1);
  expect(verdictOf(script("Int", chain))).toBe("sat");
  expect(verdictOf(script("Int", "(assert (= x (+ y 1))) (assert (= y (+ x 1)))"))).toBe("unsat");
  expect(verdictOf(script("Int", "(assert (= p (not q))) (assert (= q (or p (< x y))))"))).toBe("sat");
});

test("an integer does not give way to a fraction", () => {
  expect(verdictOf(script("Int", "(assert (= (* 2 x) (* 3 y))) (assert (< 0 y 2))"))).toBe("unsat");
});

test("difference logic stays difference logic", () => {
  const body = "(assert (= (- x y) 2)) (assert (> (abs (- x z)) 3)) (assert (< w (ite p y (+ z 1))))";
  expect(theoryOf(problemOf(script("Int", body)))?.id).toBe("difference");
});

test("a program counter leaves no arithmetic, and clauses in proportion to the program", () => {
  const step = (t: number) =>
    times(60, (k) => k).reduce(
      (rest, k) => `(ite (= s${t} ${k}) (ite c${t} ${(k + 1) % 60} ${(7 * k) % 60}) ${rest})`,
      `s${t}`,
    );
  const steps = times(20, (t) => `(declare-const c${t} Bool) (define-fun s${t + 1} () Int ${step(t)})`);
  const text = `(define-fun s0 () Int (ite p 0 1)) ${steps.join("")} (assert (= s20 33))`;
  const { atoms, clauses } = problemOf(script("Int", text));
  expect(atoms.size).toBe(0);
  expect(clauses.length).toBeLessThan(5 * 60 * 20);
});

test("a read looks past writes to other offsets", () => {
  const read = "(select (store (store (store a x 1) (+ x 1) 2) (+ x 2) 3) x)";
  expect(
    problemOf(script("Int", `(declare-const a (Array Int Int)) (assert (> ${read} 1))`)).clauses,
  ).toEqual([[]]);
});

test("arrays that are only written and read, over numbers that are only equated, leave plain EUF", () => {
  const body = (facts: string) => `(declare-const a (Array Int Int)) (assert (distinct ${facts}))
    (assert (distinct (store (store a x 0) y w) (store (store a y w) x 0)))`;
  expect(theoryOf(problemOf(script("Int", body("w 1"))))?.id).toBe("euf");
  expect(verdictOf(script("Int", body("w 1")))).toBe("sat");
  expect(verdictOf(script("Int", body("x y")))).toBe("unsat");
});

test("deep terms need no stack", () => {
  const depth = 12_000;
  const nested = (open: string, inmost: string, close: string) =>
    open.repeat(depth) + inmost + close.repeat(depth);
  expect(verdictOf(script("Int", `(assert (< ${nested("(+ 1 ", "x", ")")} x))`))).toBe("unsat");
  expect(verdictOf(script("Int", `(assert ${nested("(or p (and q ", "(< x y)", "))")})`))).toBe("sat");
});

test("sums that build on each other are cut into pieces", () => {
  const size = 1000;
  const declared = times(size, (i) => `(declare-const v${i} Real)`).join("");
  const sums = times(size, (i) => `(define-fun s${i + 1} () Real (+ s${i} (- s${i} s${i}) v${i}))`).join("");
  const chain = script("Real", `${declared} (define-fun s0 () Real x) ${sums} (assert (> s${size} 0))`);
  expect(Math.max(...problemOf(chain).terms.map(({ args }) => args.length))).toBeLessThan(size);
  expect(verdictOf(chain)).toBe("sat");
});

test("time that runs out during the simplification gives unknown", () => {
  const input = readInput(script("Int", `(assert ${"(xor p ".repeat(20_000)}q${")".repeat(20_000)})`));
  expect(judge(input, 0, { shouldStop: () => true }).answer.verdict).toBe("unknown");
});
