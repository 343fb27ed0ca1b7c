import { belongsTo, falseIn, undefinedIn, withLiteralIn } from "../../../kernel/condition.ts";
import type { Rule } from "../../../kernel/rule.ts";
import { extend } from "../../../kernel/state.ts";
import { without } from "../../../logic/clause.ts";

export const unitPropagate: Rule<"literal" | "clause"> = {
  transition: "M ‖ N ⟹ M l ‖ N",
  fields: { literal: "of-clause", clause: "member" },
  does: { addsLiteral: "unit" },
  conditions: ({ trail, clauses }, { clause, literal }) => [
    withLiteralIn(clause, literal, belongsTo("$C ∨ l ∈ N$", clauses, clause)),
    falseIn("$M ⊨ ¬C$", trail, without(clause, literal)),
    undefinedIn("$l$ is undefined in $M$", trail, literal),
  ],
  effect: (state, step) => extend(state, step, state.clauses.find(step.clause)?.proof),
};
