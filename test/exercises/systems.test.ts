import { describe, expect, test } from "vitest";
import { generate, LEVELS, PRACTICE_KINDS } from "../../src/exercises/generate/generate.ts";
import { KIND_NAMES } from "../../src/exercises/registry.ts";
import { formOf, hintsFor, isDone, objectionToExercise, solutionOf } from "../../src/exercises/tutor.ts";
import { solve } from "../../src/search/solve.ts";
import { SYSTEMS } from "../../src/systems/listing.ts";
import { answered } from "../support/build.ts";
import { cases, forSeeds } from "../support/random.ts";
import { answering, atConflict, checkLength, checkSolution, posing, stepping, taking } from "./posing.ts";

/** Follows the hints to the end, and returns each state on the way. */
function follow(start) {
  const path = [start];
  for (;;) {
    const posed = path.at(-1);
    for (const hint of answered(hintsFor(posed))) checkLength(hint);
    const { step, answer } = answered(solutionOf(posed));
    const feedback = step ? stepping(posed, step) : answering(posed, answer);
    expect(feedback.verdict, feedback.words).toBe("correct");
    if (!step) return path;
    expect(path.length).toBeLessThan(80);
    path.push(taking(posed, feedback.step));
  }
}

const stateOf = ({ line, position }) => line.stateAt(position);

describe.each(["conflict-clause", "skip-resolve"])("in %s", (system) => {
  test.each(PRACTICE_KINDS)("generated %s can be solved", (kind) => {
    forSeeds(6, (_, seed) => follow(generate(kind, LEVELS[seed % 3], seed, system)));
  });

  test("practice comes in the system where it can", () => {
    const moved = (kind, level) => generate(kind, level, 1, system).system === system;
    expect(["finish", "uips", "learn", "resolvents"].map((kind) => moved(kind, 2))).not.toContain(false);
    expect([moved("finish", 1), moved("spot", 2), moved("refute", 1)]).not.toContain(true);
    expect(moved("finish", 3)).toBe(system === "conflict-clause");
  });

  test("a derivation is finished with the right verdict, and each state on the way suits other tasks", () => {
    forSeeds(cases(20), (_, seed) => {
      const path = follow(generate("finish", seed % 4 ? 2 : 3, seed, system));
      expect(!!stateOf(path.at(-1)).failedOn).toBe(solve(path[0].problem).verdict === "unsat");
      for (const [index, at] of path.slice(0, -1).entries()) {
        const { rule } = path[index + 1].line.steps[at.position];
        expect(objectionToExercise(posing(at, "step", { rule }))).toBeUndefined();
        const rules = posing(at, "rules");
        const right = answered(solutionOf(rules)).answer.rules;
        for (const each of formOf(rules).inputs[0].choices) {
          if (each === rule) expect(right).toContain(rule);
          const changed = right.includes(each) ? right.filter((it) => it !== each) : [...right, each];
          expect(answering(rules, { rules: changed }).verdict).toBe("wrong");
        }
        for (const kind of ["uips", "learn", "resolvents"])
          if (!objectionToExercise(posing(at, kind))) checkSolution(posing(at, kind));
      }
    });
  });

  test("any step gets a reply, and the hints go on from a legal one", () => {
    forSeeds(cases(20), (random, seed) => {
      let posed = generate("finish", 2, seed, system);
      for (let i = 0; i < 60; i++) {
        const clause = random.pick(posed.problem.clauses);
        const rule = random.pick(SYSTEMS[system].rules);
        const { fields } = stateOf(posed).calculus.definition.family.table[rule];
        const all = { literal: random.pick(clause), clause, level: 0 };
        const named = Object.entries(all).filter(([name]) => fields[name]);
        const { verdict, step } = stepping(posed, { rule, ...Object.fromEntries(named) });
        expect(!step).toBe(verdict === "wrong");
        if (!step) continue;
        posed = taking(posed, step);
        for (const hint of answered(hintsFor(posed))) checkLength(hint);
        const next = answered(solutionOf(posed)).step;
        if (next) expect(stepping(posed, next).verdict).not.toBe("wrong");
      }
    });
  });

  test("what does not suit is refused", () => {
    const at = atConflict({ system });
    expect(objectionToExercise(posing(at, "spot"))).toMatch(/Abstract DPLL/);
    expect(objectionToExercise(posing(at, "refute"))).toMatch(/system of resolution/);
  });
});

test("explaining past the first UIP is named", () => {
  let posed = posing(atConflict({ system: "conflict-clause" }), "finish");
  for (let i = 0; i < 3; i++) posed = taking(posed, answered(solutionOf(posed)).step);
  expect(stepping(posed, { rule: "Explain", literal: 4, clause: [-3, 4] })).toMatchObject({
    verdict: "legal",
    mistake: "past-first-uip",
  });
  expect(answered(isDone(posed))).toBe(false);
});

test.each(KIND_NAMES.filter((kind) => !["refute", "encode"].includes(kind)))(
  "resolution refuses %s",
  (kind) => {
    expect(objectionToExercise(posing(generate("refute", 1, 0), kind))).toMatch(/about a trail/);
  },
);
