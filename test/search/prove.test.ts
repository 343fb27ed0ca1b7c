import assert from "node:assert/strict";
import { expect, test } from "vitest";
import { prove } from "../../src/search/prove.ts";
import { Paper, problemFrom } from "../support/build.ts";
import { checkProof, checkWitness } from "../support/checks.ts";
import { eufScript, pigeonhole, randomClause, threeSat } from "../support/generators.ts";
import { forSeeds } from "../support/random.ts";
import { scriptOf, z3Verdict } from "../support/z3.ts";

test("an entailment that takes a search gets evidence that the reducer accepts, or a counter-model", () => {
  const answers = new Set<string>();
  forSeeds(24, (random) => {
    const shape = {
      constants: 12,
      atoms: 50,
      clauses: 110,
      clauseSizes: [3],
      boolArguments: random.chance(0.2),
    };
    const problem = random.chance(0.5) ? threeSat(random, 60, 3.9) : problemFrom(eufScript(random, shape));
    const goal = randomClause(random, problem.atomCount, random.between(1, 5));
    const refuting = [...problem.clauses, ...goal.map((literal) => [-literal])];
    const answer = prove(problem, { premises: problem.clauses, goal });
    const verdict = z3Verdict(scriptOf({ ...problem, clauses: refuting }));
    answers.add(verdict);
    assert.equal(answer.counterModel ? "sat" : "unsat", verdict);
    if (answer.counterModel) return checkWitness(problem, answer.counterModel, refuting);

    const start = Paper.of(problem, "full");
    assert(answer.lemma.every((literal) => goal.includes(literal)));
    if (!answer.lemma.every((literal) => start.state.clauses.hasAtomOf(literal))) return;
    const { state } = start.accept([{ rule: "Learn", clause: answer.lemma, evidence: answer.evidence }]);
    for (const { proof } of state.clauses.members().slice(-1)) checkProof(problem, proof);
  });
  expect(answers.size).toBe(2);
});

test("evidence found across restarts is whole, and a clause that the rest needs cannot be forgotten", () => {
  const problem = pigeonhole(6);
  const [pigeon, ...rest] = problem.clauses;
  const homeless = pigeon.map((literal) => -literal).slice(0, 1);
  const paper = Paper.of({ ...problem, clauses: rest }, "learning");
  const { step } = paper.elaborate({ rule: "Learn", clause: homeless });
  expect("evidence" in step && step.evidence?.length).toBeGreaterThan(50);
  expect(paper.accept([step]).clauses.at(-1)).toEqual(homeless);
  expect(
    Paper.of(problem, "learning").elaborate({ rule: "Forget", clause: pigeon }).counterModel,
  ).toBeDefined();
});
