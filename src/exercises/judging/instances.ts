import { allTrue } from "../../analysis/clause-status.ts";
import type { Evidence, RuleName, Step } from "../../kernel/step.ts";
import { type Clause, clauseOf, type Literal, negateAll, without } from "../../logic/clause.ts";
import { ask, type ProofTask } from "../../search/proof-task.ts";
import { offerFor } from "../../teaching/applicable-rules.ts";
import type { Situation } from "../situation.ts";
import { attempt } from "./attempt.ts";
import { usualJump } from "./cuts.ts";

export interface Entailed {
  readonly clause: Clause;
  readonly evidence: Evidence | undefined;
}

/** A theory lemma that M makes false, exactly if M is T-inconsistent. */
export function* theoryConflict(situation: Situation): ProofTask<Entailed | undefined> {
  const { advice, state } = situation;
  return (
    advice && (advice.lemma ?? (yield* partThatFollows(situation, [], negateAll(state.trail.literals()))))
  );
}

export function* partThatFollows(
  { problem }: Situation,
  premises: readonly Clause[],
  goal: Clause,
): ProofTask<Entailed | undefined> {
  const answer = yield* ask({ problem, premises, goal });
  return answer.counterModel ? undefined : { clause: answer.lemma, evidence: answer.evidence };
}

/** An undefined literal of N that follows from M and the premises, with a clause that says so. */
export function* consequenceOf(
  situation: Situation,
  premises: readonly Clause[],
): ProofTask<(Entailed & { literal: Literal }) | undefined> {
  const { problem, state } = situation;
  const against = negateAll(state.trail.literals());
  const atoms = clauseOf(state.clauses.members().flatMap(({ clause }) => clause.map(Math.abs)));
  let candidates = atoms.filter((atom) => state.trail.isUndefined(atom)).flatMap((atom) => [atom, -atom]);
  while (candidates.length > 0) {
    const [literal] = candidates;
    const answer = yield* ask({ problem, premises, goal: [...against, literal] });
    if (!answer.counterModel)
      return { literal, clause: [...without(answer.lemma, literal), literal], evidence: answer.evidence };
    // A consequence is true in every model, so each model rules out many.
    const { literals } = answer.counterModel;
    candidates = candidates.slice(1).filter((other) => literals.includes(other));
  }
  return undefined;
}

/**
 * A legal step of the rule, with its evidence, if there is one. Precondition: the rule is the system's.
 * It overlooks a Backjump without a conflict, and T-Propagate of a shared equality outside N.
 */
export function* instanceOf(situation: Situation, rule: RuleName): ProofTask<Step | undefined> {
  const { state, survey, advice, derivation } = situation;
  const { trail } = state;
  const clause = survey.conflicting[0]?.clause;
  if (state.failedOn) return undefined;
  switch (rule) {
    case "Fail":
      return clause && trail.level === 0 ? { rule, clause } : undefined;
    case "Backtrack":
      return clause && trail.level > 0
        ? { rule, clause, literal: -trail.decisionOf(trail.level).literal }
        : undefined;
    case "Backjump":
      return usualJump(state, derivation.settings.scheme);
    case "TheoryPropagate": {
      const found = advice && (advice.propagations[0] ?? (yield* consequenceOf(situation, [])));
      return found && { ...found, rule };
    }
    case "LazyTheoryLearn":
    case "VeryLazyTheoryLearn": {
      const isLazy = rule === "LazyTheoryLearn";
      const lemma = isLazy || allTrue(survey) ? yield* theoryConflict(situation) : undefined;
      const found = lemma && isLazy ? yield* newLemma(situation, lemma) : lemma;
      return found && { rule, clause: found.clause, evidence: found.evidence };
    }
    case "Learn":
    case "ExtendedLearn":
      return yield* firstLegal(situation, learnable(situation, rule));
    case "Forget": {
      const newestFirst = state.clauses.members().toReversed();
      return yield* firstLegal(
        situation,
        newestFirst.map((member) => ({ rule, clause: member.clause })),
      );
    }
    default: {
      const { status, step } = offerFor(situation, rule);
      return status === "applies" ? step : undefined;
    }
  }
}

/** Every false lemma is ¬M less some literals, so the search goes down from ¬M, past those that N has. */
function* newLemma(situation: Situation, first: Entailed): ProofTask<Entailed | undefined> {
  const { clauses, trail } = situation.state;
  if (!clauses.find(first.clause)) return first;
  const goals: Clause[] = [negateAll(trail.literals())];
  for (const clause of goals) {
    const part = yield* partThatFollows(situation, [], clause);
    if (!part) continue;
    if (!clauses.find(clause)) return { clause, evidence: part.evidence };
    goals.push(...clause.map((literal) => without(clause, literal)));
  }
  return undefined;
}

/** Clauses that follow from N, the most useful first. */
function learnable({ state, advice, derivation }: Situation, rule: "Learn" | "ExtendedLearn"): Step[] {
  const { trail, clauses } = state;
  const useful = [
    trail.last?.reason?.clause,
    usualJump(state, derivation.settings.scheme)?.clause,
    advice?.lemma?.clause,
    advice?.propagations[0]?.clause,
  ].flatMap((clause) => (clause && !clauses.find(clause) ? [clause] : []));
  const held = clauses.members().map((member) => member.clause);
  return [...useful, ...held.slice(0, 1)].map((clause) => ({ rule, clause }));
}

function* firstLegal({ problem, state }: Situation, steps: readonly Step[]): ProofTask<Step | undefined> {
  for (const step of steps) {
    const tried = yield* attempt(problem, state, step);
    if (!tried.fault) return tried.step;
  }
  return undefined;
}
