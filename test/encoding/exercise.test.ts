import { expect, test } from "vitest";
import { pose } from "../../src/derivation/exercise.ts";
import { derivationFrom } from "../../src/derivation/from-input.ts";
import { generate, LEVELS } from "../../src/exercises/generate/generate.ts";
import { judgeAnswer, objectionToExercise } from "../../src/exercises/tutor.ts";
import { printPhrase } from "../../src/logic/phrase.ts";
import { printClause } from "../../src/logic/print.ts";
import { runTask } from "../../src/search/proof-task.ts";
import { prove } from "../../src/search/prove.ts";
import { SETTINGS } from "../../src/search/settings.ts";
import { forSeeds } from "../support/random.ts";

const posedOn = (text) => pose(derivationFrom(text).derivation, { kind: "encode", hints: true });

function judged(posed, clauses) {
  const { verdict, text } = runTask(judgeAnswer(posed, { clauses }), (it) => prove(it.problem, it));
  return `${verdict}: ${printPhrase(posed.problem, text)}`;
}

test.each(LEVELS)(
  "at level %i each encoding is accepted, but not Plaisted–Greenbaum less a clause",
  (level) => {
    forSeeds(5, (random, seed) => {
      const posed = generate("encode", level, seed);
      for (const encoding of Object.keys(SETTINGS.encoding.options)) {
        const { problem } = derivationFrom(posed.source.text, { set: { encoding } }).derivation;
        const clauses = random.shuffled(problem.clauses.map((clause) => printClause(problem, clause)));
        expect(judged(posed, clauses.join("\n"))).toMatch(/^correct/);
        if (encoding === "plaisted-greenbaum")
          expect(judged(posed, clauses.slice(1).join("\n"))).toMatch(/^wrong.*too little/);
      }
    });
  },
);

test.each([
  ["~n | p\n~n | q\nn | r", /^correct/],
  ["{{p, r}, {q, r}}", /^correct/],
  [
    "n | ~p | ~q\nn | r",
    /p = false, q = false, r = false the formula is false, but all your clauses hold, with n = true/,
  ],
  ["r", /p = true, q = true, r = false the formula is true/],
  ["n <-> (p & q)\nn | r", /^wrong: n ↔ \(p ∧ q\) is not a clause/],
  ["p | r\nq | | r", /^wrong: Line 2 cannot be read/],
  ["x < 1", /^wrong: Write clauses of propositional atoms/],
  ["", /^wrong/],
])("the answer %j", (clauses, feedback) => {
  expect(judged(posedOn("(p ∧ q) ∨ r"), clauses)).toMatch(feedback);
});

test.each([
  ["p ∨ q, ¬p", /clauses already/],
  ["x < 1 → p", /propositional/],
  ["a ∧ b ∧ c ∧ d ∧ e ∧ f ∧ g ∧ h → i", /8 atoms/],
])("%s cannot be set", (text, objection) => {
  expect(objectionToExercise(posedOn(text))).toMatch(objection);
});
