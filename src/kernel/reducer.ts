import { type Clause, hasRepeat } from "../logic/clause.ts";
import { type Phrase, say } from "../logic/phrase.ts";
import type { Condition } from "./condition.ts";
import { ruleOf } from "./rule.ts";
import { hasFail, type State } from "./state.ts";
import type { AnyStep } from "./step.ts";

export type StepOutcome =
  { readonly state: State; readonly refusal?: never } | { readonly refusal: Condition };

/** The reducer: the state after the step, or the first condition that the step fails. Pure. */
export function apply(state: State, step: AnyStep): StepOutcome {
  const refusal = conditionsOf(state, step).find((condition) => !condition.holds);
  return refusal ? { refusal } : { state: ruleOf(state, step).effect(state, step) };
}

export const isLegal = (state: State, step: AnyStep): boolean =>
  conditionsOf(state, step).every(({ holds }) => holds);

/** Every condition of the step, judged in this state. */
export function conditionsOf(state: State, step: AnyStep): Condition[] {
  const obstacle = obstacleTo(state, step);
  return obstacle ? [obstacle] : ruleOf(state, step).conditions(state, step);
}

/** What stops a step before its rule is even consulted. */
function obstacleTo({ calculus, failedOn }: State, step: AnyStep): Condition | undefined {
  const { system, definition } = calculus;
  if (failedOn && !hasFail(calculus))
    return { schema: "the run is not over", holds: false, detail: () => say`$⊥$ has been derived` };
  if (failedOn) {
    return { schema: "the state is $M ‖ N$", holds: false, detail: () => say`no rule applies to $fail$` };
  }
  if (!definition.rules.includes(step.rule)) {
    const detail = (): Phrase => say`${definition.title} (${system}) has no rule ${step.rule}`;
    return { schema: "the rule belongs to the system", holds: false, detail };
  }
  const wellFormed =
    (step.literal === undefined || isLiteral(step.literal)) &&
    (!step.clause || isClause(step.clause)) &&
    (!step.premises || step.premises.every(isClause));
  if (wellFormed) return undefined;
  return {
    schema: "the step is well formed",
    holds: false,
    detail: () => say`literals are non-zero integers, and a clause holds each once`,
  };
}

const isLiteral = (value: number): boolean =>
  Number.isInteger(value) && value !== 0 && Math.abs(value) < 2 ** 30;

const isClause = (clause: Clause): boolean => clause.every(isLiteral) && !hasRepeat(clause);
