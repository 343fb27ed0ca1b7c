import { describe, expect, test } from "vitest";
import { generate, LEVELS } from "../../src/exercises/generate/generate.ts";
import { objectionToExercise, solutionOf } from "../../src/exercises/tutor.ts";
import { answered, decide, unit } from "../support/build.ts";
import { cases, forSeeds } from "../support/random.ts";
import { answering, atConflict, checkSolution, posing, after as reached } from "./posing.ts";

const clausesIn = (text: string) => text.split(",").map((clause) => clause.trim().split(" ").map(Number));

const verdictOn = (posed, text: string) => {
  const { verdict, mistake } = answering(posed, { resolvents: clausesIn(text) });
  return [verdict, mistake].filter(Boolean).join(" ");
};

describe("the resolvents up to the first UIP", () => {
  const posed = posing(atConflict(), "resolvents");

  test.each([
    ["-5 -4 -2, -4 -2", "correct"],
    ["-6 -4, -2 -4", "correct"],
    ["-5 -6, -5 -4 -2, -4 -2", "correct"],
    ["-5 -4 -2", "legal"],
    ["-5 -4 -2, -4 -2, -3 -2", "legal past-first-uip"],
    ["-5 -4 -1", "wrong two-pivots"],
    ["-4 -2", "wrong two-pivots"],
    ["-5 -4 -2 -6", "wrong pivot-kept"],
    ["-5 -4, -4", "wrong lost-literal"],
    ["5 4 2", "wrong"],
    ["-5 -4 -2 7", "wrong"],
    ["-5 -4 -2, -4 -2, -3 -2, -3 -1, -3", "wrong"],
  ])("%s is %s", (text, expected) => expect(verdictOn(posed, text)).toBe(expected));

  test("accepts the solution of RWTH's sheet", () => {
    const clauses = clausesIn("1 -2, 3 -4 -1, 3 4, 2 -3 1, 1 -4");
    const steps = [decide(-1), unit(-2, 1), unit(-3, 2, 1), unit(4, 3)];
    expect(verdictOn(posing(reached(clauses, steps), "resolvents"), "1 3, 2 1, 1")).toBe("correct");
  });

  test("lets literals of level 0 stay, go, or be resolved away", () => {
    const steps = [unit(1), decide(2), unit(3, -1, -2)];
    const withUnit = posing(reached(clausesIn("1, -1 -2 3, -2 -3"), steps), "resolvents");
    for (const text of ["-1 -2", "-2", "-1 -2, -2"]) expect(verdictOn(withUnit, text)).toBe("correct");
  });

  test("is not set where the false clause is asserting already", () => {
    const start = reached(clausesIn("-1 -2"), [decide(1), decide(2)]);
    expect(objectionToExercise(posing(start, "resolvents"))).toMatch(/nothing to resolve/);
  });

  test("notices any literal that is dropped from a generated solution", () => {
    forSeeds(cases(20), (_, seed) => {
      const drawn = generate("resolvents", LEVELS[seed % 3], seed);
      checkSolution(drawn);
      const { resolvents } = answered(solutionOf(drawn)).answer;
      for (const [index, clause] of resolvents.entries()) {
        const changed = resolvents.with(index, clause.toSpliced(seed % clause.length, 1));
        expect(answering(drawn, { resolvents: changed }).verdict).not.toBe("correct");
      }
    });
  });
});
