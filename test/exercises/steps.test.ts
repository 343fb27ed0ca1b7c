import assert from "node:assert/strict";
import { expect, test } from "vitest";
import { openExample } from "../../src/course/gallery/example.ts";
import { GALLERY } from "../../src/course/gallery/gallery.ts";
import { type Derivation, startDerivation } from "../../src/derivation/derivation.ts";
import type { Posed } from "../../src/derivation/exercise.ts";
import { runOn } from "../../src/derivation/run-on.ts";
import { hintsFor, isDone, objectionToExercise, solutionOf } from "../../src/exercises/tutor.ts";
import type { RuleName, Step } from "../../src/kernel/step.ts";
import { TEACHING } from "../../src/search/settings.ts";
import { solve } from "../../src/search/solve.ts";
import { objectionTo, STRATEGY_NAMES } from "../../src/search/strategies.ts";
import { RULE_NAMES } from "../../src/systems/abstract-dpll/rules/index.ts";
import { theoryOf } from "../../src/theories/registry.ts";
import { arithmeticScript, LOGICS } from "../support/arithmetic-scripts.ts";
import { answered, decide, forget, jump, learn, problemFrom, theoryUnit, unit } from "../support/build.ts";
import { checkWitness } from "../support/checks.ts";
import { eufScript, randomSettings, threeSat, untidyClauses } from "../support/generators.ts";
import { cases, forSeeds, Random } from "../support/random.ts";
import { smallPropositional } from "../support/small-problems.ts";
import {
  after,
  answering,
  atConflict,
  checkLength,
  posing,
  stepping,
  suits,
  taking,
  WALKED_SYSTEMS,
  wander,
} from "./posing.ts";

function anyProblem(random: Random) {
  const kind = random.below(5);
  if (kind < 2) return kind ? threeSat(random, random.between(5, 12)) : smallPropositional(random).problem;
  if (kind === 2) return problemFrom(arithmeticScript(random, random.pick(LOGICS)));
  const problem = problemFrom(
    eufScript(random, { constants: 3, atoms: 8, clauses: 0, boolArguments: random.chance(0.2) }),
  );
  return { ...problem, clauses: untidyClauses(random, problem.atomCount, random.between(4, 20)) };
}

function anyStart(random: Random) {
  const problem = anyProblem(random);
  const strategy = random.pick(STRATEGY_NAMES.filter((name) => !objectionTo(name, theoryOf(problem))));
  return startDerivation({ problem, strategy, settings: randomSettings(random, problem.atomCount) });
}

function checkRun(start: Derivation) {
  const run = runOn(start, 80);
  for (const [position, step] of run.line.steps.entries()) {
    const feedback = stepping({ ...run, position, exercise: { kind: "finish", from: 0, hints: true } }, step);
    assert.equal(
      feedback.verdict,
      "correct",
      `${run.strategy}, step ${position + 1}, ${step.rule}: ${feedback.words}`,
    );
    assert.equal(feedback.step?.rule, step.rule);
  }
}

test("every step of the engine is correct, under any strategy and settings", () => {
  forSeeds(cases(35, 5), (random) => checkRun(anyStart(random)));
  // In these runs simplex misses a consequence that it finds when it is resumed.
  for (const seed of [318, 6438]) checkRun(anyStart(new Random(seed)));
});

/** Takes the tutor's steps to the end, and gives the verdicts on them. */
function followTutor(start: Posed) {
  const verdicts = new Set<string>();
  for (let posed = start; posed.position < start.position + 1500; ) {
    const solution = answered(solutionOf(posed));
    if ("answer" in solution) {
      assert(answered(isDone({ ...posed, exercise: { ...posed.exercise, answer: solution.answer } })));
      assert.equal(solution.answer.model ? "sat" : "unsat", solve(posed.problem).verdict);
      return [...verdicts];
    }
    assert(!answered(isDone({ ...posed, exercise: { ...posed.exercise, answer: { model: true } } })));
    if (posed.position % 3 === 0) for (const hint of answered(hintsFor(posed))) checkLength(hint);
    const { verdict, words } = stepping(posed, solution.step);
    verdicts.add(verdict === "correct" ? verdict : `${verdict}: ${words}`);
    posed = taking(posed, solution.step);
  }
  return assert.fail("the tutor does not come to an end");
}

test("the tutor's steps are correct and finish the derivation", () => {
  forSeeds(cases(10, 5), (random) => {
    // Blocking whole models would take exponentially many steps.
    const start = anyStart(random);
    const posed = posing({ ...start, settings: { ...start.settings, blocking: "explanation" } }, "finish");
    expect(followTutor(posed).filter((it) => it !== "correct")).toEqual([]);
  });
});

test("they finish the examples that split or combine theories", () => {
  const examples = GALLERY.map((example) => answered(openExample(example))).filter(
    (it) => it.system === "extended",
  );
  const short = examples.filter((it) => runOn({ ...it, line: it.line.fork(0) }, 30).position < 30);
  expect(short.length).toBeGreaterThan(3);
  for (const example of short) expect(followTutor(posing(example, "finish"))).toEqual(["correct"]);
});

test("they finish whatever a person has begun", () => {
  forSeeds(cases(20, 5), (random) => {
    const { derivation } = wander(
      random,
      smallPropositional(random),
      random.pick(WALKED_SYSTEMS),
      random.below(12),
    );
    const posed = posing(derivation, "finish");
    if (suits(posed)) expect(followTutor(posed).join()).not.toContain("wrong");
  });
});

const DISPENSABLE: RuleName[][] = [
  ["UnitPropagate"],
  ["Decide"],
  ["Backjump"],
  ["TheoryPropagate", "Restart"],
  ["Learn", "ExtendedLearn"],
];

test.each(DISPENSABLE)("they keep to the allowed rules: without %s", (...banned) => {
  const rules = RULE_NAMES.filter((rule) => !banned.includes(rule));
  forSeeds(3, (random) => {
    const posed = posing(startDerivation({ problem: anyProblem(random) }), "finish", { rules });
    // A model may need a guess, but a refutation never does.
    if (banned.includes("Decide") && solve(posed.problem).verdict === "sat") return;
    expect(followTutor(posed).join()).not.toContain("wrong");
  });
});

const jumped = () =>
  taking(
    posing(atConflict(), "finish"),
    stepping(posing(atConflict(), "finish"), jump(1, -4, -2)).step as Step,
  );
const CHAIN = "a = b\nb = c\na = c ∨ p";

test.each<[string, () => Derivation, Step]>([
  [
    "C1 is unit",
    () =>
      after(
        [
          [-1, 2],
          [3, 4],
        ],
        [decide(1)],
      ),
    decide(3),
  ],
  ["C5 is false", atConflict, decide(7)],
  ["first learns the backjump clause", jumped, unit(-3, 4)],
  ["does not restart", atConflict, { rule: "Restart" }],
  ["jumps first", atConflict, learn(-2, -4)],
  ["before it jumps", () => atConflict({ settings: { ...TEACHING, learn: "before" } }), jump(1, -4, -2)],
  ["gives another clause", atConflict, jump(1, -4, -1)],
  ["forgets no clause", () => after([[1], [1, 2]], []), forget(1, 2)],
  [
    "1 is pure",
    () =>
      after(
        [
          [1, 2],
          [1, -2],
        ],
        [],
        { strategy: "dpll" },
      ),
    decide(2),
  ],
  ["was a model already", () => after([[1, 2]], [decide(1)]), decide(2)],
  ["a = c follows from M", () => after(CHAIN, [unit(1), unit(2)]), decide(4)],
  ["first learns a lemma", () => after(`${CHAIN} ∨ q`, [unit(1), unit(2), decide(-3)]), decide(4)],
  [
    "restarts after each",
    () => after(CHAIN, [unit(1), unit(2), decide(-3), learn(-1, -2, 3)], { strategy: "incremental" }),
    jump(0, 3, -1, -2),
  ],
])("a legal step off the strategy is taken, with the reason: %s", (words, derivation, step) => {
  expect(stepping(posing(derivation(), "finish"), step)).toMatchObject({
    verdict: "legal",
    words: expect.stringContaining(words),
    step: { rule: step.rule },
  });
});

test("any unit clause and any decision is correct", () => {
  const posed = posing(after([[1], [-2], [3, 4, 5]], []), "finish");
  for (const step of [unit(1), unit(-2)]) expect(stepping(posed, step).verdict).toBe("correct");
  const quiet = taking(taking(posed, unit(-2)), unit(1));
  for (const literal of [3, -3, 4, -4, 5, -5])
    expect(stepping(quiet, decide(literal)).verdict).toBe("correct");
});

test("an illegal step gets its condition and a counter-model, and a forbidden one is not called illegal", () => {
  const posed = posing(atConflict(), "finish");
  const { step, words, counterModel } = stepping(posed, jump(0, -4));
  expect([step, words]).toEqual([
    undefined,
    "Backjump needs a clause that follows from N, but ¬4 does not follow.",
  ]);
  checkWitness(posed.problem, counterModel?.witness ?? expect.unreachable(), [...posed.problem.clauses, [4]]);

  const forbidden = stepping(posing(atConflict(), "finish", { rules: ["Backjump", "Fail"] }), decide(7));
  expect([forbidden.verdict, forbidden.step]).toEqual(["wrong", undefined]);
  expect(forbidden.words).toBe("Decide is not allowed in this exercise. You may use Fail and Backjump.");
});

test("T-Propagate of a bare literal finds its explanation, or a counter-model", () => {
  const posed = posing(after(CHAIN, [unit(1), unit(2)]), "finish");
  expect(stepping(posed, theoryUnit(3))).toMatchObject({ verdict: "correct", step: { clause: [-1, -2, 3] } });
  checkWitness(posed.problem, stepping(posed, theoryUnit(-3)).counterModel?.witness ?? expect.unreachable(), [
    [1],
    [2],
    [3],
  ]);
  for (const step of [theoryUnit(99), theoryUnit(3, 99), learn(99), jump(0, 99), unit(99), decide(-99)])
    expect(stepping(posed, step).verdict).toBe("wrong");
  expect(answering(posed, { model: true }).words).toContain("C3 has no true literal");
});

test("an exercise of one step takes only its rule", () => {
  const posed = posing(atConflict(), "step", { rule: "Backjump" });
  expect(stepping(posed, decide(7))).toMatchObject({ verdict: "legal" });
  expect(stepping(posed, decide(7)).step).toBeUndefined();
  expect(answered(solutionOf(posed))).toMatchObject({ step: { rule: "Backjump", level: 1 } });
  const done = taking(posed, stepping(posed, jump(2, -4, -2)).step as Step);
  expect([posed, done, { ...done, position: posed.position }].map((it) => answered(isDone(it)))).toEqual([
    false,
    true,
    false,
  ]);
  expect(objectionToExercise(posing(atConflict(), "step", { rule: "Fail" }))).toContain("Fail has nothing");
});
