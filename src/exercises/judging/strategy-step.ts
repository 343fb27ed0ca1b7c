import { allTrue, classifyClauses } from "../../analysis/clause-status.ts";
import { clash } from "../../analysis/wording.ts";
import { nameOf } from "../../kernel/condition.ts";
import type { Step, StepWith } from "../../kernel/step.ts";
import { type Clause, negateAll, sameClause } from "../../logic/clause.ts";
import { say } from "../../logic/phrase.ts";
import type { ProofTask } from "../../search/proof-task.ts";
import { snapshotOf } from "../../search/snapshot.ts";
import { STRATEGIES, type Strategy } from "../../search/strategies.ts";
import { modelWord } from "../../systems/abstract-dpll/wording.ts";
import { partThatFollows } from "../../teaching/legal-steps.ts";
import { type Departure, departs, mayDo, mayUse, type Situation } from "../situation.ts";
import { analysesByRules, isAnalysing } from "./analysis-rules.ts";
import { isCut, isRefuted } from "./cuts.ts";
import { isModel } from "./next-step.ts";
import { proposalIn, runDecidesHere } from "./proposal.ts";
import { LEMMA_ROLES, roleOf, type StepWithRole, withRole } from "./roles.ts";
import { departureInAnalysis } from "./strategy-analysis.ts";
import { departureOfCut, departureOfJump } from "./strategy-jump.ts";
import { ruleIn } from "./words.ts";

const strategyOf = ({ derivation }: Situation): Strategy => STRATEGIES[derivation.strategy];

const learns = (situation: Situation): boolean => strategyOf(situation).onConflict === "learn";

/**
 * Judges a legal step by the strategy's priorities, with any choice of clause or literal. A student is not
 * told to use a rule that the exercise forbids.
 */
export function* departureOf(situation: Situation, given: Step): ProofTask<Departure> {
  const { state, derivation } = situation;
  if (isAnalysing(state)) return departureInAnalysis(situation, given);
  const [step, last] = [withRole(state, given), situation.last && withRole(state, situation.last)];
  const unlearned = last?.role === "jump" && learns(situation) ? last.clause : undefined;
  if (unlearned && derivation.settings.learn === "after" && !state.clauses.find(unlearned)) {
    if (step.role === "learn" && sameClause(step.clause, unlearned)) return undefined;
    const before = derivation.line.stateAt(derivation.position - 1);
    if (mayDo(situation, "learn") && !isRefuted(before, derivation.settings.scheme))
      return departs(
        say`The strategy first learns the backjump clause ${{ clause: unlearned }}. The jump alone does not add it to $N$.`,
        "not-learned",
      );
  }
  if (owesRestart(situation)) {
    if (step.role === "restart") return undefined;
    if (mayDo(situation, "restart")) return departs(say`This strategy restarts after each theory lemma.`);
  }
  return yield* departureByRule(situation, step);
}

function owesRestart(situation: Situation): boolean {
  const { state } = situation;
  const restarts = strategyOf(situation).theory?.afterLemma === "restart";
  return restarts && state.trail.level > 0 && snapshotOf(state).rejected;
}

function* departureByRule(situation: Situation, step: StepWithRole): ProofTask<Departure> {
  const { state, derivation } = situation;
  const { settings } = derivation;
  const startsAgain = learns(situation) && settings.afterLearning === "restart";
  switch (step.role) {
    case "flip":
      return strategyOf(situation).onConflict !== "backtrack" && mayDo(situation, "jump")
        ? departs(say`This strategy analyses a conflict and jumps.`)
        : undefined;
    case "fail":
    case "other":
      return undefined;
    case "jump":
      if (startsAgain && mayDo(situation, "restart") && !isRefuted(state, settings.scheme))
        return departs(say`With these settings the strategy learns a clause and starts again.`);
      return departureOfJump(situation, step) ?? learnsFirst(situation, step.clause);
    case "unit":
      // The watches can find a whole run of unit clauses before they come to a false one.
      if (settings.units === "as-found") return undefined;
      return conflictFirst(situation) ?? everyConsequenceFirst(situation);
    case "theory":
      return departureOfPropagation(situation);
    case "pure":
      if (settings.pure === "off") return departs(say`This strategy sets no pure literals.`);
      return (
        (settings.pure === "first" ? conflictFirst(situation) : deductionFirst(situation)) ??
        (yield* alreadyDone(situation))
      );
    case "decision":
      return deductionFirst(situation, step) ?? (yield* alreadyDone(situation)) ?? guessLast(situation);
    case "restart":
      if (
        startsAgain &&
        situation.classified.conflicting.length > 0 &&
        roleOf(state, situation.last) === "learn"
      )
        return undefined;
      if (learns(situation) && settings.restarts !== "never") return deductionFirst(situation);
      return departs(
        say`The strategy does not restart here. The trail is lost, and the search has to build it again.`,
      );
    case "forget": {
      const member = state.clauses.findNewest(step.clause);
      if (!learns(situation) || settings.forgetting === "never")
        return departs(say`The strategy forgets no clause, and this one may yet save some search.`);
      return member?.learned
        ? conflictFirst(situation)
        : departs(say`The strategy forgets only learned clauses.`);
    }
    default:
      return yield* departureOfLearning(situation, step);
  }
}

function conflictFirst({ classified, state }: Situation): Departure {
  const [member] = classified.conflicting;
  if (!member) return undefined;
  return departs(
    say`${nameOf(state.clauses, member.clause)} is false, and the strategy deals with a conflict before anything else.`,
    "conflict-ignored",
  );
}

function unitFirst(situation: Situation, decided?: StepWith<"literal">): Departure {
  const { classified, state } = situation;
  if (classified.unit.length === 0 || !mayDo(situation, "unit")) return undefined;
  const forcing = decided && classified.unit.find(({ clause }) => clause.includes(decided.literal));
  if (!forcing)
    return departs(
      say`${nameOf(state.clauses, classified.unit[0].clause)} is unit, and the strategy first propagates what is forced.`,
      "unit-ignored",
    );
  const text = say`${nameOf(state.clauses, forcing.clause)} is unit and forces ${{ literal: decided.literal }}. As a decision it has no reason, and a conflict could undo it.`;
  return departs(
    text,
    forcing.learned && forcing.proof.kind !== "theory" ? "asserted-as-decision" : "unit-ignored",
  );
}

function lemmaFirst(situation: Situation): Departure {
  const lemma = situation.theoryStatus?.lemma;
  const asks = strategyOf(situation).theory?.asksAbout === "every-trail";
  if (!lemma || !asks || !mayDo(situation, ...LEMMA_ROLES)) return undefined;
  const text = say`The strategy first learns a lemma, since ${clash(negateAll(lemma.clause))}.`;
  return departs(text, allTrue(situation.classified) ? "propositional-model" : undefined);
}

function everyConsequenceFirst(situation: Situation): Departure {
  const isExhaustive = strategyOf(situation).theory?.propagation === "exhaustive";
  const step = isExhaustive && mayDo(situation, "theory") && situation.theoryStatus?.propagations[0];
  if (!step) return undefined;
  return departs(
    say`${{ literal: step.literal }} follows from $M$ in the theory, and this strategy propagates every such literal first.`,
  );
}

const deductionFirst = (situation: Situation, decided?: StepWith<"literal">): Departure =>
  conflictFirst(situation) ??
  everyConsequenceFirst(situation) ??
  unitFirst(situation, decided) ??
  lemmaFirst(situation);

/** Which consequences are cheap is up to the theory's solver, so the engine is asked. */
function guessLast(situation: Situation): Departure {
  const proposal = proposalIn(situation);
  if (!proposal || !mayUse(situation, proposal.rule)) return undefined;
  const step = withRole(situation.state, proposal);
  if (step.role === "pure")
    return departs(
      say`${{ literal: step.literal }} is pure, and the strategy sets a pure literal before it guesses.`,
    );
  if (step.role !== "theory") return undefined;
  // A search under way may have given up propagating, and what its solver finds depends on its past.
  if (situation.derivation.settings.theoryPropagation === "adaptive" || runDecidesHere(situation))
    return undefined;
  return departs(
    say`${{ literal: step.literal }} follows from $M$ in the theory, and the strategy propagates before it guesses.`,
  );
}

function* alreadyDone(situation: Situation): ProofTask<Departure> {
  if (!(yield* isModel(situation)) || proposalIn(situation)) return undefined;
  return departs(say`$M$ was a ${modelWord(situation.state)} already, so the strategy stops there.`);
}

function departureOfPropagation(situation: Situation): Departure {
  const { state, last, derivation } = situation;
  const propagation = strategyOf(situation).theory?.propagation ?? "none";
  if (propagation === "none")
    return departs(say`This strategy asks the theory only for conflicts, and never for consequences.`);
  if (propagation === "exhaustive") return lemmaFirst(situation);
  const isInBatch = derivation.settings.units === "as-found" && roleOf(state, last) === "theory";
  return isInBatch ? undefined : deductionFirst(situation);
}

function learnsFirst(situation: Situation, clause: Clause): Departure {
  const { state, derivation } = situation;
  const { learn, scheme } = derivation.settings;
  const isDue = learn === "before" && learns(situation) && mayDo(situation, "learn");
  if (!isDue || state.clauses.find(clause) || isRefuted(state, scheme)) return undefined;
  return departs(say`With these settings the strategy learns ${{ clause }} before it jumps.`);
}

function* departureOfLearning(
  situation: Situation,
  { rule, clause }: StepWith<"clause">,
): ProofTask<Departure> {
  const { state, classified, derivation } = situation;
  const { trail, clauses } = state;
  const asksAbout = strategyOf(situation).theory?.asksAbout;
  if (!learns(situation)) return departs(say`This strategy learns no clauses.`);
  if (roleOf(state, { rule }) === "lemma-and-restart") return undefined;
  if (clauses.find(clause)) return departs(say`$N$ has that clause already, as ${nameOf(clauses, clause)}.`);

  if (roleOf(state, { rule }) === "split" && !trail.falsifies(clause)) {
    // The theory may ask for several splits at once.
    const { line, position } = derivation;
    const first = line.steps.slice(0, position).findLastIndex((it) => roleOf(state, it) !== "split") + 1;
    const isDue = allTrue(classified) || allTrue(classifyClauses(line.stateAt(first)));
    if (isDue && !clause.some((literal) => trail.isTrue(literal))) return undefined;
    return departs(
      say`The strategy splits only once every clause is true, and on a case that $M$ leaves open.`,
    );
  }
  if (classified.conflicting.length > 0) {
    if (analysesByRules(derivation.system)) return conflictFirst(situation);
    const { learn, afterLearning } = derivation.settings;
    const isDue = learn === "before" || afterLearning === "restart" || !mayDo(situation, "jump");
    if (isDue && trail.level > 0) return departureOfCut(situation, clause);
    return trail.level > 0 && isCut(state, derivation.settings.scheme, clause)
      ? departs(say`That is the right clause, but the strategy jumps first and learns it afterwards.`)
      : conflictFirst(situation);
  }
  const isLemma = asksAbout && trail.falsifies(clause) && (yield* partThatFollows(situation, [], clause));
  if (!isLemma)
    return departs(
      say`The strategy learns only from a conflict, and ${{ clause }} comes from none here.`,
      "no-analysis",
    );
  return asksAbout === "every-trail"
    ? unitFirst(situation)
    : departs(
        say`This strategy asks the theory only about a full model, and blocks it by ${ruleIn(state, "VeryLazyTheoryLearn")}.`,
      );
}
