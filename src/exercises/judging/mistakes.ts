import { splitByLevel } from "../../analysis/analysis.ts";
import { clash } from "../../analysis/wording.ts";
import { nameOf } from "../../kernel/condition.ts";
import { conditionsOf } from "../../kernel/reducer.ts";
import type { State } from "../../kernel/state.ts";
import type { Step, StepWith } from "../../kernel/step.ts";
import { type Clause, type Literal, negateAll, without } from "../../logic/clause.ts";
import { listedLiterals, type Phrase, say } from "../../logic/phrase.ts";
import type { Problem } from "../../logic/problem.ts";
import { ask, type ProofTask } from "../../search/proof-task.ts";
import type { Feedback } from "../feedback.ts";
import { wrong } from "../situation.ts";
import { uipInPlaceOfDecision } from "./cuts.ts";
import { roleOf, withRole } from "./roles.ts";
import { decisionAt } from "./words.ts";

/** The usual mistake that an illegal step makes, if it makes one. Precondition: its rule is the system's. */
export function mistakeIn(state: State, given: Step): Feedback | undefined {
  const step = withRole(state, given);
  switch (step.role) {
    case "unit":
      return trueClause(state, step.clause);
    case "fail":
      return failWithDecisions(state, step.clause);
    case "decision":
      return decidedAssertion(state, step.literal);
    case "flip":
      return flippedAssertion(state, step.literal);
    case "jump":
      return wrongJump(state, step);
    case "theory":
      return causeToCome(state, step);
    default:
      return undefined;
  }
}

export function trueClause({ trail, clauses }: State, clause: Clause): Feedback | undefined {
  const literal = clause.find((each) => trail.isTrue(each));
  if (!literal || !clauses.find(clause)) return undefined;
  return wrong(
    say`${nameOf(clauses, clause)} is true already, by ${{ literal }}, so it forces nothing. A clause is unit only if one literal is undefined and all the others are false.`,
    { mistake: "true-clause" },
  );
}

export function failWithDecisions(state: State, clause: Clause): Feedback | undefined {
  const { trail, clauses } = state;
  if (trail.level === 0 || !clauses.find(clause) || !trail.falsifies(clause)) return undefined;
  return wrong(
    say`${nameOf(clauses, clause)} is false, but the trail still has the guess ${decisionAt(state, trail.level)}. Fail says that there is no model at all, so every decision must be undone first.`,
    { mistake: "fail-with-decisions" },
  );
}

export const assertedAsDecision = (literal: Literal): Feedback =>
  wrong(
    say`${{ literal }} is forced by the conflict, so it joins the trail as an implied literal. A decision could be turned round later, and the other value has failed already.`,
    { mistake: "asserted-as-decision" },
  );

const isAsserted = (state: State, literal: Literal): boolean =>
  state.trail.isTrue(literal) && ["jump", "flip"].includes(roleOf(state, state.trail.entryOf(literal)));

/** Deciding what a jump has asserted, or turning a literal round by Decide at a conflict. */
function decidedAssertion(state: State, literal: Literal): Feedback | undefined {
  const { trail, clauses } = state;
  if (isAsserted(state, literal)) return assertedAsDecision(literal);
  const turnsRound =
    trail.isFalse(literal) && trail.level > 0 && trail.entryOf(literal)?.level === trail.level;
  if (!turnsRound || !clauses.members().some(({ clause }) => trail.falsifies(clause))) return undefined;
  return wrong(
    say`${{ literal }} is false on the trail, and Decide cannot turn it round. The rule that undoes a decision also adds the new literal, and that is forced: it is no decision.`,
    { mistake: "asserted-as-decision" },
  );
}

function flippedAssertion(state: State, literal: Literal): Feedback | undefined {
  if (!isAsserted(state, -literal)) return undefined;
  return wrong(
    say`${{ literal: -literal }} was forced by an earlier conflict, so it is no decision and cannot be turned round. ${{ literal }} has been tried, and it failed.`,
    { mistake: "asserted-as-decision" },
  );
}

function wrongJump(state: State, step: StepWith<"literal" | "clause" | "level">): Feedback | undefined {
  const { trail } = state;
  const { clause, literal } = step;
  if (trail.level === 0) return flippedAssertion(state, literal);
  // The level is worth a word only at a conflict, and once the clause is right.
  const follows = conditionsOf(state, step).some(({ needsEvidence, holds }) => needsEvidence && holds);
  if (!step.conflict || !follows || !trail.falsifies(clause)) return undefined;

  const { level, newest, below } = splitByLevel(trail, clause);
  if (level === 0) return undefined;
  if (newest.length > 1) {
    const crowded = say`${listedLiterals(newest)} are of the same level, ${level}, so no jump leaves the clause unit.`;
    const aside = decisionInClause(state, clause);
    return aside
      ? wrong(say`${crowded} ${aside}`, { mistake: "decision-in-clause" })
      : wrong(say`${crowded} Resolve until only one of them is left.`);
  }
  if (newest[0] !== literal) return undefined;
  if (step.level >= level) {
    return wrong(
      say`At level ${step.level}, ${{ literal: -literal }} is still on the trail, so the clause is still false. Go back to the highest level among its other literals, or to 0 if it has none.`,
      { mistake: "short-jump" },
    );
  }
  const lost = without(clause, literal).find((other) => trail.upToLevel(step.level).isUndefined(other));
  if (!lost || step.level >= below) return undefined;
  return wrong(
    say`At level ${step.level}, ${{ literal: lost }} has no value, so the clause is not unit and does not force ${{ literal }}. All its other literals must stay false.`,
    { mistake: "long-jump" },
  );
}

export function decisionInClause(state: State, clause: Clause): Phrase | undefined {
  const uip = uipInPlaceOfDecision(state, clause);
  if (!uip) return undefined;
  const decision = decisionAt(state, splitByLevel(state.trail, clause).level);
  return say`Here ${decision} leads to the conflict only through ${{ literal: uip }}, so resolving can stop there.`;
}

function causeToCome(
  { trail }: State,
  { clause, literal }: StepWith<"literal" | "clause">,
): Feedback | undefined {
  const cause = negateAll(without(clause, literal)).find((each) => trail.isUndefined(each));
  if (!cause || !clause.includes(literal) || !trail.isUndefined(literal)) return undefined;
  return wrong(
    say`${{ literal: cause }} is not on the trail yet, so it cannot explain ${{ literal }}. An explanation uses only literals that are older than the one it explains.`,
    { mistake: "too-new" },
  );
}

export const propositionalModel = (lemma: Clause): Feedback =>
  wrong(
    say`Every clause is true, but ${clash(negateAll(lemma))}. So $M$ is a propositional model and no $T$-model: a lemma must rule it out.`,
    { mistake: "propositional-model" },
  );

/** With a literal that is undefined, it looks for a T-model that the step would lose. */
export function* pureUnderTheory(problem: Problem, state: State, literal?: Literal): ProofTask<Feedback> {
  const { trail, clauses } = state;
  const mistake = "pure-under-theory";
  const text = say`PureLiteral looks only at the clauses. With a theory, a literal that harms no clause can still contradict other literals, so the rule is unsound.`;
  if (!literal || !trail.isUndefined(literal) || !clauses.hasAtomOf(literal)) return wrong(text, { mistake });

  const premises = clauses.members().map(({ clause }) => clause);
  const against = negateAll(trail.literals());
  const lost = yield* ask({ problem, premises, goal: [...against, literal] });
  if (!lost.counterModel) return wrong(text, { mistake });
  const kept = yield* ask({ problem, premises, goal: [...against, -literal] });
  const worse = kept.counterModel ? [] : say` Here no $T$-model of $N$ extends $M$ with ${{ literal }}.`;
  const shows = say`satisfies $M$ and $N$ with ${{ literal: -literal }}, and the step would lose it`;
  return wrong(say`${text}${worse}`, { mistake, counterModel: { witness: lost.counterModel, shows } });
}
