import { allTrue } from "../../analysis/clause-status.ts";
import type { RuleName, Step } from "../../kernel/step.ts";
import { negateAll } from "../../logic/clause.ts";
import type { ProofTask } from "../../search/proof-task.ts";
import { consequenceOf, legalStepOf, partThatFollows, theoryConflict } from "../../teaching/legal-steps.ts";
import { mayUse, type Situation } from "../situation.ts";
import { isAnalysing } from "./analysis-rules.ts";
import { analysesOf, cutOf } from "./cuts.ts";
import { proposalIn } from "./proposal.ts";
import { LEMMA_ROLES, type RuleRole, roleOf, rulesWith } from "./roles.ts";

/** Splitting need not end. After so many splits, one lemma stands for all the cases that are left. */
const MAX_SPLITS = 24;

export function* isModel(situation: Situation): ProofTask<boolean> {
  return !situation.state.failedOn && allTrue(situation.classified) && !(yield* theoryConflict(situation));
}

/** A step towards the end, by an allowed rule where one leads there. Undefined at the end. */
export function* nextStep(situation: Situation): ProofTask<Step | undefined> {
  if (situation.state.failedOn || (yield* isModel(situation))) return undefined;
  const rulesFor =
    (isAllowed: (rule: RuleName) => boolean): RuleFor =>
    (role) =>
      rulesWith(situation.state, role).find(isAllowed);
  return (
    (yield* stepBy(
      situation,
      rulesFor((rule) => mayUse(situation, rule)),
    )) ??
    (yield* stepBy(
      situation,
      rulesFor(() => true),
    ))
  );
}

/** The rule with a role, if one is allowed. */
type RuleFor = (role: RuleRole) => RuleName | undefined;

function* stepBy(situation: Situation, ruleFor: RuleFor): ProofTask<Step | undefined> {
  const { state, classified, theoryStatus } = situation;
  function* firstOf(...roles: RuleRole[]): ProofTask<Step | undefined> {
    for (const rule of roles.flatMap((role) => ruleFor(role) ?? [])) {
      const step = yield* legalStepOf(situation, rule);
      if (step) return step;
    }
    return undefined;
  }

  if (isAnalysing(state)) {
    const usual = proposalIn(situation);
    return usual && ruleFor(roleOf(state, usual))
      ? usual
      : yield* firstOf("fail", "jump", "other", "restart");
  }

  const isConflict = classified.conflicting.length > 0;
  // Without lemmas nothing mends a T-inconsistent trail, so every consequence comes first, and none arises.
  if (theoryStatus && !isConflict && ruleFor("theory") && !LEMMA_ROLES.some(ruleFor)) {
    if (yield* theoryConflict(situation)) {
      const restart = restartBy(situation, ruleFor("restart"));
      if (restart) return restart;
    } else {
      const step = yield* firstOf("theory");
      if (step) return step;
    }
  }

  const proposal = proposalIn(situation);
  const splits = state.clauses.members().filter((member) => member.split).length;
  const isEndless = roleOf(state, proposal) === "split" && splits >= MAX_SPLITS;
  if (proposal && ruleFor(roleOf(state, proposal)) && !isEndless) return proposal;
  if (isConflict)
    return (yield* firstOf("fail", "jump", "flip", "other")) ?? (yield* byRestart(situation, ruleFor));
  return (
    (yield* firstOf("unit")) ??
    (yield* lemmaStep(situation, ruleFor)) ??
    (yield* firstOf("theory", "pure", "decision")) ??
    (ruleFor("unit") ? yield* inPlaceOfDecide(situation, ruleFor("learn")) : undefined)
  );
}

function* lemmaStep(situation: Situation, ruleFor: RuleFor): ProofTask<Step | undefined> {
  const isFull = allTrue(situation.classified);
  const rule = LEMMA_ROLES.filter((role) => isFull || role !== "lemma-and-restart")
    .map(ruleFor)
    .find(Boolean);
  const lemma = rule && (yield* theoryConflict(situation));
  return lemma && ({ rule, clause: lemma.clause, evidence: lemma.evidence } as Step);
}

/** With no rule to jump by, learning the clause and starting again comes to the same. */
function* byRestart(situation: Situation, ruleFor: RuleFor): ProofTask<Step | undefined> {
  const { state, derivation } = situation;
  if (state.trail.level === 0 || !ruleFor("restart")) return undefined;
  const cut = cutOf(analysesOf(state)[0], derivation.settings.scheme);
  const rule = ruleFor("learn");
  if (!rule || state.clauses.find(cut)) return restartBy(situation, ruleFor("restart"));
  const premises = state.clauses.members().map((member) => member.clause);
  return {
    rule,
    clause: cut,
    evidence: (yield* partThatFollows(situation, premises, cut))?.evidence,
  } as Step;
}

/** A second Restart with the same N would only lead here again. */
function restartBy(
  { derivation: { line, position, exercise }, state }: Situation,
  rule: RuleName | undefined,
): Step | undefined {
  const previous = line.steps.slice(0, position).findLastIndex((step) => roleOf(state, step) === "restart");
  const helps = previous < exercise.from || line.stateAt(previous).clauses.hash !== state.clauses.hash;
  return rule && helps ? ({ rule } as Step) : undefined;
}

/** With no guessing allowed, a learned clause can still make a clause false or unit. */
function* inPlaceOfDecide(situation: Situation, rule: RuleName | undefined): ProofTask<Step | undefined> {
  if (!rule) return undefined;
  const { clauses, trail } = situation.state;
  const premises = clauses.members().map((member) => member.clause);
  const found =
    (yield* partThatFollows(situation, premises, negateAll(trail.literals()))) ??
    (yield* consequenceOf(situation, premises));
  return found && ({ rule, clause: found.clause, evidence: found.evidence } as Step);
}
