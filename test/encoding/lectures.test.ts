import { describe, expect, test } from "vitest";
import { derivationFrom } from "../../src/derivation/from-input.ts";
import { readDocument } from "../../src/derivation/read-document.ts";
import { encodedAsSet, setupUnder } from "../../src/derivation/reencode.ts";
import { replay } from "../../src/derivation/replay.ts";
import { runOn } from "../../src/derivation/run-on.ts";
import { writeDocument } from "../../src/derivation/write-document.ts";
import { LECTURE_ENCODINGS } from "../../src/encoding/lectures/step.ts";
import { exported } from "../../src/export/export.ts";
import { legendOf } from "../../src/export/rows.ts";
import { readClause, readLiterals } from "../../src/input/clause.ts";
import { evaluate } from "../../src/logic/model.ts";
import { printPhrase } from "../../src/logic/phrase.ts";
import { printClause, printLiteral, printTerm } from "../../src/logic/print.ts";
import { conclusionOf } from "../../src/search/conclusion.ts";
import { runTask } from "../../src/search/proof-task.ts";
import { prove } from "../../src/search/prove.ts";
import { TEACHING } from "../../src/search/settings.ts";
import { solve } from "../../src/search/solve.ts";
import { strategiesFor } from "../../src/teaching/compare/comparison.ts";
import { evaluateInput } from "../../src/teaching/evaluation.ts";
import { cases, forSeeds, IS_FULL_RUN, times } from "../support/random.ts";

const from = (text, settings, options = {}) =>
  derivationFrom(text, { ...options, settings: { ...TEACHING, ...settings } });
const encoded = (text, encoding) => from(text, { encoding }).derivation;
const clausesOf = ({ problem }) => problem.clauses.map((clause) => printClause(problem, clause));
const definitionsOf = ({ problem }) =>
  problem.definitions.map(({ constant, meaning }) => `${printTerm(constant)}: ${printTerm(meaning)}`);
const done = (task) => runTask(task, (question) => prove(question.problem, question));

const KIT = "(x ∧ ¬y) ∨ z ∨ (x ∧ ¬w)";
const KIT_LAZY = "x, y : Int\ny ≥ 1\nx < 0 ∨ y < 1\nx ≥ 0 ∨ y < 0";

test.each([
  ["tseitin", "t₁ stands for x ∧ ¬y"],
  ["plaisted-greenbaum", "t₁ names x ∧ ¬y"],
])("under %s, exports say that %s", (encoding, wording) => {
  const derivation = encoded(KIT, encoding);
  expect(printPhrase(derivation.problem, legendOf(derivation)[0])).toBe(wording);
  for (const format of ["dimacs", "smtlib"])
    expect([...exported(derivation, { subject: "problem", format }).lines].join("\n")).toContain(wording);
});

describe("published examples", () => {
  // KIT, Practical SAT Solving (2024), lecture 2. Its a, b and c are t₁, t₃ and t₂.
  test("kit-plaisted-greenbaum", () => {
    const { problem } = encoded(KIT, "tseitin");
    expect([problem.definitions.length, problem.clauses.length]).toEqual([4, 13]);
    expect(clausesOf(encoded(KIT, "plaisted-greenbaum")).sort()).toEqual(
      ["t₁ ∨ t₃", "¬t₁ ∨ x", "¬t₁ ∨ ¬y", "¬t₃ ∨ z ∨ t₂", "¬t₂ ∨ x", "¬t₂ ∨ ¬w"].sort(),
    );
  });

  // EPFL, CS-550, exercises 2.
  test("epfl-tseitin", () => {
    const derivation = encoded("¬(((a ∨ ¬b) ∧ ¬(b → c)) → a)", "tseitin-negations");
    expect(definitionsOf(derivation).join(", ")).toBe(
      "t₁: ¬b, t₂: a ∨ t₁, t₃: b → c, t₄: ¬t₃, t₅: t₂ ∧ t₄, t₆: t₅ → a, t₇: ¬t₆",
    );
    expect(clausesOf(derivation)).toHaveLength(19);
    expect(clausesOf(derivation).at(-1)).toBe("t₇");
    expect(solve(derivation.problem).verdict).toBe("unsat");

    const settings = { encoding: "tseitin-negations", resolveBy: "conflicts" };
    const start = from(derivation.source.text, settings, { system: "resolution" }).derivation;
    expect(start.problem.clauses).toEqual(derivation.problem.clauses);
    const { steps } = runOn(start).line;
    expect(new Set(steps.map(({ rule }) => rule))).toEqual(new Set(["Resolve"]));
    expect(steps.at(-1).clause).toEqual([]);
  });

  // KIT, Practical SAT Solving (2024), lecture 14.
  test("kit-lazy", () => {
    const { problem, line } = from(
      KIT_LAZY,
      { opposites: "two-atoms" },
      { strategy: "naive-lazy" },
    ).derivation;
    expect(problem.clauses).toEqual([[1], [2, 3], [4, 5]]);
    const steps = [
      { rule: "UnitPropagate", literal: 1, clause: [1] },
      { rule: "Decide", literal: -2 },
      { rule: "UnitPropagate", literal: 3, clause: [2, 3] },
      { rule: "Decide", literal: -4 },
      { rule: "UnitPropagate", literal: 5, clause: [4, 5] },
      { rule: "Learn", clause: [-1, -3] },
    ];
    expect(done(replay(problem, line, steps))).toBeUndefined();
    expect(from(KIT_LAZY, {}).derivation.problem.atomCount).toBe(3);

    const settings = { opposites: "two-atoms", phase: "false", blocking: "explanation" };
    const unaided = runOn(from(KIT_LAZY, settings, { strategy: "naive-lazy" }).derivation, 6).line.steps;
    expect(unaided.slice(0, 5).map(({ literal }) => literal)).toEqual([1, -2, 3, -4, 5]);
    expect(unaided[5].clause.toSorted()).toEqual([-1, -3]);
  });
});

test("distribution multiplies out, without tautologies and repetitions", () => {
  expect(clausesOf(encoded(KIT, "distribution"))).toEqual([
    "x ∨ z",
    "x ∨ z ∨ ¬w",
    "¬y ∨ z ∨ x",
    "¬y ∨ z ∨ ¬w",
  ]);
  expect(clausesOf(encoded("(p ∧ q) ∨ (¬p ∧ ¬q)", "distribution"))).toEqual(["p ∨ ¬q", "q ∨ ¬p"]);
});

test("distribution states its limit", () => {
  const cubes = (amount) => times(amount, (i) => `(a${i} ∧ b${i})`).join(" ∨ ");
  expect(encoded(cubes(10), "distribution").problem.clauses).toHaveLength(1024);
  expect(() => encoded(cubes(40), "distribution")).toThrow(/limit of 10,000 clauses/);
});

test.each(LECTURE_ENCODINGS)("%s leaves clauses as they are", (encoding) => {
  const clauses = encoded("(p ∨ ¬q ∨ r) ∧ q, ¬p ∨ p", encoding);
  expect(clausesOf(clauses)).toEqual(["p ∨ ¬q ∨ r", "q", "¬p ∨ p"]);
  expect(clauses.source).toEqual({ text: clauses.source.text });
  expect(clausesOf(encoded("p ∨ q ∨ r, p → q", encoding))[0]).toBe("p ∨ q ∨ r");
});

test.each(["plaisted-greenbaum", "distribution"])("%s takes a formula deeper than the stack", (encoding) => {
  const long = `¬(${times(12_000, (i) => `a${i}`).join(" ∧ ")})`;
  expect(encoded(long, encoding).problem.atomCount).toBeGreaterThanOrEqual(12_000);
});

function randomFormula(random, atoms, depth) {
  if (depth === 0 || random.chance(0.1)) return random.pick(atoms);
  const op = random.pick(["not", "not", "and", "or", "=>", "=", "xor", "ite"]);
  const arity = { not: 1, ite: 3, and: random.between(1, 3), or: random.between(1, 3) }[op] ?? 2;
  return `(${op} ${times(arity, () => randomFormula(random, atoms, depth - 1)).join(" ")})`;
}

const script = (random, declarations, atoms, amount) =>
  `${declarations} ${times(amount, () => `(assert ${randomFormula(random, atoms, random.between(1, 3))})`).join(" ")} (check-sat)`;

test("an assignment satisfies a random formula exactly if it extends to a model of the clauses", () => {
  const names = ["p", "q", "r"];
  forSeeds(cases(80), (random) => {
    const declarations = names.map((name) => `(declare-const ${name} Bool)`).join("");
    const text = script(random, declarations, [...names, ...names, "true", "false"], random.between(1, 2));
    for (const encoding of LECTURE_ENCODINGS) {
      const { derivation, input } = from(text, { encoding });
      const { problem } = derivation;
      for (let row = 0; row < 8; row++) {
        const holds = (name) => ((row >> names.indexOf(name)) & 1) === 1;
        const model = new Map(names.map((name) => [name, { rows: [{ args: [], value: holds(name) }] }]));
        const values = evaluate(input.terms, model);
        const units = [...problem.atoms]
          .filter(([, { name }]) => names.includes(name))
          .map(([atom, { name }]) => [holds(name) ? atom : -atom]);
        expect(
          solve(problem, { clauses: [...problem.clauses, ...units] }).verdict,
          `${encoding} ${text}`,
        ).toBe(input.checks[0].assertions.every(({ id }) => values[id]) ? "sat" : "unsat");
      }
    }
  });
});

const THEORIES = {
  arithmetic: [
    "(declare-const x Int) (declare-const y Int) (declare-const p Bool)",
    [
      "(>= y 1)",
      "(< y 1)",
      "(<= x y)",
      "(> x y)",
      "(< x 0)",
      "(>= x 0)",
      "(= (ite p x y) 2)",
      "(< (abs (- x y)) 2)",
    ],
  ],
  functions: [
    "(declare-sort U 0) (declare-const a U) (declare-const b U) (declare-const p Bool) (declare-fun f (U) U) (declare-fun g (Bool) U)",
    ["(= a b)", "(= (f a) (f b))", "(= (f a) b)", "(= (g (and p (= a b))) a)", "p"],
  ],
  mixed: [
    "(declare-const x Real) (declare-const y Real) (declare-fun f (Real) Real)",
    ["(<= x y)", "(> x y)", "(>= x y)", "(< (f x) (f y))", "(>= (f x) (f y))"],
  ],
};

test.each(Object.keys(THEORIES))(
  "with %s, each encoding keeps the verdict, and its model is one of the input",
  (name) => {
    const verdicts = new Set();
    forSeeds(cases(20, 5), (random) => {
      const text = script(random, ...THEORIES[name], 4);
      const expected = solve(from(text, {}).derivation.problem).verdict;
      verdicts.add(expected);
      for (const encoding of LECTURE_ENCODINGS) {
        const settings = { encoding, opposites: random.pick(["one-atom", "two-atoms"]) };
        const options = { preprocess: random.chance(0.3), ackermann: random.chance(0.3) };
        const { derivation } = from(text, settings, options);
        const stored = done(readDocument(writeDocument(derivation))).derivation;
        expect(clausesOf(stored)).toEqual(clausesOf(derivation));
        const result = solve(stored.problem);
        expect(result.verdict, `${encoding} ${text}`).toBe(expected);
        if (result.verdict === "sat")
          expect(
            evaluateInput(stored, result.witness).every(({ holds }) => holds),
            text,
          ).toBe(true);
      }
    });
    if (IS_FULL_RUN) expect(verdicts.size).toBe(2);
  },
);

describe("atoms by spelling", () => {
  test("each literal is written in its own way, and is read back", () => {
    const { problem } = from(KIT_LAZY, { opposites: "two-atoms" }).derivation;
    const literals = [1, -1, 3, -3, 5, -5];
    const written = literals.map((literal) => printLiteral(problem, literal));
    expect(written).toEqual(["y ≥ 1", "¬(y ≥ 1)", "y < 1", "¬(y < 1)", "y < 0", "y ≥ 0"]);
    expect(readLiterals(written.join(", "), problem)).toEqual(literals);
    expect(readClause("¬(y ≥ 1) ∨ ¬(y < 1)", problem)).toEqual([-1, -3]);
  });

  test("every strategy ends in the verdict of one atom, by legal steps", () => {
    const atoms = {
      Int: ["(>= y 1)", "(< y 1)", "(<= x y)", "(> x y)", "(< x 0)", "(>= x 0)"],
      Real: ["(>= (+ x y) 1)", "(< (+ x y) 1)", "(<= x y)", "(> x y)", "(< x 0)", "(>= x 0)"],
    };
    const verdicts = new Set();
    forSeeds(cases(12, 5), (random) => {
      const sort = random.pick(["Int", "Real"]);
      const text = script(random, `(declare-const x ${sort}) (declare-const y ${sort})`, atoms[sort], 3);
      const expected = solve(from(text, {}).derivation.problem).verdict;
      verdicts.add(expected);
      const settings = { opposites: "two-atoms" };
      for (const strategy of strategiesFor(from(text, settings).derivation)) {
        const { problem, line } = runOn(from(text, settings, { strategy }).derivation, Infinity);
        expect(done(conclusionOf(problem, line.stateAt(line.length))).kind, `${strategy} ${text}`).toBe(
          expected,
        );
      }
    });
    expect(verdicts.size).toBe(2);
  });
});

test("a change of the settings encodes anew where it matters, and outlasts a change of strategy", () => {
  const set = (setup, settings) => encodedAsSet({ ...setup, settings: { ...setup.settings, ...settings } });
  const compact = from(KIT, {}, { decide: "x, t₁" }).derivation;
  expect(set(compact, { opposites: "two-atoms" }).problem).toBe(compact.problem);
  const tseitin = set(compact, { encoding: "tseitin" });
  expect(tseitin.problem.clauses).toHaveLength(13);
  expect(tseitin.settings.decide).toEqual(compact.settings.decide.slice(0, 1));
  expect(setupUnder(tseitin, "dpll").problem).toBe(tseitin.problem);
  expect(set(tseitin, { encoding: "compact" }).problem.clauses).toEqual(compact.problem.clauses);
});
