import { allTrue } from "../../analysis/clause-status.ts";
import type { RuleName, Step } from "../../kernel/step.ts";
import { negateAll } from "../../logic/clause.ts";
import type { ProofTask } from "../../search/proof-task.ts";
import { allows } from "../../systems/systems.ts";
import { consequenceOf, legalStepOf, partThatFollows, theoryConflict } from "../../teaching/legal-steps.ts";
import { mayUse, type Situation } from "../situation.ts";
import { analysesOf, cutOf } from "./cuts.ts";
import { proposalIn } from "./proposal.ts";

/** Splitting need not end. After so many splits, one lemma stands for all the cases that are left. */
const MAX_SPLITS = 24;

export const LEMMA_RULES = ["LazyTheoryLearn", "VeryLazyTheoryLearn", "Learn", "ExtendedLearn"] as const;

export function* isModel(situation: Situation): ProofTask<boolean> {
  return !situation.state.failedOn && allTrue(situation.survey) && !(yield* theoryConflict(situation));
}

/** A step towards the end, by an allowed rule where one leads there. Undefined at the end. */
export function* nextStep(situation: Situation): ProofTask<Step | undefined> {
  if (situation.state.failedOn || (yield* isModel(situation))) return undefined;
  return (
    (yield* stepBy(situation, (rule) => mayUse(situation, rule))) ??
    (yield* stepBy(situation, (rule) => allows(situation.derivation.system, rule)))
  );
}

type Permits = (rule: RuleName) => boolean;

function* stepBy(situation: Situation, permits: Permits): ProofTask<Step | undefined> {
  const { state, survey, advice } = situation;
  function* firstOf(...rules: RuleName[]): ProofTask<Step | undefined> {
    for (const rule of rules.filter(permits)) {
      const step = yield* legalStepOf(situation, rule);
      if (step) return step;
    }
    return undefined;
  }

  const isConflict = survey.conflicting.length > 0;
  // Without lemmas nothing mends a T-inconsistent trail, so every consequence comes first, and none arises.
  if (advice && !isConflict && permits("TheoryPropagate") && !LEMMA_RULES.some(permits)) {
    if (yield* theoryConflict(situation)) {
      if (permits("Restart") && restartHelps(situation)) return { rule: "Restart" };
    } else {
      const step = yield* firstOf("TheoryPropagate");
      if (step) return step;
    }
  }

  const proposal = proposalIn(situation);
  const splits = state.clauses.members().filter((member) => member.split).length;
  const isEndless = proposal?.rule === "ExtendedLearn" && splits >= MAX_SPLITS;
  if (proposal && permits(proposal.rule) && !isEndless) return proposal;
  if (isConflict)
    return (yield* firstOf("Fail", "Backjump", "Backtrack")) ?? (yield* byRestart(situation, permits));
  return (
    (yield* firstOf("UnitPropagate")) ??
    (yield* lemmaStep(situation, permits)) ??
    (yield* firstOf("TheoryPropagate", "PureLiteral", "Decide")) ??
    (permits("Learn") && permits("UnitPropagate") ? yield* inPlaceOfDecide(situation) : undefined)
  );
}

function* lemmaStep(situation: Situation, permits: Permits): ProofTask<Step | undefined> {
  const isFull = allTrue(situation.survey);
  const rule = LEMMA_RULES.find((each) => permits(each) && (isFull || each !== "VeryLazyTheoryLearn"));
  const lemma = rule && (yield* theoryConflict(situation));
  return lemma && { rule, clause: lemma.clause, evidence: lemma.evidence };
}

/** With no rule to jump by, learning the clause and starting again comes to the same. */
function* byRestart(situation: Situation, permits: Permits): ProofTask<Step | undefined> {
  const { state, derivation } = situation;
  if (state.trail.level === 0 || !permits("Restart")) return undefined;
  const cut = cutOf(analysesOf(state)[0], derivation.settings.scheme);
  if (!permits("Learn") || state.clauses.find(cut))
    return restartHelps(situation) ? { rule: "Restart" } : undefined;
  const premises = state.clauses.members().map((member) => member.clause);
  return {
    rule: "Learn",
    clause: cut,
    evidence: (yield* partThatFollows(situation, premises, cut))?.evidence,
  };
}

/** A second Restart with the same N would only lead here again. */
function restartHelps({ derivation: { line, position, exercise }, state }: Situation): boolean {
  const previous = line.steps.slice(0, position).findLastIndex((step) => step.rule === "Restart");
  return previous < exercise.from || line.stateAt(previous).clauses.hash !== state.clauses.hash;
}

/** With no guessing allowed, a learned clause can still make a clause false or unit. */
function* inPlaceOfDecide(situation: Situation): ProofTask<Step | undefined> {
  const { clauses, trail } = situation.state;
  const premises = clauses.members().map((member) => member.clause);
  const found =
    (yield* partThatFollows(situation, premises, negateAll(trail.literals()))) ??
    (yield* consequenceOf(situation, premises));
  return found && { rule: "Learn", clause: found.clause, evidence: found.evidence };
}
