import { clauseOfHeld } from "../analysis/held-conflict.ts";
import { conditionsOf, isLegal } from "../kernel/reducer.ts";
import { ruleOf } from "../kernel/rule.ts";
import type { AnyStep, Evidence, RuleName, Step } from "../kernel/step.ts";
import { type Clause, clauseOf, type Literal, negateAll, without } from "../logic/clause.ts";
import { elaborate, explain } from "../search/elaborate.ts";
import { ask, type ProofTask } from "../search/proof-task.ts";
import { familyOf } from "../systems/systems.ts";
import { applicabilityOf } from "./applicable-rules.ts";
import type { Scene } from "./scene.ts";

/**
 * A legal step of the rule, with its evidence, if there is one. Precondition: the rule is the system's.
 * It overlooks a Backjump without a conflict, and T-Propagate of a shared equality outside N.
 */
export function* legalStepOf(scene: Scene, rule: string): ProofTask<Step | undefined> {
  const { problem, state } = scene;
  if (state.failedOn) return undefined;
  if (ruleOf(state, { rule }).entailedBy === "theory") {
    const step = yield* theoryCandidate(scene, rule);
    return step && isLegal(state, step) ? (step as Step) : undefined;
  }
  // The answer does not depend on which conflict is on screen.
  const all = familyOf(state.calculus.system).candidates[rule].all?.(scene) as Step[] | undefined;
  for (const bare of all ?? [applicabilityOf({ ...scene, conflict: undefined }, rule).step]) {
    if (!bare) continue;
    const step = "evidence" in bare ? bare : (yield* elaborate(problem, state, bare)).step;
    if (isLegal(state, step)) return step;
  }
  return undefined;
}

/** A consequence of M for a rule that has a literal, and otherwise a lemma that M makes false. */
function* theoryCandidate(scene: Scene, rule: string): ProofTask<AnyStep | undefined> {
  const { state, theoryStatus } = scene;
  if (ruleOf(state, { rule }).does.explains) return yield* theoryExplanation(scene, rule);
  if (ruleOf(state, { rule }).fields.literal) {
    const found = theoryStatus && (theoryStatus.propagations[0] ?? (yield* consequenceOf(scene, [])));
    return found && { ...found, rule };
  }
  // What rules out even a new empty clause rules out every lemma, and saves the search.
  const conditions = state.clauses.find([]) ? [] : conditionsOf(state, { rule, clause: [] });
  if (conditions.some(({ holds, needsEvidence }) => !holds && !needsEvidence)) return undefined;
  const first = yield* theoryConflict(scene);
  const lemma = first && !isLegal(state, { ...first, rule }) ? yield* newLemma(scene, first) : first;
  return lemma && { rule, clause: lemma.clause, evidence: lemma.evidence };
}

/** A lemma that explains a literal of the conflict clause by older literals. */
function* theoryExplanation(
  { problem, state, theoryStatus }: Scene,
  rule: string,
): ProofTask<AnyStep | undefined> {
  const held = theoryStatus && familyOf(state.calculus.system).heldConflict?.(state);
  for (const literal of negateAll(held ? clauseOfHeld(held) : [])) {
    const older = { ...state, trail: state.trail.before(literal) };
    const { step, counterModel } = yield* explain(problem, older, literal, rule as RuleName);
    if (!counterModel) return step;
  }
  return undefined;
}

interface EntailedClause {
  readonly clause: Clause;
  readonly evidence: Evidence | undefined;
}

/** A theory lemma that M makes false, exactly if M is T-inconsistent. */
export function* theoryConflict(scene: Scene): ProofTask<EntailedClause | undefined> {
  const { theoryStatus, state } = scene;
  return (
    theoryStatus &&
    (theoryStatus.lemma ?? (yield* partThatFollows(scene, [], negateAll(state.trail.literals()))))
  );
}

export function* partThatFollows(
  { problem }: Scene,
  premises: readonly Clause[],
  goal: Clause,
): ProofTask<EntailedClause | undefined> {
  const answer = yield* ask({ problem, premises, goal });
  return answer.counterModel ? undefined : { clause: answer.lemma, evidence: answer.evidence };
}

/** An undefined literal of N that follows from M and the premises, with a clause that says so. */
export function* consequenceOf(
  scene: Scene,
  premises: readonly Clause[],
): ProofTask<(EntailedClause & { literal: Literal }) | undefined> {
  const { problem, state } = scene;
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

/** Every false lemma is ¬M less some literals, so the search goes down from ¬M, past those that N has. */
function* newLemma(scene: Scene, first: EntailedClause): ProofTask<EntailedClause | undefined> {
  const { clauses, trail } = scene.state;
  if (!clauses.find(first.clause)) return first;
  const goals: Clause[] = [negateAll(trail.literals())];
  for (const clause of goals) {
    const part = yield* partThatFollows(scene, [], clause);
    if (!part) continue;
    if (!clauses.find(clause)) return { clause, evidence: part.evidence };
    goals.push(...clause.map((literal) => without(clause, literal)));
  }
  return undefined;
}
