import { classifyClauses } from "../../analysis/clause-status.ts";
import { startDerivation } from "../../derivation/derivation.ts";
import type { State } from "../../kernel/state.ts";
import type { RuleName, Step } from "../../kernel/step.ts";
import type { Clause, Literal } from "../../logic/clause.ts";
import { propositionalProblem } from "../../logic/problem.ts";
import { RULES } from "../../systems/abstract-dpll/rules/index.ts";
import { stateOf } from "./draft.ts";
import type { SeededRandom } from "./random.ts";

/** Steps, and the states around them: there is one state more. */
export interface Walk {
  readonly steps: readonly Step[];
  readonly states: readonly State[];
}

/** ∅ ‖ N in the classical system, without the cost of reading a text. */
export const classicalStart = (clauses: readonly Clause[]): State =>
  stateOf(startDerivation({ problem: propositionalProblem(clauses), strategy: "dpll" }));

/** The state that the step claims to lead to, legal or not. */
export const forced = <Name extends RuleName>(state: State, step: Step<Name>): State =>
  RULES[step.rule].effect(state, step);

export const undefinedIn = ({ trail }: State, clause: Clause): Literal[] =>
  clause.filter((literal) => trail.isUndefined(literal));

/** Clauses that look unit to someone who overlooks their true literal. */
export const nearlyUnit = (state: State): Clause[] =>
  state.clauses
    .members()
    .map(({ clause }) => clause)
    .filter((clause) => undefinedIn(state, clause).length === 1 && clause.some((l) => state.trail.isTrue(l)));

/** Undefined literals of N whose negation is not in N. */
export const pureLiterals = (state: State): Literal[] =>
  state.clauses
    .members()
    .flatMap(({ clause }) => undefinedIn(state, clause))
    .filter((literal) => !state.clauses.occurs(-literal));

function nextStep(random: SeededRandom, state: State): Step | undefined {
  const { trail, calculus } = state;
  const { conflicting, unit, someOpen } = classifyClauses(state);
  if (conflicting.length > 0) {
    const { clause } = conflicting[0];
    if (trail.level === 0) return { rule: "Fail", clause };
    if (calculus.system !== "classical") return undefined;
    return { rule: "Backtrack", clause, literal: -trail.decisionOf(trail.level).literal };
  }
  if (unit.length > 0) {
    const { clause } = unit[0];
    return { rule: "UnitPropagate", clause, literal: undefinedIn(state, clause)[0] };
  }
  if (someOpen.length === 0) return undefined;
  return {
    rule: "Decide",
    literal: random.signed(random.oneOf(undefinedIn(state, random.oneOf(someOpen).clause))),
  };
}

/** Goes on as a student would: propagates, decides at random, and backtracks where the system can. */
export function walk(random: SeededRandom, start: State, mostSteps: number): Walk {
  const [steps, states]: [Step[], State[]] = [[], [start]];
  while (steps.length < mostSteps) {
    const state = states[steps.length];
    const step = state.failedOn ? undefined : nextStep(random, state);
    if (!step) break;
    states.push(forced(state, step));
    steps.push(step);
  }
  return { steps, states };
}
