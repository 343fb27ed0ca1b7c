import type { Condition } from "./condition.ts";
import type { State } from "./state.ts";
import type { RuleName, Step } from "./step.ts";

/** The one definition of a rule, read by the reducer, the rule panel and "why not?". */
export interface Rule<Name extends RuleName> {
  readonly transition: string;
  /** What the papers call the rule once there is a theory. */
  readonly theoryName?: string;
  readonly conditions: (state: State, step: Step<Name>) => Condition[];
  /** Precondition: every condition holds. */
  readonly effect: (state: State, step: Step<Name>) => State;
}
