import { describe, expect, it } from "vitest";
import { clauseOfCut } from "../../../src/analysis/graph.ts";
import { heldScene } from "../../../src/analysis/held-conflict.ts";
import { startDerivation } from "../../../src/derivation/derivation.ts";
import { apply } from "../../../src/kernel/reducer.ts";
import { initialState, variantsOf } from "../../../src/kernel/state.ts";
import { clauseOf } from "../../../src/logic/clause.ts";
import { printPhrase } from "../../../src/logic/phrase.ts";
import { fits, objectionTo, STRATEGY_NAMES } from "../../../src/search/strategies.ts";
import { conflictClause } from "../../../src/systems/conflict-clause/family.ts";
import { calculusOf, SYSTEMS } from "../../../src/systems/systems.ts";
import { applicabilityOf } from "../../../src/teaching/applicable-rules.ts";
import { narrate } from "../../../src/teaching/narration.ts";
import { sceneOf } from "../../../src/teaching/scene.ts";
import { theoryOf } from "../../../src/theories/registry.ts";
import { arithmeticScript, LOGICS } from "../../support/arithmetic-scripts.ts";
import { Paper, problemFrom, sorted } from "../../support/build.ts";
import { checkEnd } from "../../support/checks.ts";
import { randomClause, randomSettings, threeSat } from "../../support/generators.ts";
import { cases, forSeeds, IS_FULL_RUN, times } from "../../support/random.ts";
import { falsifies } from "../../support/reference.ts";
import { smallProblem } from "../../support/small-problems.ts";
import { scriptOf, z3Verdict } from "../../support/z3.ts";
import { successor } from "./reference.ts";

const SYSTEM = "conflict-clause";

function paperOf(problem, settings) {
  const calculus = calculusOf(SYSTEM, { theory: theoryOf(problem), problem, ...variantsOf(settings) });
  return new Paper(problem, initialState(problem.clauses, calculus));
}

const strategyOf = (random, problem) =>
  random.pick(STRATEGY_NAMES.filter((name) => fits(name, SYSTEM) && !objectionTo(name, theoryOf(problem))));

const tidy = ({ M, N, C, failed }) => ({ M, N: N.map(sorted), C: C && sorted(C), failed: !!failed });

const plainOf = ({ state, clauses }) =>
  tidy({
    M: state.trail.entries().map(({ literal, rule }) => ({ literal, decision: rule === "Decide" })),
    N: clauses,
    C: state.own?.clause,
    failed: state.failedOn,
  });

/** Steps of every rule, of which many are legal and many nearly so. */
function proposals(random, { problem, state }, { M, N, C }) {
  const literals = M.map(({ literal }) => literal);
  const any = () => random.literal(problem.atomCount);
  const falseOnes = () => random.some(literals, 0.7).map((it) => -it);
  const ofC = () => (C?.length && random.chance(0.9) ? random.pick(C) : any());
  const lemmaFor = (rule, literal) => ({
    rule,
    literal,
    clause: clauseOf([...falseOnes().filter((it) => it !== -literal), literal]),
  });
  return [
    ...N.flatMap((clause) => [
      { rule: "Conflict", clause },
      ...clause.flatMap((literal) => ["UnitPropagate", "Explain"].map((rule) => ({ rule, literal, clause }))),
    ]),
    ...times(2, () => ({ rule: "Decide", literal: any() })),
    ...times(3, () => ({ rule: "Backjump", literal: ofC(), level: random.between(-1, state.trail.level) })),
    { rule: "PureLiteral", literal: any() },
    lemmaFor("TheoryPropagate", any()),
    lemmaFor("TheoryExplain", -ofC()),
    { rule: "TheoryConflict", clause: falseOnes() },
    { rule: random.pick(["Conflict", "Learn"]), clause: randomClause(random, problem.atomCount, 3) },
    { rule: "Learn", clause: C ?? falseOnes() },
    { rule: "Forget", clause: random.pick(N) ?? [] },
    { rule: "Fail" },
    { rule: "Restart" },
  ];
}

/** Every rule's offer can be worded, and one that is said not to apply has no legal step among those tried. */
function checkPage(paper, settings, last, legal) {
  const start = startDerivation({ problem: paper.problem, system: SYSTEM, settings });
  const line = { length: 1, steps: [last], stateAt: () => paper.state };
  const scene = sceneOf({ ...start, line, position: 1 });
  expect(printPhrase(paper.problem, narrate(scene).text)).not.toMatch(/undefined\b.*\bNaN|NaN|^$/);
  for (const rule of SYSTEMS[SYSTEM].rules.filter((name) => !name.startsWith("Theory"))) {
    if (legal.some((step) => step.rule === rule))
      expect(applicabilityOf(scene, rule).status, rule).not.toBe("blocked");
  }
}

describe("conflict-clause", () => {
  it("agrees with the reference on random walks, and a strategy ends them in the right verdict", () => {
    const taken = new Set();
    forSeeds(cases(60, 5), (random) => {
      const { problem, table } = smallProblem(random);
      const settings = randomSettings(random, problem.atomCount);
      const setting = { ...settings, table, withTheory: !!theoryOf(problem) };
      const { verdict } = table.where(problem.clauses);
      let paper = paperOf(problem, settings);
      let last: unknown;
      for (let left = random.between(1, 22); left > 0 && !paper.state.failedOn; left--) {
        const plain = plainOf(paper);
        const legal = proposals(random, paper, plain).filter((step) => {
          const expected = successor(setting, plain, step);
          const { state } = apply(paper.state, paper.elaborate(step).step);
          const [got, wanted] = [state && plainOf(new Paper(problem, state)), expected && tidy(expected)];
          if (JSON.stringify(got) !== JSON.stringify(wanted))
            expect(got, JSON.stringify([plain, step])).toEqual(wanted);
          return expected;
        });
        if (last) checkPage(paper, settings, last, legal);
        const rules = [...new Set(legal.map(({ rule }) => rule))];
        const rule = random.pick(
          rules.length > 1 && random.chance(0.9) ? rules.filter((it) => it !== "Restart") : rules,
        );
        last = random.pick(legal.filter((step) => step.rule === rule));
        paper = paper.take(last);
        taken.add(rule);

        const { M, N, C } = plainOf(paper);
        expect(table.where(N).rows).toEqual(table.where(problem.clauses).rows);
        if (!C) continue;
        expect(falsifies(M, C) && table.where(N).entails(C)).toBe(true);
        const { graph, cutting } = heldScene(paper.state, conflictClause.heldConflict(paper.state));
        const isBack = paper.state.own.explanations.some(({ literal }) => C.includes(-literal));
        if (!isBack) expect(clauseOfCut(graph, cutting.cut)).toEqual(C);
      }
      const end = paper.state.failedOn ? paper : paper.finish(strategyOf(random, problem), settings).end;
      expect(end.state.failedOn || !end.state.own).toBeTruthy();
      checkEnd(end, verdict, table);
    });
    if (IS_FULL_RUN) expect([...taken].sort()).toEqual([...SYSTEMS[SYSTEM].rules].sort());
  });

  it("ends in z3's verdict under any settings, also when it is interrupted", () => {
    forSeeds(cases(30, 5), (random) => {
      const script = random.chance(0.5) ? arithmeticScript(random, random.pick(LOGICS)) : undefined;
      const problem = script ? problemFrom(script) : threeSat(random, random.between(8, 40));
      const verdict = z3Verdict(script ?? scriptOf(problem));
      const settings = randomSettings(random, problem.atomCount);
      const strategy = strategyOf(random, problem);
      const start = paperOf(problem, settings);
      const { steps, end } = start.finish(strategy, settings);
      const part = start.accept(steps.slice(0, random.below(steps.length)));
      for (const paper of [end, part.finish(strategy, settings).end]) checkEnd(paper, verdict);
    });
  });
});
