import { describe, expect, it } from "vitest";
import "../../src/theories/all.ts";
import { judgeBest } from "../../src/derivation/judge-best.ts";
import { readInput } from "../../src/input/read.ts";
import { printSmtNumber } from "../../src/input/smtlib/print.ts";
import { allModels, projectionOf } from "../../src/models/enumerate.ts";
import type { Questions } from "../../src/models/questions.ts";
import { listModels } from "../../src/teaching/models/listing.ts";
import { cases, forSeeds, times } from "../support/random.ts";
import { z3Verdict } from "../support/z3.ts";
import { bundledCommand } from "./command.ts";

const best = (text: string) => judgeBest(readInput(text), 0, { shouldStop: () => false, all: true });

const DECLARATIONS = `(declare-const x Real)(declare-const y Real)(declare-const m Int)(declare-const n Int)
(declare-const p Bool)(declare-const q Bool)(declare-fun f (Real) Real)`;

function randomProblem(random) {
  const number = (size) => printSmtNumber(String(random.below(2 * size + 1) - size), "Real");
  const [reals, integers] = [
    ["x", "y"],
    ["(to_real m)", "(to_real n)"],
  ];
  const others = [
    "(ite p x 2.0)",
    "(ite (< y 0.0) 1.0 y)",
    "(to_real (abs m))",
    "(to_real (mod n 3))",
    "(to_real (div m 2))",
    "(f x)",
    "(f y)",
  ];
  const leaves = random.pick([reals, integers, [...reals, ...integers], [...reals, ...integers, ...others]]);
  const sum = () => `(+ ${times(2, () => `(* ${number(4)} ${random.pick(leaves)})`).join(" ")})`;
  const atom = () =>
    random.below(8)
      ? `(${random.pick(["<=", "<=", "<=", ">=", "<", "=", "distinct"])} ${sum()} ${number(9)})`
      : random.pick(["p", "q", "(not p)"]);
  const box = leaves
    .filter(() => random.below(5))
    .map((leaf) => `(${random.pick(["<=", "<=", "<"])} (- 20.0) ${leaf} 30.0)`);
  const formulas = [
    ...box,
    ...times(1 + random.below(4), () => (random.below(2) ? atom() : `(or ${atom()} ${atom()})`)),
  ];
  const goals = times(1 + random.below(2), () => ({ isMaximum: random.below(2) === 0, term: sum() }));
  return { script: DECLARATIONS + formulas.map((it) => `(assert ${it})`).join(""), goals };
}

describe("optimisation", () => {
  // z3's own optimiser is inexact at strict bounds, so its solver judges each claim.
  it("finds optima that z3 confirms", () => {
    const kinds = new Set();
    forSeeds(cases(120), (random) => {
      let { script, goals } = randomProblem(random);
      const commands = goals.map(({ isMaximum, term }) => `(${isMaximum ? "maximize" : "minimize"} ${term})`);
      const { answer, optima = [] } = best(`${script}${commands.join("")}(check-sat)`);
      expect(answer.verdict).toBe(z3Verdict(script));
      for (const [i, optimum] of optima.entries()) {
        kinds.add(optimum.kind);
        const { isMaximum, term } = goals[i];
        const value = "value" in optimum ? printSmtNumber(optimum.value, "Real") : "0.0";
        const gain = isMaximum ? `(- ${term} ${value})` : `(- ${value} ${term})`;
        const can = (formula) => z3Verdict(`${script}(assert ${formula})`) === "sat";
        if (optimum.kind === "unbounded") expect(can(`(> ${gain} 1000000.0)`)).toBe(true);
        if (!("value" in optimum)) continue;
        expect([can(`(> ${gain} 0.0)`), can(`(= ${gain} 0.0)`), can(`(> ${gain} (- 0.000001))`)]).toEqual([
          false,
          optimum.kind === "attained",
          true,
        ]);
        script += `(assert (= ${gain} 0.0))`;
      }
    });
    expect(kinds.size).toBe(4);
  });

  it("finds the least weight of soft assertions, as trying every assignment does", () => {
    forSeeds(cases(30, 5), (random) => {
      const soft = times(12, () => ({
        a: random.below(4),
        b: random.below(4),
        isPositive: random.below(2),
        weight: 1 + random.below(50),
      }));
      const cost = (row) =>
        soft.reduce(
          (sum, { a, b, isPositive, weight }) =>
            sum + ((((row >> a) ^ (row >> b)) & 1) === isPositive ? 0 : weight),
          0,
        );
      const script = times(4, (i) => `(declare-const p${i} Bool)`).concat(
        soft.map(
          ({ a, b, isPositive, weight }) =>
            `(assert-soft (${isPositive ? "xor" : "="} p${a} p${b}) :weight ${weight})`,
        ),
      );
      expect(best(script.join("\n")).optima).toEqual([
        { kind: "attained", value: String(Math.min(...times(16, cost))) },
      ]);
    });
  });

  it.each([
    ["maximise 5x1+4x2+3x3\n2x1+3x2+x3 ≤ 5, 4x1+x2+2x3 ≤ 11, 3x1+4x2+2x3 ≤ 8, x1, x2, x3 ≥ 0", "13"],
    ["x, y ≥ 0, x + 2y ≤ 3, maximize x + y", "3"],
    ["max z = 2x + y subject to x ≤ 1, y ≤ 1/2", "5/2"],
    ["x : Int\n2x ≤ 7\nminimize -x", "-3"],
    ["minimize x\ny, z ≤ -5, x ≥ -2", "-2"],
    ["(declare-const n Int)(assert (<= 0 n 30))(assert (= ((_ int2bv 3) n) #b001))(maximize n)", "25"],
    ["x ≤ 2 # later, maximize y\nMaximize: x", "2"],
    ["x, y : Int\nmaximize x + y\n3x + 7y ≤ 1000000007, x ≥ 0, y ≥ 0", "333333335"],
  ])("reads and solves %j", (text, value) => {
    expect(best(text).optima).toEqual([{ kind: "attained", value }]);
  });

  it.each([
    ["maximize x, y\nx < 3", "a line of its own"],
    ["max z = 2x\nz ≤ 4", "names this objective"],
    ["maximize x ≤ 3", "one term"],
  ])("refuses %j", (text, cause) => {
    expect(() => readInput(text)).toThrow(cause);
  });

  it.each(["max ∨ min", "max - x ≤ 3", "max (x, y) ≤ 3", "max or p", "max: x ≤ 3"])(
    "sees no objective in %j",
    (text) => {
      expect(readInput(text).checks[0].objectives).toBeUndefined();
    },
  );
});

describe("all models", () => {
  it("lists each row of the truth table that is a model once", () => {
    forSeeds(cases(20, 5), (random) => {
      const clauses = times(random.between(1, 8), () => times(random.between(1, 3), () => random.literal(4)));
      const rows = times(32, (row) => row).filter((row) =>
        clauses.every((clause) =>
          clause.some((literal) => ((row >> (Math.abs(literal) - 1)) & 1) === Number(literal > 0)),
        ),
      );
      const text = `p cnf 5 ${clauses.length}\n${clauses.map((clause) => `${clause.join(" ")} 0\n`).join("")}`;
      const listed = [...listModels(readInput(text), 0)].map(({ values }) =>
        values.reduce((row, value, i) => (value === `${i + 1}` ? row | (1 << i) : row), 0),
      );
      expect(listed.sort((a, b) => a - b)).toEqual(rows);
    });
  });

  it.each([
    ["(p ∧ q) ∨ (r ∧ s)", "symbols", 7],
    ["p ∨ ¬p, q", "symbols", 2],
    ["x, y : Int\n0 ≤ x, x < y, y ≤ 3", "symbols", 6],
    ["x : Int\n5000 ≤ x ≤ 5002", "symbols", 3],
    [
      "(declare-datatypes () ((C r g b)))(declare-const x C)(declare-const y C)(assert (distinct x y))",
      "symbols",
      6,
    ],
    ["(declare-const x (_ BitVec 3))(declare-const y (_ BitVec 3))(assert (bvult x y))", "symbols", 28],
    [
      "(declare-fun f (Int) Int)(assert (<= 1 (f 0) 3))(assert (<= 1 (f 1) 3))(assert (distinct (f 0) (f 1)))",
      "terms",
      6,
    ],
    ["(declare-fun f (Int) Int)(assert (<= 1 (f 0)))", "atoms", 1],
    ["x : Int\nx > 0 ∨ x > 5", "atoms", 2],
    ["a = b ∨ b = c ∨ a = c", "atoms", 4],
  ])("counts those of %j", (text, over, amount) => {
    const questions = best(text).questions as Questions;
    const projection = projectionOf(questions, questions.assertions);
    expect([projection.over, [...allModels(questions, projection.terms)].length]).toEqual([over, amount]);
  });
});

describe("solve", () => {
  const { run } = bundledCommand();

  it("answers get-objectives and eval, and pops objectives", async () => {
    const { stdout } = await run(
      ["solve", "-"],
      `${DECLARATIONS}
      (push)(assert (< x 3))(maximize x)(maximize y)(check-sat)(get-objectives)(pop)
      (push)(minimize n)(check-sat)(get-objectives)(pop)
      (assert-soft p :id a :weight 2)(assert-soft (not p) :id a :weight 1.5)(maximize (ite p 1 3))
      (check-sat)(get-objectives)(eval p)`,
    );
    expect(stdout.replace(/\s+/g, " ")).toBe(
      "sat (objectives (x (+ 3.0 (* (- 1.0) epsilon))) (y (interval (* (- 1) oo) oo)) ) " +
        "sat (objectives (n (* (- 1) oo)) ) sat (objectives (a (/ 3.0 2.0)) ((ite p 1 3) 1) ) true ",
    );
  });

  it("prints the best models and their count", async () => {
    const { stdout } = await run(["solve", "--all", "-"], "x, y : Int\nx, y ≥ 0, x + y ≤ 2\nmaximize x + y");
    expect(stdout).toMatch(/^sat\nmaximum of x \+ y: 2\n(?:model \d\nx = \d\ny = \d\n){3}3 models\n$/);
  });

  it("gives constructors no values", async () => {
    const script = "(declare-datatypes () ((C r g)))(declare-const x C)(assert (distinct x g))(check-sat)";
    const { stdout } = await run(["solve", "--all", "-"], script);
    expect(stdout).toBe("sat\n; model 1\n(\n  (define-fun x () C r)\n)\n; 1 model\n");
  });

  it("counts over every variable of DIMACS", async () => {
    const { stdout, status } = await run(["solve", "--all", "-"], "p cnf 3 1\n1 2 0\n");
    expect([new Set(stdout.match(/^v .*/gm)).size, stdout.split("\n").at(-2), status]).toEqual([
      6,
      "c 6 models",
      10,
    ]);
  });
});
