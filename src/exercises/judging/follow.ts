import { sameStep } from "../../derivation/derivation.ts";
import { followOf, type Posed } from "../../derivation/exercise.ts";
import { TIE_BREAKS } from "../../derivation/profile.ts";
import { effectsOf } from "../../kernel/rule.ts";
import type { AnyStep, Step } from "../../kernel/step.ts";
import { markUp, type Phrase, say } from "../../logic/phrase.ts";
import type { ProofTask } from "../../search/proof-task.ts";
import { SETTINGS, type SettingName, TEACHING } from "../../search/settings.ts";
import { type Departure, departs, mayUse, type Situation } from "../situation.ts";
import { isAnalysing } from "./analysis-rules.ts";
import { nextStep } from "./next-step.ts";
import { proposalIn } from "./proposal.ts";
import { LEMMA_ROLES, roleOf } from "./roles.ts";
import { runTakes } from "./strategy-run.ts";
import { departureOf } from "./strategy-step.ts";
import { instructionFor } from "./words.ts";

/** Judges a legal step by the strategy, and under `exact` by its order too. */
export function* departureFromTask(situation: Situation, step: Step): ProofTask<Departure> {
  const { derivation } = situation;
  const follow = followOf(derivation.exercise);
  const departure =
    (yield* departureOf(situation, step)) ??
    (follow === "exact" ? departureFromOrder(situation, step) : undefined);
  if (!departure || follow === "rules") return departure;
  // Marks depend on this, so what the strategy or a hint would do is never held against a student.
  const hinted = yield* nextStep(situation);
  return (hinted && sameStep(hinted, step)) || runTakes(derivation, step) ? undefined : departure;
}

/** Which lemma or consequence a theory's solver finds first is nothing that a student can know. */
function isUpToTheory({ state, classified, last }: Situation, step: AnyStep): boolean {
  if (!state.calculus.theory) return false;
  if (effectsOf(state, step).byTheory) return true;
  const isAfterConflict =
    classified.conflicting.length > 0 || isAnalysing(state) || roleOf(state, last) === "jump";
  return !isAfterConflict && LEMMA_ROLES.some((role) => role === roleOf(state, step));
}

function departureFromOrder(situation: Situation, step: Step): Departure {
  const own = proposalIn(situation);
  if (!own || sameStep(own, step) || !mayUse(situation, own.rule)) return undefined;
  // Were any step let through where the theory is next, a decision could be chosen freely there.
  const isChoice = roleOf(situation.state, step) === "decision";
  if (isUpToTheory(situation, step) || (isUpToTheory(situation, own) && !isChoice)) return undefined;
  return departs(say`The strategy’s order gives another step. ${instructionFor(situation.state, own)}`);
}

/** The sentence of a task that says what to follow, with a space before it. */
export function whatToFollow({ exercise, strategy, settings }: Posed<unknown>): Phrase {
  const follow = followOf(exercise);
  if (follow === "rules") return [];
  const stated = (names: readonly SettingName[]): Phrase =>
    names.flatMap((name) => {
      const { label, options } = SETTINGS[name];
      const value = (options as Record<string, string>)[settings[name]];
      return markUp(` ${label}: ${value.replace(/\bN\b/, "$N$")}.`);
    });
  // Marks depend on these, and the strategy's name does not tell them.
  const learning = stated(
    (["scheme", "afterLearning"] as const).filter(
      (name) => strategy !== "dpll" && settings[name] !== TEACHING[name],
    ),
  );
  return follow === "strategy"
    ? say` Follow the strategy ${strategy}, and break ties as you like.${learning}`
    : say` Follow the strategy ${strategy} exactly.${learning}${stated(TIE_BREAKS)}`;
}
