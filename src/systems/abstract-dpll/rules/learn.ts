import { atomsOccur, entailed } from "../../../kernel/condition.ts";
import { fromClauses, proofFrom } from "../../../kernel/evidence.ts";
import type { Rule } from "../../../kernel/rule.ts";
import { moveTo } from "../../../kernel/state.ts";
import { pureLiteralsKept } from "./pure-kept.ts";

export const learn: Rule<"clause"> = {
  transition: "M ‖ N ⟹ M ‖ N, C",
  theoryName: "T-Learn",
  fields: { clause: "any" },
  does: { addsClause: true },
  entailedBy: "clauses",
  conditions: (state, step) => [
    atomsOccur("each atom of $C$ occurs in $N$ or $M$", step.clause, state.clauses, state.trail),
    entailed("$N ⊨_T C$", fromClauses(state), step),
    ...pureLiteralsKept(state.trail, step.clause),
  ],
  effect: (state, { clause, evidence }) => {
    const proof = proofFrom(evidence, clause, fromClauses(state));
    return moveTo(state, state.trail, state.clauses.add(clause, proof), proof.kind === "theory");
  },
};
