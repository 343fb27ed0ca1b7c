import assert from "node:assert/strict";
import { startDerivation } from "../../src/derivation/derivation.ts";
import { runOn } from "../../src/derivation/run-on.ts";
import { StepHistory } from "../../src/derivation/step-history.ts";
import { initialState } from "../../src/kernel/state.ts";
import { TEACHING, TUNED_SETTINGS } from "../../src/search/settings.ts";
import { objectionTo, STRATEGY_NAMES } from "../../src/search/strategies.ts";
import { theoryOf } from "../../src/theories/registry.ts";
import { tooManyIntegers } from "../support/arithmetic-scripts.ts";
import { problemFrom } from "../support/build.ts";
import { pigeonhole, randomSettings, threeSat } from "../support/generators.ts";
import type { Random } from "../support/random.ts";
import { RULES_OF } from "../support/reference.ts";
import { smallEuf, smallProblem, smallPropositional } from "../support/small-problems.ts";
import { Walk } from "../support/walk.ts";

/** A strategy's run on a small problem, with or without a theory. */
export function machineLine(random: Random) {
  const atoms = random.between(8, 24);
  const usual = random.chance(0.5) ? smallProblem(random).problem : threeSat(random, atoms);
  const problem = atoms === 8 ? problemFrom(tooManyIntegers(3)) : usual;
  const strategy = random.pick(STRATEGY_NAMES.filter((name) => !objectionTo(name, theoryOf(problem))));
  const settings = randomSettings(random, problem.atomCount);
  return runOn(startDerivation({ problem, strategy, settings }), 400);
}

/** Legal steps in any order, as a person may take them. */
export function handLine(random: Random) {
  const system = random.pick(Object.keys(RULES_OF));
  const small = ["classical", "basic", "learning"].includes(system)
    ? smallPropositional(random)
    : smallEuf(random);
  const walk = new Walk(random, small, system);
  const line = StepHistory.from(initialState(small.problem.clauses, walk.paper.state.calculus));
  for (let paper = walk.paper; line.length < 30 && walk.advance(); paper = walk.paper) {
    assert.equal(line.append(paper.elaborate(walk.steps[line.length]).step), undefined);
  }
  return { problem: small.problem, line };
}

export const anyLine = (random: Random) => (random.chance(0.5) ? machineLine(random) : handLine(random));

/** Deep searches of thousands of steps. The last one restarts and forgets. */
export function longLines() {
  const problem = pigeonhole(7);
  return (
    [
      ["dpll", TEACHING],
      ["backjump", { ...TEACHING, phase: "false" }],
      ["cdcl", { ...TUNED_SETTINGS, forgetting: "activity" }],
    ] as const
  ).map(([strategy, settings]) => runOn(startDerivation({ problem, strategy, settings }), 6000).line);
}
