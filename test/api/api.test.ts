import { describe, expect, test, vi } from "vitest";
import {
  applyStep,
  BackjumpError,
  readDocument,
  readLink,
  readProblem,
  runStrategy,
  solve,
  writeDocument,
  writeLink,
} from "../../src/api/index.ts";
import { StepHistory } from "../../src/derivation/step-history.ts";
import { pigeonhole } from "../cli/command.ts";
import { times } from "../support/random.ts";

const JUMP = "¬1∨2, ¬3∨4, ¬5∨¬6, 6∨¬5∨¬2";
const INTEGERS = `(declare-const x Int) (declare-fun f (Int) Int)
  (assert (<= 1 x 2)) (assert (distinct (f x) (f 1))) (assert (distinct (f x) (f 2)))`;
const ARRAYS = `(declare-sort U 0) (declare-const A (Array U U)) (declare-const B (Array U U)) (declare-const i U)
  (assert (distinct A B)) (assert (= (select A i) (select B i)))`;
const PARITY =
  "(declare-const x Int) (declare-const y Int) (assert (= (+ (* 2 x) (* 3 y)) 7)) (assert (> x 2))";

const decide = (literal) => ({ rule: "Decide", literal });
const withSteps = (start, steps) =>
  steps.reduce((derivation, step) => applyStep(derivation, step).derivation, start);

function thrownBy(work) {
  try {
    work();
  } catch (error) {
    expect(error).toBeInstanceOf(BackjumpError);
    return error;
  }
  expect.unreachable();
}

describe("steps", () => {
  test("the sources' backjump", () => {
    const conflict = runStrategy(readProblem(JUMP), { maxSteps: 6 });
    expect(conflict.trail.map(({ literal }) => literal)).toEqual([1, 2, 3, 4, 5, -6]);
    const jump = { rule: "Backjump", literal: -5, clause: [-1, -5], level: 1 };
    const { derivation } = applyStep(conflict, jump);
    expect(derivation.trail.at(-1)).toEqual({ literal: -5, level: 1, rule: "Backjump" });
    expect(derivation.steps[6]).toEqual({ ...jump, conflict: [6, -5, -2] });
    expect(applyStep(conflict, { ...jump, level: 0 })).toStrictEqual({
      refusal: { step: 7, rule: "Backjump", condition: "M ⊨ ¬C′", detail: "¬1 is undefined, not false" },
    });
  });

  test("a clause that does not follow gets a counter-model", () => {
    const start = readProblem("f(a) = b, p ∨ a = b");
    const { refusal } = applyStep(start, { rule: "Learn", clause: [start.literalOf("b = a")] });
    expect(refusal.counterModel.literals.map(start.textOf)).toEqual(["f(a) = b", "p", "a ≠ b"]);
    const { a, b, f } = Object.fromEntries(refusal.counterModel.symbols.map((it) => [it.name, it]));
    expect(a.value).not.toBe(b.value);
    expect(f.table).toEqual([{ args: [a.value], value: b.value }]);
  });

  test("M ⊨ N is not sat before the theory agrees", () => {
    const model = withSteps(readProblem("a = b, f(a) ≠ f(b)"), [1, -2].map(decide));
    expect([model.status(), runStrategy(model).status()]).toEqual(["unfinished", "unsat"]);
  });

  test("a derivation shares nothing with its caller, or with what is derived from it", () => {
    const start = readProblem(JUMP);
    const clause = [-2, -5];
    const [learned, decided] = [withSteps(start, [{ rule: "Learn", clause }]), withSteps(start, [decide(1)])];
    clause.pop();
    expect(learned.clauses[4]).toEqual([-2, -5]);
    expect([start.steps, start.clauses.length, decided.steps]).toEqual([[], 4, [decide(1)]]);
    expect(() => learned.steps[0].clause.pop()).toThrow(TypeError);
  });

  test("a step copies no history, even where another was tried from the same state", () => {
    const [fork, append] = [
      vi.spyOn(StepHistory.prototype, "fork"),
      vi.spyOn(StepHistory.prototype, "append"),
    ];
    let derivation = readProblem(times(200, (i) => `${i + 1} ∨ 201`).join(", "));
    for (let atom = 1; atom <= 200; atom++) {
      applyStep(derivation, decide(-atom));
      derivation = applyStep(derivation, decide(atom)).derivation;
    }
    const counts = [derivation.length, fork.mock.calls.length, append.mock.calls.length];
    vi.restoreAllMocks();
    expect(counts).toEqual([200, 0, 400]);
  });
});

describe.each([
  ["integers with functions", INTEGERS, "unsat"],
  ["arrays", ARRAYS, "sat"],
  ["integers", PARITY, "sat"],
])("a problem that grows: %s", (_, text, verdict) => {
  test("a run leaves its start as it was, and can be repeated and read again", () => {
    const start = readProblem(text);
    const before = writeDocument(start);
    const end = runStrategy(start);
    expect([end.status(), solve(start).verdict]).toEqual([verdict, verdict]);
    const newest = Math.max(...end.clauses.flat().map(Math.abs));
    expect(end.textOf(newest)).toMatch(/[=≤≥<>]/);
    expect(thrownBy(() => start.textOf(newest)).message).toMatch(/no atom/);
    expect(writeDocument(start)).toBe(before);
    expect(writeDocument(runStrategy(start))).toBe(writeDocument(end));
    expect(readLink(writeLink(end)).derivation.status()).toBe(verdict);
  });

  test("a run can be taken one step at a time", () => {
    let derivation = readProblem(text);
    for (let length = 0; length < 200 && derivation.length === length; length++)
      derivation = runStrategy(derivation, { maxSteps: 1 });
    expect(readDocument(writeDocument(derivation)).derivation.status()).toBe(verdict);
  });
});

describe("documents and links", () => {
  const document = (fields) =>
    JSON.stringify({ format: "backjump", version: 1, system: "basic", clauses: [[1, 2, 3, 4]], ...fields });

  test("notes, branches and the exercise outlive a further step", () => {
    const kept = {
      note: "start",
      exercise: { kind: "finish", from: 1, hints: false },
      branches: [{ of: 0, from: 1, steps: [{ ...decide(-2), note: "other" }] }],
    };
    const steps = [{ ...decide(1), note: "first" }, decide(2)];
    const { derivation } = readDocument(document({ ...kept, steps, position: 1 }));
    expect(JSON.parse(writeDocument(derivation))).toMatchObject({ ...kept, steps, position: 1 });
    const longer = JSON.parse(writeDocument(withSteps(derivation, [decide(3)])));
    expect(longer).toMatchObject({ ...kept, steps: [...steps, decide(3)], position: 3 });
  });

  test("an illegal step gives a refusal and no derivation", () => {
    const branches = [{ from: 1, steps: [decide(-1)] }];
    expect(readDocument(document({ steps: [decide(1)], branches }))).toEqual({
      refusal: expect.objectContaining({ step: 2, branch: 1, rule: "Decide" }),
    });
  });

  test("the first decisions of a link written by hand are used once, over several runs", () => {
    const { derivation } = readLink(
      `https://example.org/#input=${encodeURIComponent(JUMP)}&decide=-3,5&step=1`,
    );
    const end = runStrategy(runStrategy(derivation, { maxSteps: 1 }));
    expect(end.trail.map(({ literal }) => literal)).toEqual([-3, 5, -6, -2, -1]);
  });

  test("a script's other checks are warned of, and can be chosen", () => {
    const script = "(declare-const p Bool) (assert p) (check-sat)\n(assert (not p)) (check-sat)";
    expect(readProblem(script).warnings).toMatchObject([
      { line: 2, message: expect.stringMatching(/^Only the first/) },
    ]);
    expect([0, 1].map((check) => solve(readProblem(script, { check })).verdict)).toEqual(["sat", "unsat"]);
  });
});

describe("errors", () => {
  const start = readProblem(JUMP);

  test.each([
    [() => readProblem("p,\nq ∨ (r"), 2, 5],
    [() => readProblem("a = b", { strategy: "dpll" }), 1, 1],
    [() => readDocument('{"format": "backjump",\n "version": 2}'), 2, 13],
    [() => readLink("#v1=AAAA"), 1, 1],
    [() => start.literalOf("1, 2"), 1, 1],
  ])("bad text has its place: %s", (work, line, column) => {
    expect(thrownBy(work)).toMatchObject({ kind: "input", line, column });
  });

  test.each([
    [() => readProblem(), "text is missing"],
    [() => readDocument({}), "text: expected a string"],
    [() => readLink(null), "link: expected a string"],
    [() => readProblem("p", "dpll"), "options: expected an object with only strategy or check"],
    [() => readProblem("p", { strategy: "toString" }), "options.strategy: expected one of dpll,"],
    [() => readProblem("p", { check: 1 }), "options.check: the text has 1 check"],
    [() => runStrategy(start, { steps: 1 }), "options.steps: expected an object with only maxSteps"],
    [() => runStrategy(start, { maxSteps: -1 }), "options.maxSteps: expected a whole number"],
    [() => solve(start, { timeout: Number.NaN }), "options.timeout: expected a positive number"],
    [() => solve(JUMP), "derivation: expected one that a function of this package returned"],
    [() => writeLink({ ...start }), "derivation: expected one"],
    [() => applyStep(start, { rule: "Guess" }), "step.rule: expected one of the rules"],
    [() => applyStep(start, { rule: "Decide" }), "step.literal is missing"],
    [() => applyStep(start, { rule: "Learn", clause: ["1"] }), "step.clause: expected a clause"],
    [() => applyStep(start, decide(-7)), "the problem has no atom 7"],
    [() => start.textOf("1"), "literal: expected a non-zero integer"],
  ])("a bad argument is named: %s", (work, message) => {
    expect(thrownBy(work)).toMatchObject({ kind: "argument", message: expect.stringContaining(message) });
  });

  test("a hopeless search ends at its limit, and the derivation stays good", () => {
    const hopeless = readProblem(pigeonhole(14));
    const limit = { timeout: 0.02 };
    expect(solve(hopeless, limit)).toEqual({ verdict: "unknown" });
    expect(thrownBy(() => applyStep(hopeless, { rule: "Learn", clause: [] }, limit)).kind).toBe("timeout");
    expect(runStrategy(hopeless, { maxSteps: 50 }).length).toBe(50);
  });

  test("a limit that is not reached changes no answer", () => {
    const learn = (clause, limit) => applyStep(start, { rule: "Learn", clause }, limit);
    expect(learn([-1, -5], { timeout: 600 }).derivation.length).toBe(1);
    expect(learn([1], { timeout: 600 })).toEqual(learn([1]));
  });
});

test("gives C and the learned clauses in the further systems, and checks the options that choose them", () => {
  const text = "p∨q, p∨¬q, ¬p∨q, ¬p∨¬q";
  const start = readProblem(text, { system: "skip-resolve" });
  expect([2, 3, 4].map((maxSteps) => runStrategy(start, { maxSteps }).conflict)).toEqual([
    undefined,
    [-1, -2],
    [-1],
  ]);
  const end = runStrategy(start);
  expect([end.conflict, end.learned, end.status()]).toEqual([[], [[-1]], "unsat"]);
  const premises = [
    [1, 2],
    [-1, 2],
  ];
  const { derivation } = applyStep(readProblem(text, { system: "resolution" }), {
    rule: "Resolve",
    literal: 1,
    premises,
    clause: [2],
  });
  expect([derivation.conflict, derivation.learned]).toEqual([undefined, [[2]]]);
  expect(() => readProblem(text, { system: "other" })).toThrow("options.system: expected one of");
  expect(() => readProblem(text, { settings: { learnWhat: "all" } })).toThrow("options.settings.learnWhat");
});
