import type { Condition } from "../../kernel/condition.ts";
import { apply, conditionsOf } from "../../kernel/reducer.ts";
import type { State } from "../../kernel/state.ts";
import type { AnyStep, Step } from "../../kernel/step.ts";
import { clauseOf } from "../../logic/clause.ts";
import { type Phrase, say } from "../../logic/phrase.ts";
import type { Problem } from "../../logic/problem.ts";
import { type Elaborated, elaborate, explain } from "../../search/elaborate.ts";
import type { ProofTask } from "../../search/proof-task.ts";
import type { Feedback } from "../feedback.ts";
import { wrong } from "../situation.ts";
import { mistakeIn, pureUnderTheory } from "./mistakes.ts";
import { neededBy } from "./needs.ts";
import { hasRule, roleOf, withRole } from "./roles.ts";
import { ruleIn } from "./words.ts";

/** A legal step with its evidence and the state after it, or else what is wrong with the step. */
export type Attempt =
  { readonly step: Step; readonly after: State; readonly fault?: never } | { readonly fault: Feedback };

export function* attempt(problem: Problem, state: State, given: Step): ProofTask<Attempt> {
  const bare = "clause" in given ? { ...given, clause: clauseOf(given.clause) } : given;
  if (state.failedOn) return { fault: wrong(say`The state is $fail$, and no rule applies to that.`) };
  if (roleOf(state, bare) === "pure" && state.calculus.theory && !hasRule(state, bare.rule))
    return { fault: yield* pureUnderTheory(problem, state, (bare as AnyStep).literal) };
  if (!hasRule(state, bare.rule))
    return { fault: wrong(say`${ruleIn(state, bare.rule)} is not a rule of this system.`) };
  return outcomeOf(state, yield* elaborate(problem, state, bare));
}

/** As `attempt`, but a T-Propagate step that names only its literal asks for any explanation. */
export function* attemptByHand(problem: Problem, state: State, bare: Step): ProofTask<Attempt> {
  const step = withRole(state, bare);
  const isUnexplained = step.role === "theory" && step.clause.length === 1;
  if (!isUnexplained || state.failedOn || !hasRule(state, bare.rule))
    return yield* attempt(problem, state, bare);
  const obstacle = conditionsOf(state, bare).find(({ holds, needsEvidence }) => !holds && !needsEvidence);
  if (obstacle) return { fault: wrong(unmet(state, bare, obstacle)) };
  const found = yield* explain(problem, state, step.literal);
  if (!found.counterModel) return outcomeOf(state, found);
  const { literal } = step;
  const shows = say`makes all of $M$ true and ${{ literal }} false, so the trail does not force it`;
  const counterModel = { witness: found.counterModel, shows };
  return { fault: wrong(say`In the theory, ${{ literal }} does not follow from $M$.`, { counterModel }) };
}

function outcomeOf(state: State, { step, counterModel: witness }: Elaborated): Attempt {
  const outcome = apply(state, step);
  if (!outcome.refusal) return { step, after: outcome.state };
  const { refusal } = outcome;
  const counterModel =
    witness && refusal.needsEvidence ? { witness, shows: refutes(state, step) } : undefined;
  const fault = mistakeIn(state, step) ?? wrong(unmet(state, step, refusal));
  return { fault: counterModel ? { ...fault, counterModel } : fault };
}

function unmet(state: State, step: AnyStep, condition: Condition): Phrase {
  const { schema, detail } = condition;
  const [rule, needed] = [ruleIn(state, step.rule), neededBy(condition, "literal" in step)];
  // In two conditions of Backjump, M is the part of the trail that stays and not the trail on screen.
  const where =
    withRole(state, step).role === "jump" && /¬C′|undefined/.test(schema)
      ? `back at level ${step.level}, `
      : "";
  return needed
    ? say`${rule} needs ${needed}, but ${where}${detail()}.`
    : say`${rule} does not apply: ${where}${detail()}.`;
}

/** What a counter-model to the step's clause shows. */
function refutes(state: State, given: AnyStep): Phrase {
  const [step, { clause = [] }] = [withRole(state, given), given];
  switch (step.role) {
    case "theory":
      return clause.length > 1
        ? say`makes the explanation true and ${{ literal: step.literal }} false`
        : say`makes ${{ literal: step.literal }} false`;
    case "lemma":
    case "lemma-and-restart":
      return say`obeys the theory and makes ${{ clause }} false, so the clause is not always true`;
    case "forget":
      return say`makes the other clauses true and ${{ clause }} false, so they do not say all that this clause says`;
    default:
      return say`makes all of $N$ true and ${{ clause }} false, so the clause would rule out a solution`;
  }
}
