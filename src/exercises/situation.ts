import { classifyClauses } from "../analysis/clause-status.ts";
import { type Posed, permits, takesSteps } from "../derivation/exercise.ts";
import type { State } from "../kernel/state.ts";
import type { RuleName } from "../kernel/step.ts";
import type { Phrase } from "../logic/phrase.ts";
import type { ProofTask } from "../search/proof-task.ts";
import type { Scene } from "../teaching/scene.ts";
import { theoryStatusOf } from "../teaching/theory-status.ts";
import { theoryOf } from "../theories/registry.ts";
import type { Feedback, Mistake } from "./feedback.ts";
import { hasRule, type RuleRole, rulesWith } from "./judging/roles.ts";

/** The state in question. Nothing is chosen in it: no conflict, no cut and no next step. */
export interface Situation<Task = unknown> extends Scene {
  readonly derivation: Posed<Task>;
}

const statuses = new WeakMap<State, Pick<Scene, "classified" | "theoryStatus">>();

export function situationOf<Task>(posed: Posed<Task>): Situation<Task> {
  const { problem, line, exercise } = posed;
  const position = takesSteps(exercise.kind) ? posed.position : exercise.from;
  const state = line.stateAt(position);
  const theory = theoryOf(problem);
  const found = statuses.get(state) ?? {
    classified: classifyClauses(state),
    theoryStatus: theory && theoryStatusOf(theory, state),
  };
  statuses.set(state, found);
  const [derivation, last] = [{ ...posed, position }, line.steps[position - 1]];
  return { ...found, derivation, problem, state, last, conflict: undefined, next: undefined };
}

/** Whether the system has the rule and the exercise lets the student use it. */
export function mayUse({ derivation: { exercise }, state }: Situation, rule: RuleName): boolean {
  return hasRule(state, rule) && permits(exercise, rule);
}

/** Whether the student may use a rule with one of these roles. */
export const mayDo = (situation: Situation, ...roles: readonly RuleRole[]): boolean =>
  rulesWith(situation.state, ...roles).some((rule) => mayUse(situation, rule));

export const correct = (text: Phrase): Feedback => ({ verdict: "correct", text });

export const wrong = (
  text: Phrase,
  more?: Pick<Feedback, "mistake" | "counterModel" | "isAboutInput">,
): Feedback => ({
  verdict: "wrong",
  text,
  ...more,
});

/** Feedback on a legal step that the strategy would not take, or undefined if it might. */
export type Departure = Feedback | undefined;

export const departs = (text: Phrase, mistake?: Mistake): Feedback => ({
  verdict: "legal",
  text,
  ...(mistake && { mistake }),
});

/** A task that has no question. */
export function* known<Result>(result: Result): ProofTask<Result> {
  yield* [];
  return result;
}
