import { hasRepeat } from "../logic/clause.ts";
import { type Phrase, say } from "../logic/phrase.ts";
import { RULES } from "../systems/abstract-dpll/rules/index.ts";
import { allows, SYSTEMS } from "../systems/systems.ts";
import type { Condition } from "./condition.ts";
import type { State } from "./state.ts";
import type { RuleName, Step } from "./step.ts";

export type StepOutcome =
  { readonly state: State; readonly refusal?: never } | { readonly refusal: Condition };

/** The reducer: the state after the step, or the first condition that the step fails. Pure. */
export function apply<Name extends RuleName>(state: State, step: Step<Name>): StepOutcome {
  const refusal = conditionsOf(state, step).find((condition) => !condition.holds);
  return refusal ? { refusal } : { state: RULES[step.rule].effect(state, step) };
}

/** Every condition of the step, judged in this state. */
export function conditionsOf<Name extends RuleName>(state: State, step: Step<Name>): Condition[] {
  const obstacle = obstacleTo(state, step as Step);
  return obstacle ? [obstacle] : RULES[step.rule].conditions(state, step);
}

/** What stops a step before its rule is even consulted. */
function obstacleTo({ calculus: { system }, failedOn }: State, step: Step): Condition | undefined {
  if (failedOn) {
    return { schema: "the state is $M ‖ N$", holds: false, detail: () => say`no rule applies to $fail$` };
  }
  if (!allows(system, step.rule)) {
    const detail = (): Phrase => say`${SYSTEMS[system].title} (${system}) has no rule ${step.rule}`;
    return { schema: "the rule belongs to the system", holds: false, detail };
  }
  const wellFormed =
    (!("literal" in step) || isLiteral(step.literal)) &&
    (!("clause" in step) || (step.clause.every(isLiteral) && !hasRepeat(step.clause)));
  if (wellFormed) return undefined;
  return {
    schema: "the step is well formed",
    holds: false,
    detail: () => say`literals are non-zero integers, and a clause holds each once`,
  };
}

const isLiteral = (value: number): boolean =>
  Number.isInteger(value) && value !== 0 && Math.abs(value) < 2 ** 30;
