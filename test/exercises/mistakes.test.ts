import { expect, test } from "vitest";
import { MISTAKES, type Mistake } from "../../src/exercises/feedback.ts";
import type { Step } from "../../src/kernel/step.ts";
import { TEACHING } from "../../src/search/settings.ts";
import { decide, fail, jump, learn, theoryUnit, unit } from "../support/build.ts";
import { checkWitness } from "../support/checks.ts";
import { after, answering, atConflict, posing, stepping } from "./posing.ts";

const learning = (clause: number[], level: number, decision = false) =>
  answering(posing(atConflict(), "learn"), { clause, level, decision });

const resolving = (...resolvents: number[][]) =>
  answering(posing(atConflict(), "resolvents"), { resolvents });

const moving = (step: Step, derivation = atConflict()) => stepping(posing(derivation, "finish"), step);

const spotting = (claimed: Step[], derivation = atConflict()) =>
  answering(posing(derivation, "spot", { claimed }), { step: claimed.length });

/** Atoms 1, 2 and 3. */
const CHAIN = "a = b\nb = c\na = c ∨ p";
const CLASH = "a = b\nf(a) ≠ f(b)";
const backtrack = (literal: number, ...clause: number[]): Step => ({ rule: "Backtrack", literal, clause });

const CASES: Record<Mistake, () => [ReturnType<typeof answering>, verdict: string, words: string][]> = {
  "conflict-ignored": () => [[moving(decide(2), after([[-1], [2, 3]], [decide(1)])), "legal", "is false"]],
  "unit-ignored": () => [[moving(decide(2), after([[1], [2, 3]], [])), "legal", "is unit"]],
  "not-learned": () => {
    const jumped = after(
      [
        [-1, 2],
        [-1, -2],
      ],
      [decide(1), unit(2, -1), jump(0, -1)],
    );
    return [[moving(decide(2), jumped), "legal", "first learns"]];
  },
  "no-analysis": () => [
    [
      moving(
        learn(1),
        after(
          [
            [1, 2],
            [1, -2],
          ],
          [],
        ),
      ),
      "legal",
      "comes from none",
    ],
  ],
  "needless-literal": () => {
    const clash = after(`${CLASH}\nb = c`, [unit(1), unit(-2), unit(3)]);
    const posed = posing(clash, "explain", { follow: "strategy" });
    return [[answering(posed, { literals: [1, -2, 3] }), "legal", "without b = c"]];
  },
  "short-jump": () => [
    [learning([-2, -4], 2), "legal", "lower level than 2"],
    [learning([-2, -4], 3), "wrong", "4 is still on the trail"],
    [moving(jump(2, -4, -2)), "legal", "lower level than 2"],
  ],
  "long-jump": () => [
    [learning([-2, -4], 0), "wrong", "¬2 has no value"],
    [moving(jump(0, -4, -2)), "wrong", "does not force ¬4"],
    [spotting([jump(0, -4, -2)]), "correct", "¬2 has no value"],
  ],
  "asserted-as-decision": () => [
    [learning([-2, -4], 1, true), "wrong", "¬4 is forced"],
    [moving(decide(-4)), "wrong", "¬4 is false"],
    [spotting([jump(1, -4, -2), decide(-4)]), "correct", "¬4 is forced"],
    [
      moving(
        backtrack(1, 1, 2),
        after(
          [
            [-1, 2],
            [-1, -2],
            [1, 2],
            [1, -2],
          ],
          [decide(1), unit(2, -1), backtrack(-1, -1, -2), unit(-2, 1)],
          { strategy: "dpll" },
        ),
      ),
      "wrong",
      "¬1 was forced",
    ],
  ],
  "decision-in-clause": () => [
    [learning([-2, -3], 1), "legal", "only through 4"],
    [learning([-2, -3, -4], 1), "wrong", "only through 4"],
    [moving(jump(1, -3, -1)), "legal", "only through 4"],
    [moving(learn(-2, -3), atConflict({ settings: { ...TEACHING, learn: "before" } })), "legal", "through 4"],
  ],
  "true-clause": () => [
    [moving(unit(7, 8)), "wrong", "C6 is true already, by 8"],
    [
      answering(posing(atConflict(), "rules"), { rules: ["UnitPropagate", "Decide", "Backjump"] }),
      "wrong",
      "C6",
    ],
  ],
  "fail-with-decisions": () => [
    [moving(fail(-5, -6)), "wrong", "the guess 3ᵈ"],
    [answering(posing(atConflict(), "rules"), { rules: ["Fail", "Decide"] }), "wrong", "the guess 3ᵈ"],
  ],
  "pure-under-theory": () => [
    [moving({ rule: "PureLiteral", literal: 3 }, after(CHAIN, [])), "wrong", "unsound"],
    [answering(posing(after(CHAIN, []), "rules"), { rules: ["PureLiteral"] }), "wrong", "unsound"],
  ],
  "too-new": () => {
    const explained = after("a = b\nb = c\nf(a) = f(b) ∨ p", [unit(1), theoryUnit(3, -1), unit(2)]);
    return [
      [
        answering(posing(explained, "explain", { literal: 3 }), { literals: [1, 2] }),
        "wrong",
        "b = c came after",
      ],
      [moving(theoryUnit(3, -1, -2), after(CHAIN, [unit(1)])), "wrong", "b = c is not on the trail yet"],
    ];
  },
  "propositional-model": () => {
    const full = after(CLASH, [unit(1), unit(-2)], { strategy: "online" });
    return [
      [
        answering(posing(full, "finish"), { model: true }),
        "wrong",
        "a = b and f(a) ≠ f(b) cannot hold together",
      ],
      [answering(posing(full, "rules"), { rules: [] }), "wrong", "no T-model"],
    ];
  },
  "two-pivots": () => [[resolving([-4, -2]), "wrong", "resolves on both 6 and 5"]],
  "pivot-kept": () => [[resolving([-5, -4, -2, -6]), "wrong", "still has ¬6"]],
  "lost-literal": () => [[resolving([-5, -4]), "wrong", "lacks ¬2"]],
  "past-first-uip": () => [[resolving([-5, -4, -2], [-4, -2], [-3, -2]), "legal", "resolvent 2"]],
};

test.each(Object.keys(MISTAKES) as Mistake[])("the mistake %s is recognised", (mistake) => {
  for (const [feedback, verdict, words] of CASES[mistake]())
    expect(feedback).toMatchObject({ mistake, verdict, words: expect.stringContaining(words) });
});

test("PureLiteral under a theory comes with the T-model that it would lose", () => {
  const derivation = after("a = b\nf(a) ≠ f(b) ∨ p", [unit(1)]);
  const { counterModel, words } = moving({ rule: "PureLiteral", literal: -2 }, derivation);
  expect(words).toContain("no T-model of N extends M with f(a) ≠ f(b)");
  checkWitness(derivation.problem, counterModel?.witness ?? expect.unreachable(), [[1], [2], [3]]);
});

test("the decision is no mistake where the scheme asks for it", () => {
  const posed = posing(atConflict({ settings: { ...TEACHING, scheme: "last-uip" } }), "learn");
  expect(answering(posed, { clause: [-2, -3], level: 1 }).verdict).toBe("correct");
  const early = answering(posed, { clause: [-2, -4], level: 1 });
  expect([early.verdict, early.mistake, early.words]).toEqual([
    "legal",
    undefined,
    expect.stringContaining("4 is the 1UIP"),
  ]);
});
