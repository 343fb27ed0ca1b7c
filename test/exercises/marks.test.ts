import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { startDerivation } from "../../src/derivation/derivation.ts";
import { takesSteps } from "../../src/derivation/exercise.ts";
import { runOn } from "../../src/derivation/run-on.ts";
import { bare, writeDocument } from "../../src/derivation/write-document.ts";
import { generate, LEVELS, PRACTICE_KINDS } from "../../src/exercises/generate/generate.ts";
import { roleOf, rulesWith } from "../../src/exercises/judging/roles.ts";
import { situationOf } from "../../src/exercises/situation.ts";
import { checksLeft, formOf, isDone, solutionOf } from "../../src/exercises/tutor.ts";
import { assignmentOf, grade } from "../../src/homework/grade.ts";
import { previewOf } from "../../src/homework/preview.ts";
import { readExercise } from "../../src/homework/read-submission.ts";
import { TEACHING, TUNED_SETTINGS } from "../../src/search/settings.ts";
import { solve } from "../../src/search/solve.ts";
import { answered, decide, unit } from "../support/build.ts";
import { answering, posing, after as stateAfter, stepping, taking } from "./posing.ts";

const SEEDS = Array.from({ length: Number(process.env.MARKS_SEEDS ?? 1) }, (_, i) => i + 1);
const cache = new Map();
function drawn(kind, system?) {
  const key = `${kind} ${system}`;
  if (!cache.has(key))
    cache.set(
      key,
      LEVELS.flatMap((level) => SEEDS.map((seed) => generate(kind, level, seed, system))),
    );
  return cache.get(key);
}
const changed = (posed, more) => ({ ...posed, exercise: { ...posed.exercise, ...more } });
const copy = (posed) => ({ ...posed, line: posed.line.fork(posed.line.length) });

function graded(posed, { steps = [], answer = undefined }) {
  const document = JSON.parse(writeDocument(changed(posed, { answer })));
  const text = JSON.stringify({ ...document, steps: [...document.steps, ...steps.map(bare)] });
  return grade(answered(assignmentOf(posed)), text, async (task) => answered(task));
}

const handedIn = (posed, work) =>
  grade(answered(assignmentOf(posed)), writeDocument(work), async (task) => answered(task));

const FULL = { legal: true, finished: true, share: 1, fault: "", mistakes: [] };

/** The hints' steps, with a seeded choice of decision and of unit clause where a seed is given. */
function worked(posed, seed = 0) {
  let work = copy(posed);
  for (let turn = seed; ; turn = (turn * 31 + 7) % 1009) {
    const solution = answered(solutionOf(work));
    expect(work.position).toBeLessThan(120);
    if (!("step" in solution)) return changed(work, { answer: solution.answer });
    const { state, classified } = situationOf(work);
    const open = (members) =>
      members.flatMap(({ clause }) =>
        clause.filter((it) => state.trail.isUndefined(it)).map((literal) => ({ literal, clause })),
      );
    const { rule } = solution.step;
    const options = {
      decision: open(state.clauses.members()).map(({ literal }) => ({ rule, literal })),
      unit: open(classified.unit).map((it) => ({ rule, ...it })),
    }[roleOf(state, solution.step)];
    const step = seed && options?.length ? options[turn % options.length] : solution.step;
    work = taking(work, stepping(work, step).step);
  }
}

const SYSTEMS = [undefined, "conflict-clause", "skip-resolve"];

describe("honest work gets full marks", () => {
  test.each(PRACTICE_KINDS)("%s", async (kind) => {
    for (const posed of drawn(kind))
      for (const follow of ["strategy", "exact"]) {
        const task = changed(posed, { follow });
        expect(await handedIn(task, worked(task))).toMatchObject(FULL);
      }
  });

  test.each(SYSTEMS)("with any tie-break, in %s", async (system) => {
    for (const posed of drawn("finish", system))
      for (const seed of [1, 2, 3]) expect(await handedIn(posed, worked(posed, seed))).toMatchObject(FULL);
  });

  const SETTINGS = [
    TUNED_SETTINGS,
    { scheme: "last-uip", learn: "before", phase: "false" },
    { scheme: "decisions", afterLearning: "restart", falseClause: "last" },
    { levelZero: "drop", minimise: "yes", beforeFail: "to-empty", order: "vsids" },
  ];
  test.each(SYSTEMS)("as the strategy's own run under other settings, in %s", async (system) => {
    for (const posed of drawn("finish", system))
      for (const settings of SETTINGS) {
        const start = startDerivation({ ...posed, settings: { ...TEACHING, ...settings } });
        const task = posing(start, "finish", { follow: "exact" });
        expect(await handedIn(task, runOn(copy(task)))).toMatchObject(FULL);
      }
  });
});

describe("short cuts earn nothing", () => {
  const NOTHING = { finished: false, share: 0 };

  test.each(SYSTEMS)("Learn ⊥, and guessing a model, in %s", async (system) => {
    let tried = 0;
    for (const posed of [...drawn("finish", system), generate("finish", 2, 7, system)]) {
      const { state, problem } = situationOf(posed);
      const { verdict, witness } = solve(problem, { clauses: problem.clauses });
      const fail =
        posed.system === "conflict-clause"
          ? [{ rule: "Conflict", clause: [] }, { rule: "Fail" }]
          : [{ rule: "Fail", clause: [] }];
      if (verdict === "unsat" && !rulesWith(state, "learn").includes("Learn")) continue;
      const steps =
        verdict === "sat" ? witness.literals.map(decide) : [{ rule: "Learn", clause: [] }, ...fail];
      const result = await graded(posed, { steps });
      expect(result).toMatchObject({
        ...NOTHING,
        legal: true,
        fault: expect.stringMatching(/^step \d+ .* leaves/),
      });
      expect(await graded(changed(posed, { follow: undefined }), { steps })).toMatchObject(FULL);
      tried++;
    }
    expect(tried).toBeGreaterThan(0);
  });

  test.each(PRACTICE_KINDS.filter((kind) => !takesSteps(kind)))(
    "answers that take no thought: %s",
    async (kind) => {
      for (const posed of [
        ...drawn(kind),
        generate(kind, 1, 3, "conflict-clause"),
        generate(kind, 2, 3, "skip-resolve"),
      ]) {
        const [input] = formOf(posed).inputs;
        const { state, classified } = situationOf(posed);
        const clauses = [
          [],
          classified.conflicting[0]?.clause ?? [],
          state.trail.literals().map((it) => -it),
        ];
        const values = {
          literals: () => [[], input.choices],
          rules: () => [[], input.choices],
          partition: () => [[], [[...input.labels.keys()]]],
          step: () => [undefined],
          clause: () => clauses,
          clauses: () => [[], ...clauses.map((clause) => [clause])],
          text: () => ["", "false", "z\n~z", "z | ~z", posed.source.text],
        }[input.type]();
        for (const value of values) {
          const answer = { [input.name]: value, ...(kind === "learn" && { level: 0, decision: false }) };
          expect(await graded(posed, { answer }), JSON.stringify([posed.exercise, answer])).toMatchObject(
            NOTHING,
          );
        }
      }
    },
  );

  const CLAUSES = [
    [-1, 2],
    [-1, -2],
    [1, 3],
    [1, -3],
    [4, 5],
  ];
  const task = posing(stateAfter(CLAUSES, []), "finish", { follow: "strategy" });
  const honest = runOn(copy(task)).line.steps;
  const shareOf = async (steps, posed = task) => (await graded(posed, { steps })).share;

  test("each right step earns, and a short cut after them adds nothing", async () => {
    for (let length = 0; length < honest.length; length++) {
      const steps = honest.slice(0, length);
      expect(await shareOf(steps)).toBeCloseTo(length / honest.length);
      const cut = [
        ...steps,
        { rule: "Learn", clause: [] },
        { rule: "Restart" },
        { rule: "Fail", clause: [] },
      ];
      expect(await shareOf(cut)).toBeLessThanOrEqual(length / honest.length);
    }
  });

  test("a unit that no analysis gives, and all that it forces", async () => {
    const steps = [
      { rule: "Learn", clause: [-1] },
      { rule: "UnitPropagate", literal: -1, clause: [-1] },
      { rule: "UnitPropagate", literal: 3, clause: [1, 3] },
      { rule: "Fail", clause: [1, -3] },
    ];
    expect(await graded(task, { steps })).toMatchObject({
      ...NOTHING,
      legal: true,
      mistakes: [{ name: "no-analysis", step: 1 }],
    });
  });

  test("padding, even where the strategy may restart", async () => {
    const restarting = { ...task, settings: { ...TEACHING, restarts: "luby" } };
    const loops = [
      [...honest.slice(0, 2), { rule: "Restart" }],
      [decide(4), { rule: "Restart" }],
      [
        { rule: "Learn", clause: [4, 5, 1] },
        { rule: "Forget", clause: [4, 5, 1] },
      ],
    ];
    for (const posed of [task, restarting])
      for (const loop of loops) expect(await shareOf([...loop, ...loop, ...loop], posed)).toBe(0);
  });

  test("after a detour the rest earns, and the page does not call it solved", async () => {
    const steps = [{ rule: "Restart" }, ...honest];
    expect(await shareOf(steps)).toBeCloseTo(honest.length / steps.length);
    const work = { ...stateAfter(CLAUSES, steps), exercise: task.exercise };
    expect([answered(isDone(work)), answered(isDone(changed(work, { follow: "rules" })))]).toEqual([
      false,
      true,
    ]);
  });

  test("another tie-break leaves only the exact order", async () => {
    const steps = runOn(stateAfter(CLAUSES, [decide(-1)])).line.steps;
    expect(await graded(task, { steps })).toMatchObject(FULL);
    expect((await graded(changed(task, { follow: "exact" }), { steps })).fault).toMatch(
      /^step 1 \(Decide\) leaves/,
    );
  });

  test("one step of a rule must be the strategy's", async () => {
    const one = posing(stateAfter(CLAUSES, honest.slice(0, 3)), "step", {
      rule: "Learn",
      follow: "strategy",
    });
    expect(await graded(one, { steps: [honest[3]] })).toMatchObject(FULL);
    for (const clause of [[], [4, 5]])
      expect(await graded(one, { steps: [{ rule: "Learn", clause }] })).toMatchObject(NOTHING);
  });

  test("a resolvent earns only if a refutation uses it", async () => {
    const refute = posing(stateAfter([...CLAUSES, [-4, 6]], [], { system: "resolution" }), "refute");
    const steps = [2, 3, 1].map((literal) => ({ rule: "Eliminate", literal }));
    expect(await graded(changed(refute, { follow: "strategy" }), { steps })).toMatchObject({
      ...NOTHING,
      legal: true,
    });
    const resolve = (literal, first, second, clause) => ({
      rule: "Resolve",
      literal,
      premises: [first, second],
      clause,
    });
    expect(await shareOf([resolve(4, [4, 5], [-4, 6], [5, 6])], refute)).toBe(0);
    expect(await shareOf([resolve(2, [-1, 2], [-1, -2], [-1])], refute)).toBeGreaterThan(0.2);
  });
});

test("part of an answer earns part of the marks", async () => {
  const partly = async (kind, spoil) => {
    const posed = generate(kind, 3, 1);
    return (await graded(posed, { answer: spoil(answered(solutionOf(posed)).answer) })).share;
  };
  const lessOne = (name) => (answer) => ({ [name]: answer[name].slice(0, -1) });
  expect(await partly("learn", (answer) => ({ ...answer, decision: true }))).toBe(0.75);
  for (const [kind, name] of [
    ["uips", "literals"],
    ["cycle", "literals"],
    ["explain", "literals"],
    ["resolvents", "resolvents"],
  ]) {
    const share = await partly(kind, lessOne(name));
    expect(share > 0.4 && share < 1, `${kind} ${share}`).toBe(true);
  }
});

test("with hints off, no refusal or preview tells the answer", () => {
  for (const kind of PRACTICE_KINDS.filter((it) => !takesSteps(it) && it !== "encode")) {
    const posed = changed(generate(kind, 2, 1), { hints: false });
    const { verdict, words, counterModel } = answering(posed, {});
    expect([verdict, words, counterModel]).toEqual([
      "wrong",
      "That is not the answer. With hints off, no reason is given.",
      undefined,
    ]);
    expect(previewOf(posed.exercise, { legal: true, finished: true, steps: 0 })).toBe(
      previewOf(posed.exercise, { legal: false, finished: false, steps: 0 }),
    );
    expect([0, 2].map((refusals) => checksLeft({ ...posed.exercise, answer: { refusals } }))).toEqual([2, 0]);
  }
  const posed = posing(stateAfter([[1, 2]], []), "finish", { hints: false });
  expect(stepping(posed, unit(1, 2)).words).toMatch(/^That does not fit/);
});

test("a stored exercise keeps what it is to follow, and its checks", () => {
  const text = readFileSync("test/frozen/v1.1/exercise-follow.json", "utf8");
  const { exercise } = answered(readExercise(text));
  expect([exercise.follow, checksLeft(exercise)]).toEqual(["exact", 1]);
});
