import assert from "node:assert/strict";
import { expect, test } from "vitest";
import { analyse, backjumpWith, stageOf } from "../../src/analysis/analysis.ts";
import { allTrue, classifyClauses } from "../../src/analysis/clause-status.ts";
import { startDerivation } from "../../src/derivation/derivation.ts";
import { runOn } from "../../src/derivation/run-on.ts";
import { bare } from "../../src/derivation/write-document.ts";
import type { State } from "../../src/kernel/state.ts";
import type { Step } from "../../src/kernel/step.ts";
import type { Problem } from "../../src/logic/problem.ts";
import { type Settings, TEACHING } from "../../src/search/settings.ts";
import { objectionTo, STRATEGIES, STRATEGY_NAMES } from "../../src/search/strategies.ts";
import { theoryOf } from "../../src/theories/registry.ts";
import { Paper, problemFrom, sorted } from "../support/build.ts";
import { eufScript, randomSettings, threeSat } from "../support/generators.ts";
import { forSeeds, type Random, times } from "../support/random.ts";
import { smallEuf, smallProblem } from "../support/small-problems.ts";
import { Walk } from "../support/walk.ts";

const SCHEMES = ["first-uip", "last-uip", "decisions"] as const;

function classroomProblem(random: Random) {
  if (random.chance(0.4)) return threeSat(random, random.between(5, 14));
  const shape = { constants: 3, atoms: 8, clauses: 16, clauseSizes: [2, 3, 3] };
  return problemFrom(eufScript(random, { ...shape, boolArguments: random.chance(0.3) }));
}

const strategiesFor = (problem: Problem) =>
  STRATEGY_NAMES.filter((strategy) => !objectionTo(strategy, theoryOf(problem)));

/** The jump is the one that the analysis shown to people arrives at. */
function checkJump(state: State, step: Step, scheme: Settings["scheme"]) {
  if (step.rule !== "Backjump" || !step.conflict) return;
  const analysis = analyse(state.trail, step.conflict);
  const expected = backjumpWith(
    state.trail,
    step.conflict,
    analysis.stages[stageOf(analysis, scheme)].clause,
  );
  assert.deepEqual(
    [sorted(step.clause), step.literal, step.level],
    [sorted(expected?.clause ?? []), expected?.literal, expected?.level],
  );
}

test("the teaching defaults take the step that a student would", () => {
  forSeeds(35, (random) => {
    const problem = classroomProblem(random);
    for (const strategy of strategiesFor(problem)) {
      const scheme = random.pick(SCHEMES);
      Paper.of(problem, STRATEGIES[strategy].system).finish(
        strategy,
        { ...TEACHING, scheme },
        (state, step) => {
          const found = classifyClauses(state);
          const { conflicting, unit } = found;
          if (step.rule === "Decide") {
            assert.equal(conflicting.length + unit.length, 0);
            const atoms = times(problem.atomCount, (i) => i + 1);
            const lowest = atoms.find(
              (atom) => state.trail.isUndefined(atom) && state.clauses.hasAtomOf(atom),
            );
            assert.equal(step.literal, lowest);
            assert(theoryOf(problem) || !allTrue(found), "it decides although M ⊨ N");
          }
          if (step.rule === "UnitPropagate") {
            assert.equal(conflicting.length, 0);
            assert.deepEqual(sorted(step.clause), sorted(unit[0].clause));
          }
          if (step.rule === "Fail" || step.rule === "Backtrack" || step.rule === "Backjump") {
            const conflict = step.rule === "Backjump" ? step.conflict : step.clause;
            assert.deepEqual(sorted(conflict ?? []), sorted(conflicting[0].clause));
          }
          checkJump(state, step, scheme);
        },
      );
    }
  });
});

test("after steps by hand, the engine still jumps as the analysis does and misses no unit clause", () => {
  forSeeds(150, (random) => {
    const walk = new Walk(random, smallProblem(random), "full");
    for (let left = random.between(2, 8); left > 0 && walk.advance(); left--);
    if (walk.paper.state.failedOn) return;
    for (const scheme of SCHEMES) {
      walk.paper.finish("propagate", { ...TEACHING, scheme }, (state, step) => {
        const { conflicting, unit } = classifyClauses(state);
        if (step.rule === "Decide") assert.equal(conflicting.length + unit.length, 0);
        checkJump(state, step, scheme);
      });
    }
  });
});

test("resuming afresh after every step gives the derivation of one run", () => {
  forSeeds(35, (random) => {
    const problem = classroomProblem(random);
    for (const strategy of strategiesFor(problem)) {
      const { scheme, learn, blocking, decide, prefer, pureIn } = randomSettings(random, problem.atomCount);
      const settings = { ...TEACHING, scheme, learn, blocking, decide, prefer, pureIn };
      const whole = runOn(startDerivation({ problem, strategy, settings }), 80).line;
      const stepwise = startDerivation({ problem, strategy, settings });
      for (let length = 1; length <= Math.min(80, whole.length + 1); length++) runOn(stepwise, length);
      const spelled = (steps: readonly Step[]) => steps.map((step) => JSON.stringify(bare(step)));
      expect(spelled(stepwise.line.steps), strategy).toEqual(spelled(whole.steps));
    }
  });
});

test("a lemma that a jump with another clause leaves unit is propagated", () => {
  const { end } = Paper.of("¬p ∨ a ≠ a, p ∨ q ∨ r", "lazy").finish("online", {
    ...TEACHING,
    scheme: "decisions",
  });
  expect(end.trail).toBe("¬1 2 3ᵈ");
});

test("exhaustive keeps M T-consistent, and leaves no consequence to another rule", () => {
  let propagations = 0;
  forSeeds(150, (random) => {
    const { problem, table } = smallEuf(random);
    const settings = randomSettings(random, problem.atomCount);
    const { statistics } = Paper.of(problem, "full").finish("exhaustive", settings, (state, step) => {
      const extensions = table.assuming(state.trail.literals());
      assert.equal(extensions.verdict, "sat", "M is T-inconsistent");
      if (step.rule !== "Decide" && step.rule !== "UnitPropagate") return;
      for (let atom = 1; atom <= problem.atomCount; atom++) {
        if (!state.trail.isUndefined(atom) || !state.clauses.hasAtomOf(atom)) continue;
        assert(!extensions.entails([atom]) && !extensions.entails([-atom]), `atom ${atom} was missed`);
      }
    });
    assert.equal(statistics.theoryLemmas, 0);
    propagations += statistics.theoryPropagations;
  });
  expect(propagations).toBeGreaterThan(100);
});

test("CMU Example 4 takes three whole-model lemmas under naive-lazy, and no Decide under exhaustive", () => {
  const input = "g(a)=c, f(g(a))≠f(c) ∨ g(a)=d, c≠d";
  const lazy = Paper.of(input, "very-lazy").finish("naive-lazy");
  const lemmas = lazy.steps.flatMap((step) => (step.rule === "VeryLazyTheoryLearn" ? [step.clause] : []));
  expect(lazy.verdict).toBe("unsat");
  expect(lemmas.map((lemma) => lemma.length)).toEqual([4, 4, 4]);

  const exhaustive = Paper.of(input, "full").finish("exhaustive");
  expect(exhaustive.verdict).toBe("unsat");
  expect(exhaustive.steps.map((step) => step.rule)).not.toContain("Decide");
});
