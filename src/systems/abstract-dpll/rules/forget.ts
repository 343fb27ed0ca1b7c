import type { Member } from "../../../kernel/clause-set.ts";
import { belongsTo, type Condition, entailed } from "../../../kernel/condition.ts";
import { fromTheory } from "../../../kernel/evidence.ts";
import type { Rule } from "../../../kernel/rule.ts";
import { moveTo, type State } from "../../../kernel/state.ts";
import type { StepWith } from "../../../kernel/step.ts";
import { say } from "../../../logic/phrase.ts";

export const forget: Rule<"clause"> = {
  transition: "M ‖ N, C ⟹ M ‖ N",
  theoryName: "T-Forget",
  fields: { clause: "member" },
  does: { removesClause: true },
  entailedBy: "other-clauses",
  conditions: (state, step) => [
    belongsTo("$C$ is one of the clauses", state.clauses, step.clause),
    redundant(state, step),
  ],
  effect: (state, { clause, evidence = [] }) => {
    const member = state.clauses.findNewest(clause) as Member;
    const rest = state.clauses.remove(member);
    if (!state.clauses.isEssential(member)) return moveTo(state, state.trail, rest);

    // The clauses that stand in for an essential one take over its duty.
    const standIns = evidence
      .flat()
      .flatMap(
        (premise) => (typeof premise === "object" && "clause" in premise && rest.find(premise.clause)) || [],
      );
    return moveTo(state, state.trail, rest.withEssential(standIns));
  },
};

const SCHEMA = "$N ⊨_T C$, for the $N$ that remains";

function redundant(state: State, step: StepWith<"clause">): Condition {
  const { clauses } = state;
  const member = clauses.findNewest(step.clause);
  if (member && !clauses.isEssential(member)) {
    return {
      schema: SCHEMA,
      holds: true,
      detail: () => say`it was learned, and what entailed it still does`,
    };
  }
  // The reasons on M are no grounds here: they may rest on the very clause that goes.
  return entailed(SCHEMA, { ...fromTheory(state), clauses: member ? clauses.remove(member) : clauses }, step);
}
