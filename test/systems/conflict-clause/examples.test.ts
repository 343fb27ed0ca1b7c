import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import {
  applyStep,
  readDocument,
  readLink,
  readProblem,
  runStrategy,
  writeLink,
} from "../../../src/api/index.ts";
import { take } from "../../../src/derivation/derivation.ts";
import { derivationFrom } from "../../../src/derivation/from-input.ts";
import { runOn } from "../../../src/derivation/run-on.ts";
import { printPhrase } from "../../../src/logic/phrase.ts";
import { narrate } from "../../../src/teaching/narration.ts";
import { wholeRefutationOf } from "../../../src/teaching/refutation.ts";
import { sceneOf } from "../../../src/teaching/scene.ts";
import { decide, learn, Paper, sorted, unit } from "../../support/build.ts";
import { checkProof } from "../../support/checks.ts";

const system = "conflict-clause";
const conflict = (...clause) => ({ rule: "Conflict", clause });
/** The literal that is explained comes first. */
const explain = (...clause) => ({ rule: "Explain", literal: clause[0], clause });
const jump = (literal, level) => ({ rule: "Backjump", literal, level });

const brief = (steps) =>
  steps.map(({ rule, literal, clause, level }) => [rule, literal, clause && sorted(clause), level]);

const byHand = (start, steps) =>
  steps.reduce((derivation, step) => {
    const outcome = applyStep(derivation, step);
    expect(outcome.refusal).toBeUndefined();
    return outcome.derivation;
  }, start);

const reached = (input, steps, set = {}) =>
  steps.reduce(
    (derivation, step) => take(derivation, step).derivation,
    derivationFrom(input, { system, set }).derivation,
  );

const said = (derivation) => printPhrase(derivation.problem, narrate(sceneOf(derivation)).text);

const rulesAfter = (derivation) => {
  const { position } = derivation;
  return runOn(derivation)
    .line.steps.slice(position)
    .map(({ rule }) => rule)
    .join(" ");
};

// Tinelli, CS:4980, "DPLL and CDCL", slide 20.
const IOWA = "1, ¬1∨2, ¬3∨4, ¬5∨¬6, ¬1∨¬5∨7, ¬2∨¬5∨6∨¬7";
const IOWA_STEPS = [
  unit(1),
  unit(2, -1),
  decide(3),
  unit(4, -3),
  decide(5),
  unit(-6, -5),
  unit(7, -1, -5),
  conflict(-2, -5, 6, -7),
  explain(7, -1, -5),
  explain(-6, -5),
  jump(-5, 0),
  decide(3),
  unit(4, -3),
];

// Berger, Automated Reasoning Course, basic-cdcl.
const BERGER = "p∨q, p∨¬q, ¬p∨q, ¬p∨¬q";
const BERGER_VARIANTS = {
  propagateWhen: "no-conflict",
  learnWhat: "conflict",
  beforeFail: "each-once",
} as const;
const BERGER_STEPS = [
  decide(1),
  unit(2, -1),
  conflict(-1, -2),
  explain(2, -1),
  { rule: "Learn", clause: [-1] },
  jump(-1, 0),
  unit(2, 1),
  conflict(1, -2),
  explain(-1),
  explain(2, 1),
  { rule: "Fail" },
];

describe("published runs", () => {
  it("takes Iowa's as written, and gives it unaided", () => {
    const start = readProblem(IOWA, { system });
    const conflicts = [8, 9, 10, 11].map((length) => byHand(start, IOWA_STEPS.slice(0, length)).conflict);
    expect(conflicts).toEqual([[-2, -5, 6, -7], [-1, -2, -5, 6], [-1, -2, -5], undefined]);
    expect(byHand(start, IOWA_STEPS).status()).toBe("sat");
    const { derivation } = derivationFrom(IOWA, { system, strategy: "backjump", decide: "3,5,3" });
    expect(brief(runOn(derivation).line.steps)).toEqual(brief(IOWA_STEPS));
  });

  it("takes Berger's as written, and gives it unaided", () => {
    const start = readProblem(BERGER, { system, settings: BERGER_VARIANTS });
    const conflicts = [4, 9, 10].map((length) => byHand(start, BERGER_STEPS.slice(0, length)).conflict);
    expect(conflicts).toEqual([[-1], [-2], [1]]);
    const end = byHand(start, BERGER_STEPS);
    expect([end.status(), end.learned]).toEqual(["unsat", [[-1]]]);
    expect(brief(runStrategy(start).steps)).toEqual(brief(BERGER_STEPS));
  });

  it("keeps Berger's variants in a link", () => {
    const start = readProblem(BERGER, { system, settings: BERGER_VARIANTS });
    const { derivation } = readLink(writeLink(byHand(start, BERGER_STEPS.slice(0, 3))));
    expect(applyStep(derivation, { rule: "Learn", clause: [-1] }).refusal?.condition).toBe("D = C");
    expect(applyStep(derivation, decide(1)).refusal?.condition).toBe("C = no");
  });

  it("opens the frozen document", () => {
    const text = readFileSync(new URL("../../frozen/v1.1/conflict-clause.json", import.meta.url), "utf8");
    const { derivation } = readDocument(text);
    expect(brief(derivation.steps)).toEqual(brief(BERGER_STEPS));
    expect([derivation.system, derivation.status()]).toEqual([system, "unsat"]);
  });
});

describe("stuck states", () => {
  it("gets out where all of C has level 0", () => {
    const stuck = reached("1, ¬1∨2, ¬1∨¬2, 3∨4", [
      unit(1),
      unit(2, -1),
      decide(3),
      conflict(-1, -2),
      explain(2, -1),
    ]);
    expect(said(stuck)).toContain("neither Backjump nor Fail applies. The way out is Learn C, then Restart.");
    expect(rulesAfter(stuck)).toBe("Learn Restart Conflict Fail");
  });

  const UNLEARNED = "¬1∨¬2∨3, ¬1∨¬2∨¬3, ¬1∨2∨4, ¬1∨2∨¬4";
  const TO_UNLEARNED = [
    decide(1),
    decide(2),
    unit(3, -1, -2),
    conflict(-1, -2, -3),
    explain(3, -1, -2),
    jump(-2, 1),
    unit(4, -1, 2),
    conflict(-1, 2, -4),
    explain(4, -1, 2),
  ];

  it("learns a reason that a jump did not", () => {
    const stuck = reached(UNLEARNED, TO_UNLEARNED);
    expect(said(stuck)).toContain("No clause explains ¬2, as its reason ¬1 ∨ ¬2 is not in N");
    expect(rulesAfter(stuck)).toMatch(/^Learn Explain Learn Backjump/);
  });

  it("restarts if only C may be learned", () => {
    const stuck = reached(UNLEARNED, TO_UNLEARNED, BERGER_VARIANTS);
    expect(said(stuck)).toContain("The way out is Learn C, then Restart.");
    expect(rulesAfter(stuck)).toMatch(/^Learn Restart Decide/);
  });
});

it("proves ⊥ where a pure literal takes part in the last conflict", () => {
  const paper = Paper.of([[1, 2], [3], [-3]], system);
  const { state, problem } = paper.take({ rule: "PureLiteral", literal: 1 }, learn(-1), conflict(-1), {
    rule: "Fail",
  });
  const proof = wholeRefutationOf(state);
  expect(proof.clause).toEqual([]);
  checkProof(problem, proof);
});

it("words C as the true literals that clash", () => {
  const derivation = reached(IOWA, IOWA_STEPS.slice(0, 9), { conflictAs: "literals" });
  expect(said(derivation)).toContain("gives {1, 2, 5, ¬6}. Level 2 has 2 literals in C (5 and ¬6)");
});

describe("the cut", () => {
  const cutOf = (derivation) => [...sceneOf(derivation).conflict.cutting.cut];

  it("follows each Explain, in any order", () => {
    const start = IOWA_STEPS.slice(0, 8);
    expect(sceneOf(reached(IOWA, start.slice(0, 7))).conflict.cutting).toBeUndefined();
    expect(cutOf(reached(IOWA, start))).toEqual([0]);
    expect(cutOf(reached(IOWA, [...start, explain(-6, -5), explain(2, -1)]))).toEqual([0, -6, 2]);
  });

  it("draws the edges of the clause that explained", () => {
    const steps = [decide(1), decide(2), unit(3, -1), conflict(-2, -3), explain(3, -2)];
    const { graph } = sceneOf(reached("¬1∨3, ¬2∨3, ¬2∨¬3", steps)).conflict;
    expect(graph.causes.get(3)).toEqual([2]);
  });
});

describe("theories", () => {
  const run = (text) => runStrategy(readProblem(text, { system }));

  it("fails on a lemma without learning it", () => {
    const end = run("a = b, f(a) ≠ f(b)");
    expect(end.steps.slice(-2).map(({ rule }) => rule)).toEqual(["TheoryConflict", "Fail"]);
    expect([end.status(), end.learned]).toEqual(["unsat", []]);
  });

  it("gives a lemma no clause's name", () => {
    const { derivation } = derivationFrom("ω₁: a = b\nω₂: f(a) ≠ f(b)", { system, strategy: "online" });
    const { state, conflict } = sceneOf(runOn(derivation));
    expect(state.clauses.nameOf(conflict.member)).toBe("lemma");
  });

  it("takes one lemma where the theory needs a split", () => {
    const bounds = "x, y : Int; 2x + 3y ≥ 1, 2x + 3y ≤ 1, x ≥ 0, y ≥ 0";
    expect(run(bounds).status()).toBe("unsat");
    expect(run(bounds.replace(", y ≥ 0", "")).status()).toBe("sat");
  });
});
