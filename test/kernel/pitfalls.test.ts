import { describe, expect, test } from "vitest";
import { analyse, backjumpWith, stageOf } from "../../src/analysis/analysis.ts";
import { allTrue, classifyClauses } from "../../src/analysis/clause-status.ts";
import { startDerivation } from "../../src/derivation/derivation.ts";
import type { Step } from "../../src/kernel/step.ts";
import type { Clause } from "../../src/logic/clause.ts";
import { judgeTrail } from "../../src/search/elaborate.ts";
import { STRATEGIES, STRATEGY_NAMES } from "../../src/search/strategies.ts";
import {
  answered,
  decide,
  fail,
  forget,
  jump,
  learn,
  Paper,
  problemFrom,
  theoryUnit,
  unit,
} from "../support/build.ts";
import { checkEnd } from "../support/checks.ts";

/** Clauses of numbered atoms, as "-1 2, 3". */
const cnf = (text: string) => text.split(",").map((clause) => clause.trim().split(" ").map(Number));

function firstUipJump({ state: { trail } }: Paper, conflict: Clause) {
  const analysis = analyse(trail, conflict);
  return backjumpWith(trail, conflict, analysis.stages[stageOf(analysis, "first-uip")].clause) as Step;
}

const WITH_THEORY = STRATEGY_NAMES.filter((name) => STRATEGIES[name].theory);

describe("the level of a conflict", () => {
  test("the conflicting clause has one literal at the current level", () => {
    const paper = Paper.of(cnf("-1 -3, 2 4"), "basic").take(decide(1), decide(2), decide(3));
    expect(analyse(paper.state.trail, [-1, -3]).uips).toEqual([{ literal: 3, stage: 0 }]);
    expect(paper.accept([firstUipJump(paper, [-1, -3])]).trail).toBe("1ᵈ ¬3");
  });

  test("the conflicting clause has no literal at the current level", () => {
    const paper = Paper.of(cnf("-1 2, -1 -2, 3 4"), "basic").take(decide(1), unit(2, -1), decide(3));
    expect(analyse(paper.state.trail, [-1, -2]).level).toBe(1);
    expect(paper.accept([firstUipJump(paper, [-1, -2])]).trail).toBe("¬1");
    expect(paper.finish("backjump").steps[0]).toMatchObject({ rule: "Backjump", clause: [-1], level: 0 });
  });

  test("a conflict on level 0 alone, below decisions, takes a Backjump before Fail", () => {
    const paper = Paper.of(cnf("1, -1, 2 3"), "learning").take(unit(1), decide(2), decide(3));
    expect(paper.refusal(fail(-1))).toBe("no decision in M");
    checkEnd(paper.accept([firstUipJump(paper, [-1])]).take(fail(-1)), "unsat");
    expect(paper.finish("cdcl").steps.map((step) => step.rule)).toEqual(["Backjump", "Fail"]);
  });
});

describe("Backjump", () => {
  const paper = Paper.of(cnf("1 2, -3 4, -3 -4"), "learning").take(
    decide(1),
    decide(2),
    decide(3),
    unit(4, -3),
  );

  test("goes to any level where its conditions hold, and its literal is no decision", () => {
    expect([0, 1, 2].map((level) => paper.take(jump(level, -3)).trail)).toEqual(["¬3", "1ᵈ ¬3", "1ᵈ 2ᵈ ¬3"]);
  });

  test("does not learn, and later analysis uses its clause", () => {
    const clauses = cnf("-1 -2 3, -1 -2 -3, 2 4, 2 -4");
    const jumped = Paper.of(clauses, "basic").take(decide(1), decide(2), unit(3, -1, -2), jump(1, -2, -1));
    const again = jumped.take(unit(4, 2));
    expect(again.clauses).toEqual(clauses);
    expect(analyse(again.state.trail, [2, -4]).stages.map((stage) => stage.clause)).toEqual([
      [2, -4],
      [2],
      [-1],
    ]);
  });

  test("accepts each of several conflicts, reasons and clauses", () => {
    const start = Paper.of(cnf("-1 2, -1 3, -2 4, -3 4, -4 -2, -4 -3"), "basic");
    const both = start.take(decide(1), unit(2, -1), unit(3, -1));
    const jumps = [unit(4, -2), unit(4, -3)].flatMap((step) => {
      const conflicting = both.take(step);
      return cnf("-4 -2, -4 -3").map(
        (conflict) => conflicting.accept([firstUipJump(conflicting, conflict)]).trail,
      );
    });
    expect(jumps).toEqual(["¬2", "¬1", "¬1", "¬3"]);
  });
});

describe("reasons outside N", () => {
  test("a forgotten reason still serves the analysis and the refutation", () => {
    const start = Paper.of(cnf("1 2, 1 -2, -1 3, -1 -3"), "learning");
    const paper = start.take(learn(1), unit(1), forget(1), unit(3, -1));
    expect(analyse(paper.state.trail, [-1, -3]).stages.at(-1)?.clause).toEqual([]);
    checkEnd(paper.take(fail(-1, -3)), "unsat");
  });

  test("an explanation may not use a literal that is not yet on the trail", () => {
    const paper = Paper.of("a = b ∨ f(a) = f(b) ∨ g(a) = g(b)", "full").take(decide(-2));
    expect(paper.refusal(theoryUnit(-1, 3))).toBe("M ⊨ ¬C");
    expect(paper.take(theoryUnit(-1, 2)).state.trail.last?.reason).toMatchObject({ kind: "theory" });
  });

  test("after a late propagation, resolution leaves the level and still ends", () => {
    const start = Paper.of("a = b ∨ p, f(a) ≠ f(b) ∨ q, f(a) ≠ f(b) ∨ ¬q", "full");
    const paper = start.take(decide(1), decide(2), theoryUnit(3, -1), unit(4, -3));
    const { uips, stages } = analyse(paper.state.trail, [-3, -4]);
    expect(uips.map((uip) => uip.literal)).toEqual([3]);
    expect(stages.map((stage) => stage.clause)).toEqual([[-3, -4], [-3], [-1]]);
  });
});

describe("Forget", () => {
  test("an input clause may go, and what stood in for it must then stay", () => {
    const paper = Paper.of(cnf("1 2, 1 -2"), "learning").take(learn(1), learn(1, 2));
    const reduced = paper.take(forget(1, 2), forget(1, 2), forget(1, -2));
    expect(paper.refusal(forget(1))).toBeUndefined();
    expect(reduced.clauses).toEqual([[1]]);
    expect(reduced.refusal(forget(1))).toBe("N ⊨_T C, for the N that remains");
  });

  test("an input clause that the theory entails may go", () => {
    expect(Paper.of("a ≠ b ∨ f(a) = f(b), p", "full").take(forget(-1, 2)).clauses).toEqual([[3]]);
  });
});

test("PureLiteral gives no reason, and a theory forbids it", () => {
  const step: Step = { rule: "PureLiteral", literal: 1 };
  expect(Paper.of([[1, 2]], "classical").take(step).state.trail.last?.reason).toBeUndefined();
  expect(Paper.of("a = b ∨ p, f(a) ≠ f(b)", "classical").refusal(step)).toBe("there is no theory");
});

describe("the theory", () => {
  test("a T-inconsistent trail entails every literal, and has a lemma", () => {
    const paper = Paper.of("a = b ∨ f(a) = f(b) ∨ p", "full").take(decide(1), decide(-2));
    expect([3, -3].map((literal) => paper.take(theoryUnit(literal, -1, 2)).trail)).toEqual([
      "1ᵈ ¬2ᵈ 3",
      "1ᵈ ¬2ᵈ ¬3",
    ]);
    expect(answered(judgeTrail(paper.problem, paper.state))).toMatchObject({ lemma: [-1, 2] });
    expect(allTrue(classifyClauses(paper.state))).toBe(true);
    expect(paper.finish("propagate").steps[0]).toMatchObject({ rule: "Learn", clause: [-1, 2] });
  });

  test("a = a follows from the empty trail, and a = b is b = a", () => {
    expect(Paper.of("a = a ∨ p", "full").take(theoryUnit(1)).trail).toBe("1");
    expect(problemFrom("a = b, b ≠ a").clauses).toEqual([[1], [-1]]);
  });

  const header = "(declare-sort U 0) (declare-fun f (Bool) U) (declare-const p Bool)";
  const UNSATISFIABLE = [
    "a ≠ a",
    "a = b, P(a), ¬P(b)",
    `${header} (assert (distinct (f p) (f true) (f false)))`,
    `${header} (declare-const q Bool) (declare-const r Bool) (assert (distinct (f p) (f q) (f r)))`,
  ];
  test.each(UNSATISFIABLE)("every strategy refutes %s", (input) => {
    for (const strategy of WITH_THEORY) {
      checkEnd(Paper.of(input, STRATEGIES[strategy].system).finish(strategy).end, "unsat");
    }
  });
});

test.each<[string, Clause[], string]>([
  ["no clauses", [], "sat"],
  ["the empty clause", [[1, 2], []], "unsat"],
  ["a tautology", [[1, -1]], "sat"],
  ["a clause twice", cnf("1 2, 2 1, -1, -2"), "unsat"],
])("every strategy copes with %s", (_, clauses, verdict) => {
  for (const strategy of STRATEGY_NAMES) {
    const result = Paper.of(clauses, STRATEGIES[strategy].system).finish(strategy);
    expect(result.verdict).toBe(verdict);
    checkEnd(result.end, verdict);
  }
});

test("a repeated literal counts once, and of a repeated clause one copy may be forgotten", () => {
  expect(Paper.of("p cnf 1 1\n1 1 0", "basic").take(unit(1)).trail).toBe("1");
  const once = Paper.of(cnf("1 2, 2 1, 1 -1"), "learning").take(forget(1, 2), forget(-1, 1));
  expect(once.clauses).toEqual([[1, 2]]);
  expect(once.refusal(forget(1, 2))).toBe("N ⊨_T C, for the N that remains");
});

test("a person who loops is told where they were before", () => {
  let paper = Paper.of(cnf("1 2, -2"), "learning");
  const { line } = startDerivation({ problem: paper.problem });
  const restart: Step = { rule: "Restart" };
  for (const bare of [decide(-2), restart, unit(-2), learn(1), forget(1), learn(1, 2), restart]) {
    const { step } = paper.elaborate(bare);
    line.append(step);
    paper = paper.accept([step]);
  }
  const visits = line.levels.map((_, position) => line.earlierVisit(position));
  expect(visits).toEqual([undefined, undefined, 0, undefined, undefined, 3, 5, 2]);
});
