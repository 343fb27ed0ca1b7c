import assert from "node:assert/strict";
import { describe, expect, test } from "vitest";
import { analyse, backjumpWith } from "../../src/analysis/analysis.ts";
import { classifyClauses } from "../../src/analysis/clause-status.ts";
import { CONFLICT, clauseOfCut, conflictGraph, cutAt, moveAcross } from "../../src/analysis/graph.ts";
import { explain, judgeTrail } from "../../src/search/elaborate.ts";
import { fits, objectionTo, STRATEGY_NAMES } from "../../src/search/strategies.ts";
import { theoryOf } from "../../src/theories/registry.ts";
import { answered, type Paper, sorted } from "../support/build.ts";
import { checkEnd, checkProof, checkWitness } from "../support/checks.ts";
import { randomSettings } from "../support/generators.ts";
import { cases, forSeeds, IS_FULL_RUN, type Random } from "../support/random.ts";
import { RULES_OF } from "../support/reference.ts";
import { smallEuf, smallProblem, smallPropositional } from "../support/small-problems.ts";
import type { TruthTable } from "../support/truth-table.ts";
import { Walk } from "../support/walk.ts";

/** AD Lemma 28. A pure literal is not entailed, so it counts as assumed, like a decision. */
function checkInvariants({ problem, state, clauses }: Paper, table: TruthTable) {
  const inputAtoms = new Set(problem.clauses.flat().map(Math.abs));
  const literals = state.trail.literals();
  if (state.calculus.system === "extended")
    for (const atom of state.calculus.theory?.atoms ?? []) inputAtoms.add(atom);
  assert([...literals, ...clauses.flat()].every((literal) => inputAtoms.has(Math.abs(literal))));
  assert.equal(new Set(literals.map(Math.abs)).size, literals.length);
  let models = table.where(problem.clauses);
  assert.deepEqual(table.where(clauses).rows, models.rows);
  for (const { literal, rule } of state.trail.entries()) {
    if (rule === "Decide" || rule === "PureLiteral") models = models.assuming([literal]);
    else assert(models.entails([literal]), `${literal} does not follow from the decisions before it`);
  }
}

/** Each stage and each cut gives an entailed false clause, and each UIP a legal jump. */
function checkAnalysis(random: Random, paper: Paper, table: TruthTable) {
  const { trail, calculus, failedOn } = paper.state;
  const conflict = random.pick(classifyClauses(paper.state).conflicting)?.clause;
  if (!conflict || failedOn) return;
  const models = table.where(paper.clauses);
  const analysis = analyse(trail, conflict);
  const graph = conflictGraph(trail, conflict);
  analysis.stages.forEach(({ clause }, stage) => {
    assert(trail.falsifies(clause) && models.entails(clause));
    assert.deepEqual(clauseOfCut(graph, cutAt(analysis, stage)), sorted(clause));
  });
  let cut = cutAt(analysis, 0);
  for (const { literal } of random.shuffled([...graph.nodes, ...graph.nodes])) {
    cut = moveAcross(graph, cut, literal);
    assert(cut.has(CONFLICT) && models.entails(clauseOfCut(graph, cut)));
  }
  if (calculus.system === "classical" || trail.level === 0) return;
  const stages = [...analysis.uips.map((uip) => uip.stage), analysis.stages.length - 1];
  for (const stage of stages) {
    const step = backjumpWith(trail, conflict, analysis.stages[stage].clause);
    assert(step, `stage ${stage} gives no jump`);
    paper.accept([step]);
  }
}

describe.each(Object.keys(RULES_OF))("random walks in the system %s", (system) => {
  test("take exactly the legal steps, keep the invariants, and can be finished by any strategy", () => {
    const tally = new Map<string, number>();
    const isPropositional = system === "classical" || system === "basic";
    forSeeds(cases(80), (random) => {
      const given = random.chance(isPropositional ? 0.15 : 0.65)
        ? smallEuf(random)
        : smallPropositional(random);
      const { problem, table } = given;
      const walk = new Walk(random, given, system, tally);
      for (let left = random.between(2, 24); left > 0 && walk.advance(); left--) {
        checkInvariants(walk.paper, table);
        checkAnalysis(random, walk.paper, table);
      }

      const { paper } = walk;
      const { verdict } = table.where(problem.clauses);
      for (const { proof } of paper.state.clauses.members()) checkProof(problem, proof, table);
      if (paper.state.failedOn) return checkEnd(paper, verdict, table);
      for (const strategy of STRATEGY_NAMES) {
        if (!fits(strategy, system) || objectionTo(strategy, theoryOf(problem))) continue;
        const { pureIn, backjumpWhen } = walk.setting;
        const settings = { ...randomSettings(random, problem.atomCount), pureIn, backjumpWhen, pure: "dpll" };
        const result = paper.finish(strategy, settings);
        assert.equal(result.verdict, verdict, strategy);
        checkInvariants(result.end, table);
        checkEnd(result.end, verdict, table);
      }
    });
    if (IS_FULL_RUN)
      for (const rule of RULES_OF[system]) {
        expect(tally.get(`${rule} taken`), `${rule} taken`).toBeGreaterThan(2);
        if (rule !== "Restart") expect(tally.get(`${rule} refused`), `${rule} refused`).toBeGreaterThan(2);
      }
  });
});

test("questions about a trail get an explanation or a true counter-model", () => {
  const seen = new Set<string>();
  forSeeds(cases(150), (random) => {
    const given = smallProblem(random);
    const { problem, table } = given;
    const walk = new Walk(random, given, "full");
    for (let left = random.below(8); left > 0 && walk.advance(); left--);
    const { state } = walk.paper;
    const units = state.trail.literals().map((literal) => [literal]);
    const extensions = table.where(units);

    const judged = answered(judgeTrail(problem, state));
    assert.equal(judged.counterModel ? "sat" : "unsat", extensions.verdict);
    if (judged.counterModel) checkWitness(problem, judged.counterModel, units);
    else assert(state.trail.falsifies(judged.lemma) && table.entails(judged.lemma));
    seen.add(extensions.verdict);

    const literal = random.literal(problem.atomCount);
    if (state.failedOn || !state.trail.isUndefined(literal) || !state.clauses.hasAtomOf(literal)) return;
    const { step, counterModel } = answered(explain(problem, state, literal));
    assert.equal(!counterModel, extensions.entails([literal]));
    if (counterModel) checkWitness(problem, counterModel, [...units, [-literal]]);
    else walk.paper.accept([step]);
    seen.add(counterModel ? "refuted" : "explained");
  });
  expect([...seen].sort()).toEqual(["explained", "refuted", "sat", "unsat"]);
});
