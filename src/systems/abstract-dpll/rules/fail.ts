import { belongsTo, falseIn, noDecisionIn } from "../../../kernel/condition.ts";
import type { Rule } from "../../../kernel/rule.ts";

export const fail: Rule<"clause"> = {
  transition: "M ‖ N ⟹ fail",
  fields: { clause: "member" },
  does: { fails: true },
  conditions: ({ trail, clauses }, { clause }) => [
    belongsTo("$C ∈ N$", clauses, clause),
    falseIn("$M ⊨ ¬C$", trail, clause),
    noDecisionIn("no decision in $M$", trail),
  ],
  effect: (state, { clause }) => ({ ...state, failedOn: state.clauses.find(clause) }),
};
