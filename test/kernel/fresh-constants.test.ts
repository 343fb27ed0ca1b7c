import { expect, test, vi } from "vitest";
import { startDerivation } from "../../src/derivation/derivation.ts";
import { runOn } from "../../src/derivation/run-on.ts";
import { writeDocument } from "../../src/derivation/write-document.ts";
import { apply } from "../../src/kernel/reducer.ts";
import type { Step } from "../../src/kernel/step.ts";
import { growthOf } from "../../src/logic/growth.ts";
import { solve } from "../../src/search/solve.ts";
import { opened } from "../derivation/samples.ts";
import { decide, forget, learn, Paper, problemFrom, split, theoryUnit, unit } from "../support/build.ts";
import { witnessLemma } from "../support/witness-theory.ts";

vi.mock("../../src/theories/registry.ts", async () => {
  const { witnessTheory } = await import("../support/witness-theory.ts");
  return { theoryOf: witnessTheory, register: () => undefined };
});

const [FULL_A, FULL_B, HUGE_A] = [1, 2, 3];
const start = () => Paper.of("full(A) ∨ full(B) ∨ huge(A), has(A, c) ∨ p", "extended");
const defining = (lemma) => ({ lemma, certificate: "by its shape" });
const holds = (paper: Paper, step: Step) => !apply(paper.state, step).refusal;

test("only ExtendedLearn takes a lemma that defines a constant, and only while that is fresh", () => {
  const paper = start();
  const [first, second] = [FULL_A, FULL_B].map((full) => witnessLemma(paper.problem, full, "k"));
  const stepFor = (clause): Step => ({ rule: "ExtendedLearn", clause, evidence: [[defining(clause)]] });
  const after = paper.accept([stepFor(first)]);
  expect(holds(paper, stepFor(second))).toBe(true);
  expect(apply(after.state, stepFor(second)).refusal?.schema).toContain("occur nowhere");
  expect(after.refusal(split(...second))).toBe("N ⊨_T C");
  expect(holds(paper, stepFor(witnessLemma(paper.problem, FULL_A, "c")))).toBe(false);

  const evidence = [[defining(first)]];
  const deciding = after.take(decide(-FULL_A));
  expect(holds(deciding, { rule: "TheoryPropagate", literal: first[1], clause: first, evidence })).toBe(
    false,
  );
  expect(holds(after, { rule: "Learn", clause: first, evidence })).toBe(false);
});

test("a constant on the trail is not fresh", () => {
  const paper = start();
  const lemma = witnessLemma(paper.problem, FULL_A, "k");
  const either = [lemma[1], -lemma[1]];
  const onTrail = paper.take(split(...either), decide(-lemma[1]), forget(...either));
  expect(holds(onTrail, { rule: "ExtendedLearn", clause: lemma, evidence: [[defining(lemma)]] })).toBe(false);
});

test("7: a lemma that defines a constant is not free to forget, unless the rest entails it", () => {
  const paper = start();
  const lemma = witnessLemma(paper.problem, FULL_A, "k");
  expect(paper.take(split(...lemma)).refusal(forget(...lemma))).toBe("N ⊨_T C, for the N that remains");
  const twice = paper.take(split(...lemma), split(...lemma), forget(...lemma));
  expect(twice.refusal(forget(...lemma))).toBe("N ⊨_T C, for the N that remains");
});

test("evidence may define constants of its own, each once", () => {
  const paper = start();
  const { step } = paper.elaborate(learn(-HUGE_A, FULL_A));
  expect(JSON.stringify(step)).toContain('"lemma"');
  expect(holds(paper, step)).toBe(true);

  // Two harmless proofs in one piece of evidence, with the same constant or with two.
  const evidenceWith = (name) => {
    const [own, other] = [
      witnessLemma(paper.problem, FULL_A, "j"),
      witnessLemma(paper.problem, FULL_B, name),
    ];
    return [[defining(other)], [defining(own), defining([-HUGE_A, -own[1]])]];
  };
  expect(holds(paper, { ...step, evidence: evidenceWith("i") } as Step)).toBe(true);
  expect(holds(paper, { ...step, evidence: evidenceWith("j") } as Step)).toBe(false);
});

test("in extended alone, T-Propagate may add a shared equality that is not in N", () => {
  for (const system of ["full", "extended"] as const) {
    const paper = Paper.of("huge(A), p ∨ q", system).take(unit(1));
    const { table, atomFor } = growthOf(paper.problem);
    const [set] = paper.problem.atoms.get(1).args;
    const step = theoryUnit(atomFor(table.build("=", [set, set])), -1);
    expect(paper.refusal(step)).toBe(system === "full" ? "l or ¬l occurs in N" : undefined);
    const rules = Paper.of("huge(A), p ∨ q", system)
      .finish("propagate")
      .steps.map(({ rule }) => rule);
    expect(rules.includes("TheoryPropagate")).toBe(system === "extended");
  }
});

test.each(["propagate", "exhaustive", "online", "naive-lazy"] as const)(
  "%s finds the witness",
  (strategy) => {
    for (const [text, verdict] of [
      ["¬full(A), ¬full(B), huge(A) ∨ huge(B)", "unsat"],
      ["¬full(A), ¬full(B), huge(A) ∨ huge(C)", "sat"],
    ]) {
      const problem = problemFrom(text);
      const { atomCount } = problem;
      expect(solve(problem, { strategy }).verdict).toBe(verdict);
      expect(problem.atomCount).toBe(atomCount);
      const derivation = runOn(startDerivation({ problem, strategy }));
      const { line } = derivation;
      expect(!!line.stateAt(line.length).failedOn).toBe(verdict === "unsat");
      const again = opened(writeDocument(derivation));
      expect([again.illegal, again.derivation.line.length]).toEqual([undefined, line.length]);
    }
  },
);
