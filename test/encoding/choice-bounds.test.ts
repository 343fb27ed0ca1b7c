import { expect, test } from "vitest";
import { judge } from "../../src/derivation/judge.ts";
import { readInput } from "../../src/input/read.ts";
import "../../src/theories/all.ts";
import { times } from "../support/random.ts";

const SIZE = 40;

/** t0 is x0, and each further t is a step from the one before. */
function answerTo(sort: string, step: (t: string, i: number) => string, claim: string) {
  const declared = times(SIZE + 1, (i) => `(declare-const x${i} ${sort}) (declare-const p${i} Bool)`);
  declared.push(`(declare-fun f (Int) ${sort})`);
  const steps = times(SIZE, (i) => `(define-fun t${i + 1} () ${sort} ${step(`t${i}`, i + 1)})`);
  const text = `${declared.join("")} (define-fun t0 () ${sort} x0) ${steps.join("")} (assert ${claim}) (check-sat)`;
  let rounds = 0;
  return judge(readInput(text), 0, { shouldStop: () => ++rounds > 300 }).answer;
}

const CHAINS = [
  ["a maximum", "Int", (t, i) => `(ite (> x${i} ${t}) x${i} ${t})`, "x7"],
  ["a maximum by ≤", "Real", (t, i) => `(ite (<= x${i} ${t}) ${t} x${i})`, "x7"],
  ["a maximum of applications", "Int", (t, i) => `(ite (> (f ${i}) ${t}) (f ${i}) ${t})`, "(f 7)"],
  ["a sum of absolute values", "Int", (t, i) => `(+ ${t} (ite (< x${i} 0) (- x${i}) x${i}))`, "x0"],
  ["a running total", "Real", (t, i) => `(ite p${i} (+ ${t} ${2 + (i % 7)}) (+ ${t} 1))`, `(+ x0 ${SIZE})`],
] satisfies [string, string, (t: string, i: number) => string, string][];

test.each(CHAINS)(
  "%s reaches its bound, and is kept to it without trying each case",
  (_, sort, step, least) => {
    expect(answerTo(sort, step, `(< t${SIZE} ${least})`).verdict).toBe("unsat");
    expect(answerTo(sort, step, `(<= t${SIZE} ${least})`).verdict).toBe("sat");
  },
);
