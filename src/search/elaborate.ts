import { chainTo } from "../analysis/analysis.ts";
import { classifyClauses } from "../analysis/clause-status.ts";
import { conditionsOf } from "../kernel/reducer.ts";
import { ruleOf } from "../kernel/rule.ts";
import type { State } from "../kernel/state.ts";
import type { AnyStep, Evidence, ModelEvidence, RuleName, Step } from "../kernel/step.ts";
import {
  atomOf,
  type Clause,
  clauseOf,
  isSubset,
  isTautology,
  type Literal,
  negateAll,
  without,
} from "../logic/clause.ts";
import type { Problem } from "../logic/problem.ts";
import { theoryOf } from "../theories/registry.ts";
import { ask, type Entailment, type ProofTask } from "./proof-task.ts";
import type { Witness } from "./solve.ts";

/** A step with what evidence there is for it. If its clause does not follow, a model shows that. */
export interface Elaborated {
  readonly step: Step;
  readonly counterModel?: Witness;
}

type Entailing = Extract<Step, { evidence?: Evidence }> & Pick<AnyStep, "conflict">;

type WitnessFinder = (problem: Problem, state: State, clause: Clause) => ProofTask<ModelEvidence | undefined>;

let findWitness: WitnessFinder | undefined;

/** See models/steps.ts, which comes with whatever gives a problem a goal. */
export function registerWitnessFinder(finder: WitnessFinder): void {
  findWitness = finder;
}

function* withWitness(problem: Problem, state: State, { rule, clause = [] }: AnyStep): ProofTask<Step> {
  const isWorthSeeking = conditionsOf(state, { rule, clause }).every((it) => it.holds || it.needsEvidence);
  const witness = isWorthSeeking && findWitness ? yield* findWitness(problem, state, clause) : undefined;
  return { rule, clause, witness } as AnyStep as Step;
}

/** Finds the evidence for a step that a person or a document gives without. The reducer still judges it. */
export function* elaborate(problem: Problem, state: State, bare: Step): ProofTask<Elaborated> {
  const { entailedBy, fields, does } = ruleOf(state, bare);
  if (does.excludesModels) return { step: yield* withWitness(problem, state, bare) };
  // No evidence helps in the state fail.
  if (!entailedBy || state.failedOn) return { step: bare };
  const given = bare as Entailing;
  const step = fields.conflict ? { ...given, conflict: conflictFor(state, given) } : given;
  if (step.conflict && !state.trail.falsifies(step.conflict)) return { step };
  const evidence = evidenceAtHand(problem, state, step);
  if (evidence) return { step: { ...step, evidence } };
  if (!conditionsOf(state, step).some(({ holds, needsEvidence }) => needsEvidence && !holds)) return { step };

  // An atom that the problem lacks is free, so it cannot help the clause to follow.
  const goal = step.clause.filter((literal) => atomOf(literal) <= problem.atomCount);
  const answer = yield* ask({ problem, premises: premisesFor(state, step), goal });
  return answer.counterModel
    ? { step, counterModel: answer.counterModel }
    : { step: { ...step, evidence: answer.evidence } };
}

/** One that the step names is kept, for the reducer to judge. */
function conflictFor(state: State, { conflict, clause }: Entailing): Clause | undefined {
  if (conflict) return clauseOf(conflict);
  const candidates = classifyClauses(state).conflicting.map((member) => member.clause);
  return candidates.find((candidate) => chainTo(state.trail, candidate, clause)) ?? candidates[0];
}

/** The usual steps need no search: their evidence lies on the trail, in N, or in one theory lemma. */
function evidenceAtHand(problem: Problem, state: State, step: Entailing): Evidence | undefined {
  const { trail, clauses } = state;
  const { clause } = step;
  if (isTautology(clause)) return [];
  const { entailedBy, does } = ruleOf(state, step);
  if (entailedBy === "other-clauses") return undefined;
  if (entailedBy === "clauses") {
    const { last } = trail;
    const chain = step.conflict && chainTo(trail, step.conflict, clause);
    if (chain) return [chain];
    if (last?.reason && isSubset(last.reason.clause, clause)) return [[last.literal]];
    if (clauses.find(clause)) return [[{ clause }]];
  }
  const theory = theoryOf(problem);
  const certificate = theory?.certify(clause);
  const lemma: Evidence = [[{ lemma: clause, certificate }]];
  // A lemma that defines a constant shows nothing once that is in use, but N may then entail the clause.
  const defines = certificate && theory?.checkDefinition?.(clause, certificate);
  if (
    certificate &&
    (!defines || conditionsOf(state, { ...step, evidence: lemma }).every(({ holds }) => holds))
  )
    return lemma;
  if (!does.addsClause || does.byTheory) return undefined;
  for (const conflict of classifyClauses(state).conflicting) {
    const chain = chainTo(trail, conflict.clause, clause);
    if (chain) return [chain];
  }
  return undefined;
}

function premisesFor(state: State, step: Entailing): Clause[] {
  const [{ clauses }, { entailedBy }] = [state, ruleOf(state, step)];
  if (entailedBy === "theory") return [];
  const leaving = entailedBy === "other-clauses" ? clauses.findNewest(step.clause) : undefined;
  return clauses.members().flatMap((member) => (member === leaving ? [] : [member.clause]));
}

/** Is M T-inconsistent? If so `lemma` is false in M; if not, the counter-model extends M. */
export function* judgeTrail(problem: Problem, { trail }: State): ProofTask<Entailment> {
  return yield* ask({ problem, premises: [], goal: negateAll(trail.literals()) });
}

/** The T-Propagate step for a literal, with an explanation if M ⊨_T l. */
export function* explain(
  problem: Problem,
  { trail }: State,
  literal: Literal,
  rule: RuleName = "TheoryPropagate",
): ProofTask<Elaborated> {
  const goal = [...negateAll(trail.literals()).filter((other) => atomOf(other) !== atomOf(literal)), literal];
  const answer = yield* ask({ problem, premises: [], goal });
  if (answer.counterModel) {
    return { step: { rule, literal, clause: goal } as Step, counterModel: answer.counterModel };
  }
  const clause = [...without(answer.lemma, literal), literal];
  return { step: { rule, literal, clause, evidence: answer.evidence } as Step };
}
