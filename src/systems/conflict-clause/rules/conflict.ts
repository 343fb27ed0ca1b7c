import { belongsTo, entailed, falseIn } from "../../../kernel/condition.ts";
import { fromTheory, proofFrom } from "../../../kernel/evidence.ts";
import type { Rule } from "../../../kernel/rule.ts";
import { moveTo } from "../../../kernel/state.ts";
import type { ConflictOrNo, ConflictState, UsedClause } from "../state.ts";
import { noConflict } from "./conditions.ts";

const raise = (state: ConflictState, first: UsedClause): ConflictState => ({
  ...moveTo(state, state.trail),
  own: { clause: first.clause, first, explanations: [] },
});

export const conflict: Rule<"clause", ConflictOrNo> = {
  transition: "⟨M, N, no⟩ ⟹ ⟨M, N, D⟩",
  fields: { clause: "member" },
  does: { opensConflict: true },
  conditions: (state, { clause }) => [
    noConflict(state),
    belongsTo("$D ∈ N$", state.clauses, clause),
    falseIn("$M ⊨ ¬D$", state.trail, clause),
  ],
  effect: (state, { clause }) => raise(state, { clause }),
};

export const theoryConflict: Rule<"clause", ConflictOrNo> = {
  transition: conflict.transition,
  theoryName: "T-Conflict",
  fields: { clause: "any" },
  does: { opensConflict: true, byTheory: true },
  entailedBy: "theory",
  conditions: (state, step) => [
    noConflict(state),
    entailed("$⊨_T D$", fromTheory(state), step),
    falseIn("$M ⊨ ¬D$", state.trail, step.clause),
  ],
  effect: (state, { clause, evidence }) =>
    raise(state, { clause, lemma: proofFrom(evidence, clause, fromTheory(state)) }),
};
