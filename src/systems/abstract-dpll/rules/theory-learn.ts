import type { ClauseSet } from "../../../kernel/clause-set.ts";
import { type Condition, entailed, falseIn, satisfiesAll } from "../../../kernel/condition.ts";
import { fromTheory, proofFrom } from "../../../kernel/evidence.ts";
import type { Rule } from "../../../kernel/rule.ts";
import { moveTo, type State } from "../../../kernel/state.ts";
import type { StepWith } from "../../../kernel/step.ts";
import { Trail } from "../../../kernel/trail.ts";
import type { Clause } from "../../../logic/clause.ts";
import { say } from "../../../logic/phrase.ts";

export const lazyTheoryLearn: Rule<"clause"> = {
  transition: "M ‖ N ⟹ M ‖ N, C",
  fields: { clause: "any" },
  does: { addsClause: true, byTheory: true },
  entailedBy: "theory",
  conditions: (state, step) => [
    entailed("$⊨_T C$", fromTheory(state), step),
    falseIn("$M ⊨ ¬C$", state.trail, step.clause),
    isNew(state.clauses, step.clause),
  ],
  effect: (state, step) => moveTo(state, state.trail, withLemma(state, step), true),
};

export const veryLazyTheoryLearn: Rule<"clause"> = {
  transition: "M ‖ N ⟹ ∅ ‖ N, C",
  fields: { clause: "any" },
  does: { addsClause: true, undoes: "all", byTheory: true },
  entailedBy: "theory",
  conditions: (state, step) => [
    satisfiesAll(state),
    entailed("$⊨_T C$", fromTheory(state), step),
    falseIn("$M ⊨ ¬C$", state.trail, step.clause),
  ],
  effect: (state, step) => moveTo(state, Trail.empty, withLemma(state, step)),
};

const withLemma = (state: State, { clause, evidence }: StepWith<"clause">): ClauseSet =>
  state.clauses.add(clause, proofFrom(evidence, clause, fromTheory(state)));

function isNew(clauses: ClauseSet, clause: Clause): Condition {
  const member = clauses.find(clause);
  return {
    schema: "$C ∉ N$",
    holds: !member,
    detail: () => (member ? say`it is already there, as ${clauses.nameOf(member)}` : say`the lemma is new`),
  };
}
