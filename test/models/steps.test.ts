import { describe, expect, it } from "vitest";
import * as api from "../../src/api/index.ts";
import { pose } from "../../src/derivation/exercise.ts";
import { derivationFrom } from "../../src/derivation/from-input.ts";
import { readDocument } from "../../src/derivation/read-document.ts";
import { runOn } from "../../src/derivation/run-on.ts";
import { writeDocument } from "../../src/derivation/write-document.ts";
import { exported } from "../../src/export/export.ts";
import { describeOutcome } from "../../src/export/outcome.ts";
import { textLines } from "../../src/export/text.ts";
import { assignmentOf, grade } from "../../src/homework/grade.ts";
import { readInput } from "../../src/input/read.ts";
import { printSmtNumber } from "../../src/input/smtlib/print.ts";
import { apply } from "../../src/kernel/reducer.ts";
import { numeralOf } from "../../src/logic/number.ts";
import { pursue } from "../../src/search/prove.ts";
import { boundIn } from "../../src/systems/goals/rules/improve.ts";
import { listModels } from "../../src/teaching/models/listing.ts";
import { cases, forSeeds, times } from "../support/random.ts";
import { z3Verdict } from "../support/z3.ts";

const run = (text, goal, options = {}) =>
  runOn(derivationFrom(text, { goal, ...options }).derivation, 20_000);
const endOf = ({ line }) => line.stateAt(line.length);
const outcomeOf = (derivation) => describeOutcome(derivation.problem, endOf(derivation));
const open = (document) =>
  pursue(readDocument(typeof document === "string" ? document : JSON.stringify(document)));

/** The outcome, which the document must give again. */
function reopened(derivation) {
  const again = open(writeDocument(derivation));
  expect(again.illegal).toBeUndefined();
  expect(outcomeOf(again.derivation)).toBe(outcomeOf(derivation));
  return outcomeOf(derivation);
}

function countOf(derivation) {
  reopened(derivation);
  expect(endOf(derivation).failedOn).toBeDefined();
  return endOf(derivation).clauses.exclusion?.number ?? 0;
}

describe("Block", () => {
  it("counts as a truth table does, also with partial trails and pure literals", () => {
    forSeeds(cases(80), (random) => {
      const size = 2 + random.below(3);
      const literal = () => (1 + random.below(size)) * random.pick([1, -1]);
      const clauses = times(random.below(8), () => times(1 + random.below(3), literal));
      const rows = times(2 ** size, (row) => row).filter((row) =>
        clauses.every((clause) => clause.some((it) => !!((row >> (Math.abs(it) - 1)) & 1) === it > 0)),
      );
      const text = `p cnf ${size} ${clauses.length}\n${clauses.map((clause) => `${clause.join(" ")} 0\n`).join("")}`;
      const strategy = random.pick(["dpll", "backjump", "cdcl"]);
      const set = { pure: random.pick(["off", "first"]), units: random.pick(["as-found", "lowest"]) };
      expect(countOf(run(text, "models", { strategy, set }))).toBe(rows.length);
    });
  });

  const COUNTS = [
    ["(p ∧ q) ∨ (r ∧ s)", 7],
    ["1 ∨ 3", 3],
    ["x, y : Int\n0 ≤ x, x < y, y ≤ 3", 6],
    ["x < 1 ∨ y ≥ 2, x ≥ 1 ∨ x + y > 7", 3],
    ["f(a) = b ∨ a = b", 3],
    ["(declare-datatype C ((r) (g) (b)))(declare-fun f (C) C)(assert (distinct (f r) (f g)))", 6],
    ["(declare-datatype C ((r) (g) (b)))(declare-const x C)(declare-const y C)(assert (distinct x y))", 6],
    ["(declare-const x (_ BitVec 2))(declare-const y (_ BitVec 2))(assert (bvult x y))", 6],
    ["(declare-const p Bool)(declare-const q Bool)(declare-const r Bool)(assert ((_ at-most 1) p q r))", 4],
    ["(declare-const p Bool)(declare-const x Real)(assert (< (ite p x 1.0) 2.0))", 2],
    ["(declare-fun f (Real) Real)(declare-const x Real)(assert (or (< (f (+ x 1.0)) 0.0) (> x 2.0)))", 3],
    // The slowest come last, and a quick run leaves them out.
    ["x, y : Int\n0 ≤ x, 0 ≤ y, x + 2y ≤ 3, p ∨ x = 1", 8],
    ["(declare-fun f (Int) Int)(declare-const x Int)(assert (<= 0 x (f x) 2))", 6],
  ];

  it.each(COUNTS.slice(0, cases(COUNTS.length, COUNTS.length - 2)))(
    "agrees with solve --all on %s",
    (text, models) => {
      expect([...listModels(readInput(text), 0)].length).toBe(models);
      expect(countOf(run(text, "models"))).toBe(models);
    },
  );

  it("counts bounded integers as brute force does, under each strategy", () => {
    forSeeds(cases(2, 1), (random) => {
      const [a, b, c] = times(3, () => random.below(5) - 2);
      const [sum, test] = random.pick([
        [`x - y ≤ ${c}`, (x, y) => x - y <= c],
        [`x ≠ y + ${c + 2}`, (x, y) => x !== y + c + 2],
        [`${a + 3}x + ${b + 3}y ≥ ${c + 5}`, (x, y) => (a + 3) * x + (b + 3) * y >= c + 5],
      ]);
      const expected = times(9, (i) => i).filter((i) => test(i % 3, Math.floor(i / 3))).length;
      const strategy = random.pick(["propagate", "online", "naive-lazy", "incremental", "exhaustive"]);
      expect(countOf(run(`x, y : Int\n0 ≤ x, x ≤ 2, 0 ≤ y, y ≤ 2, ${sum}`, "models", { strategy }))).toBe(
        expected,
      );
    });
  });
});

const DECLARATIONS = `(declare-const x Real)(declare-const y Real)(declare-const m Int)(declare-const n Int)
(declare-const p Bool)(declare-fun f (Real) Real)`;

function randomProblem(random) {
  const number = (size) => printSmtNumber(String(random.below(2 * size + 1) - size), "Real");
  const leaves = random.pick([
    ["x", "y"],
    ["(to_real m)", "(to_real n)"],
    ["x", "(to_real m)"],
    ["x", "(ite p y 2.0)", "(f x)", "(f y)"],
  ]);
  const sum = () => `(+ ${times(2, () => `(* ${number(3)} ${random.pick(leaves)})`).join(" ")})`;
  const atom = () => `(${random.pick(["<=", "<=", ">=", "<", "=", "distinct"])} ${sum()} ${number(6)})`;
  const box = leaves
    .filter(() => random.below(5))
    .map((leaf) => `(${random.pick(["<", "<="])} (- 5.0) ${leaf} 5.0)`);
  const formulas = [...box, ...times(1 + random.below(3), () => `(or ${atom()} ${atom()})`)];
  return { script: DECLARATIONS + formulas.map((it) => `(assert ${it})`).join(""), objective: sum() };
}

describe("Improve", () => {
  it("ends in what z3 confirms", () => {
    forSeeds(cases(8, 2), (random) => {
      const { script, objective } = randomProblem(random);
      const [direction, better, worse] = random.pick([
        ["maximize", ">", "-"],
        ["minimize", "<", "+"],
      ]);
      const derivation = run(`${script}(${direction} ${objective})(check-sat)`, "optimum");
      const { calculus, clauses, failedOn } = endOf(derivation);
      expect(failedOn).toBeDefined();
      reopened(derivation);
      const has = (relation, value) =>
        z3Verdict(`${script}(assert (${relation} ${objective} ${value}))`) === "sat";
      if (!clauses.exclusion) return expect(z3Verdict(script)).toBe("unsat");
      const { kind, value } = boundIn(calculus, clauses.exclusion.clause);
      if (!value) return expect(has(better, `(${worse} 0.0 (- 100000.0))`)).toBe(true);
      const best = printSmtNumber(numeralOf(value), "Real");
      expect([has(better, best), has("=", best), has(better, `(${worse} ${best} 0.00001)`)]).toEqual([
        false,
        kind === "attained",
        true,
      ]);
    });
  });

  it.each([
    ["maximize 5x + 4y\nx + y ≤ 3, 2x + y ≤ 4, x ≥ 0, y ≥ 0", "Optimum proved: 13."],
    ["minimize x\nx > 1/2", "Infimum 1/2, not attained."],
    ["maximize z\np ∨ q", "Unbounded above."],
    ["x, y : Int\nmaximize x + y\nx - y ≤ 2, y ≤ 1000000", "Optimum proved: 2000002."],
    ["x, y : Int\nmaximize x\n2x = 3y", "Unbounded above."],
    ["maximize x\nx < 0, x > 0", "Unsatisfiable"],
    [
      "(declare-const p Bool)(declare-const q Bool)(assert (xor p q))(assert-soft p :weight 2)(assert-soft q :weight 3)",
      "Optimum proved: 2.",
    ],
    ["(declare-const w (_ BitVec 3))(assert (bvult w #b110))(maximize w)", "Optimum proved: 5."],
  ])("names the outcome of %s", (text, outcome) => {
    expect(reopened(run(text, "optimum"))).toContain(outcome);
  });
});

describe("a forged step", () => {
  const decide = (literal) => ({ rule: "Decide", literal });
  const models = (steps, more = {}) => ({
    format: "backjump",
    version: 1,
    system: "learning",
    goal: { kind: "models", atoms: [1, 2] },
    clauses: [[1, 2, 3]],
    steps,
    ...more,
  });
  const block = (...clause) => ({ rule: "Block", clause });
  const optimum = (atom, clause = [2], sort = "Real") => ({
    format: "backjump",
    version: 1,
    system: "full",
    declarations: [`(declare-const x ${sort})`, `(declare-const y ${sort})`],
    atoms: { 1: "(< x 3)", 2: atom },
    goal: { kind: "optimum", direction: "maximize", term: "x" },
    clauses: [[1]],
    steps: [decide(1), { rule: "Improve", clause }],
  });
  const counting = (atoms, clause) => ({
    ...optimum("", [], "Int"),
    atoms: { 1: "(< x 3)", ...atoms },
    goal: { kind: "models", atoms: [], constants: ["x"] },
    steps: [decide(1), block(...clause)],
  });

  it.each([
    [models([decide(1), block(-1, 2)]), undefined],
    [models([block(-1, 2)]), "M ⊨ N"],
    [models([decide(1), block(-1)]), "just what is counted"],
    [models([decide(1), block(-1, 2, 3)]), "just what is counted"],
    [models([decide(1), block(1, 2)]), "makes $C$ false"],
    [models([decide(1), block(-1, 2), decide(1), block(-1, 2)]), "M ⊨ N"],
    [models([decide(1), block(-1, 2), { rule: "Forget", clause: [-1, 2] }]), "that remains"],
    [models([decide(1), block(-1, 2)], { goal: undefined }), "belongs to the system"],
    [
      models([decide(1), block(-1, 2)], { exercise: { kind: "finish", from: 0, hints: true } }),
      "belongs to the system",
    ],
    [models([decide(1), { rule: "Improve", clause: [] }]), "belongs to the system"],
    [counting({ 2: "(= x 1)" }, [-2]), undefined],
    [counting({ 2: "(= x 5)" }, [-2]), "makes $C$ false"],
    [counting({ 2: "(= x 1)" }, [2]), "just what is counted"],
    [counting({ 2: "(< x 1)" }, [2]), "just what is counted"],
    [counting({ 2: "(< x 1)", 3: "(> x 2)" }, [2, 3]), "just what is counted"],
    [optimum("(> x 2)"), undefined],
    [optimum("(>= x 3)"), undefined],
    [optimum("(>= x 2)"), undefined],
    [optimum("(<= x 2)", [-2]), undefined],
    [optimum("(> x 3)"), "has $t = v$"],
    [optimum("(>= x 4)"), "approach"],
    [optimum("(>= x 3)", [2], "Int"), "approach"],
    [optimum("(< x 2)"), "for the objective"],
    [optimum("(> y 2)"), "for the objective"],
    [optimum("(> x 2)", []), "without limit"],
  ])("%# is judged by its condition", (document, condition) => {
    const schema = open(document).illegal?.refusal.schema;
    if (condition) expect(schema).toContain(condition);
    else expect(schema).toBeUndefined();
  });

  it("cannot define the objective as if it were fresh", () => {
    const document = {
      ...optimum(""),
      system: "extended",
      declarations: [
        "(declare-const a (Array Int Int))",
        "(declare-const b (Array Int Int))",
        "(declare-const x Int)",
      ],
      atoms: { 1: "(= a b)", 2: "(= (select a x) (select b x))" },
      clauses: [[-1]],
      steps: [{ rule: "ExtendedLearn", clause: [1, -2] }],
    };
    expect(open({ ...document, goal: undefined }).illegal).toBeUndefined();
    expect(open(document).illegal).toMatchObject({ number: 1, rule: "ExtendedLearn" });
  });

  it("is refused with false evidence", () => {
    const isTaken = (document, x, change) => {
      const { problem, line } = open(document).derivation;
      const model = new Map([["x", { rows: [{ args: [], value: x }] }]]);
      const direction = change && new Map([[problem.goal.term.id, change]]);
      return !apply(line.stateAt(1), { ...document.steps[1], witness: { model, direction } }).refusal;
    };
    expect(isTaken(optimum("(> x 2)"), "2")).toBe(true);
    expect(isTaken(optimum("(> x 2)"), "1")).toBe(false);
    expect(isTaken(optimum("(> x 3)"), "3")).toBe(false);
    expect(isTaken(optimum("(>= x 3)"), "1", "2")).toBe(true);
    expect(isTaken(optimum("(>= x 4)"), "1", "3")).toBe(false);
    expect(isTaken(optimum("(>= x 3)", [2], "Int"), "1", "2")).toBe(false);
    expect(isTaken(optimum("(> (* 2 x) (+ x 2))", [2], "Int"), "5/2")).toBe(false);
    expect(isTaken(optimum("(> x 2)", []), "1", "1")).toBe(false);
    expect(isTaken(optimum("(> x 2)", []), "1", "-1")).toBe(false);
  });
});

describe("fail after such a step", () => {
  const [all, best] = [run("p ∨ q", "models"), run("maximize x\nx ≤ 1 ∨ x ≤ 2", "optimum")];

  it("is not called unsatisfiable by any export", () => {
    for (const [derivation, verdict] of [
      [all, "No more models: 3 in all"],
      [best, "Optimum proved: 2"],
    ]) {
      const written = (subject, format) => [...exported(derivation, { subject, format }).lines].join("\n");
      for (const text of [
        [...textLines(derivation)].join("\n"),
        written("derivation", "latex"),
        written("derivation", "markdown"),
      ]) {
        expect(text).toContain(verdict);
        expect(text).not.toMatch(/unsat/i);
      }
      expect(written("proof", "markdown")).toMatch(/blocking clause|bound/);
      expect(exported(derivation, { subject: "proof", format: "drat" }).refusal).toContain("is satisfiable");
    }
  });

  it("earns nothing as homework", async () => {
    const posed = pursue(assignmentOf(all));
    expect(posed.line.length).toBe(0);
    const { legal, finished, fault } = await grade(posed, writeDocument(all), async (task) => pursue(task));
    expect([legal, finished]).toEqual([false, false]);
    expect(fault).toContain("has no rule Block");
    const late = pose(all, { kind: "finish", hints: true });
    expect(late.line.calculus.definition.rules).not.toContain("Block");
    expect(late.exercise.from).toBe(all.line.steps.findIndex(({ rule }) => rule === "Block"));
  });

  it("is sat in the API, which says what was found", () => {
    const text = "maximize x\nx ≤ 5/2";
    const done = api.readLink(
      api.writeLink(api.runStrategy(api.readProblem(text, { goal: "optimum" }))),
    ).derivation;
    expect(done.status()).toBe("sat");
    expect(done.found).toEqual({ models: 1, isComplete: true, best: { kind: "attained", value: "5/2" } });
    expect(api.runStrategy(api.readProblem("p ∨ q", { goal: "models" })).found).toEqual({
      models: 3,
      isComplete: true,
    });
    expect(api.readProblem(text).warnings.at(-1).message).toContain("objectives are ignored");
    expect(() => api.readProblem("p", { goal: "optimum" })).toThrow("single objective");
  });
});
