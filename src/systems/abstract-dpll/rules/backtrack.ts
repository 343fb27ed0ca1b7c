import type { Member } from "../../../kernel/clause-set.ts";
import { belongsTo, type Condition, falseIn } from "../../../kernel/condition.ts";
import { resolveBack } from "../../../kernel/resolution.ts";
import type { Rule } from "../../../kernel/rule.ts";
import { moveTo } from "../../../kernel/state.ts";
import type { Trail } from "../../../kernel/trail.ts";
import { clauseOf, type Literal, sortedByAtom } from "../../../logic/clause.ts";
import { say } from "../../../logic/phrase.ts";

export const backtrack: Rule<"literal" | "clause"> = {
  transition: "M lᵈ M′ ‖ N ⟹ M ¬l ‖ N",
  fields: { literal: "forced", clause: "member" },
  does: { undoes: "last-level", addsLiteral: "flip" },
  conditions: ({ trail, clauses }, { clause, literal }) => [
    belongsTo("$C ∈ N$", clauses, clause),
    falseIn("$M lᵈ M′ ⊨ ¬C$", trail, clause),
    flipsLastDecision(trail, literal),
  ],
  effect: (state, { clause, literal, rule }) => {
    // The rule names no reason, but the decisions behind the conflict are one, and a refutation needs it.
    const { trail, clauses } = state;
    const decisions = resolveBack(trail, (clauses.find(clause) as Member).proof);
    const reason = { ...decisions, clause: sortedByAtom(clauseOf([...decisions.clause, literal])) };
    return moveTo(state, trail.upToLevel(trail.level - 1).push(literal, rule, reason));
  },
};

function flipsLastDecision(trail: Trail, literal: Literal): Condition {
  const last = trail.level > 0 ? trail.decisionOf(trail.level).literal : undefined;
  return {
    schema: "$lᵈ$ is the last decision",
    holds: last === -literal,
    detail: () =>
      last
        ? say`the last decision is ${{ literal: last }}, so $¬l$ is ${{ literal: -last }}`
        : say`the trail has no decision`,
  };
}
