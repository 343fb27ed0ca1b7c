import { atomsOccur, type Condition, entailed } from "../../../kernel/condition.ts";
import { fromClauses, proofFrom } from "../../../kernel/evidence.ts";
import type { Rule } from "../../../kernel/rule.ts";
import { moveTo } from "../../../kernel/state.ts";
import { type Clause, sameClause } from "../../../logic/clause.ts";
import { type Phrase, say } from "../../../logic/phrase.ts";
import { type ConflictOrNo, type ConflictState, proofOfConflict } from "../state.ts";
import { valueOfC } from "./conditions.ts";

const FOLLOWS = "$N ⊨_T D$";

/** C comes with its proof, so learning it takes no evidence. */
export const learn: Rule<"clause", ConflictOrNo> = {
  transition: "⟨M, N, C⟩ ⟹ ⟨M, N ∪ {D}, C⟩",
  fields: { clause: "any" },
  does: { addsClause: true },
  entailedBy: "clauses",
  conditions: (state, step) => {
    const { clause } = step;
    const same = isConflictClause(state, clause);
    if (state.calculus.learnWhat === "conflict") return [same, isNew(state, clause)];
    return [
      same.holds
        ? { schema: FOLLOWS, holds: true, detail: () => say`it is $C$, which always follows` }
        : entailed(FOLLOWS, fromClauses(state), step),
      isNew(state, clause),
      atomsOccur("each atom of $D$ occurs in $N$ or $M$", clause, state.clauses, state.trail),
    ];
  },
  effect: (state, { clause, evidence }) => {
    const { own } = state;
    const proof =
      own && sameClause(own.clause, clause)
        ? proofOfConflict(state, own)
        : proofFrom(evidence, clause, fromClauses(state));
    return moveTo(state, state.trail, state.clauses.add(clause, proof), proof.kind === "theory");
  },
};

const isConflictClause = (state: ConflictState, clause: Clause): Condition => ({
  schema: "$D = C$",
  holds: !!state.own && sameClause(state.own.clause, clause),
  detail: () => valueOfC(state),
});

function isNew({ clauses }: ConflictState, clause: Clause): Condition {
  const member = clauses.find(clause);
  const detail = (): Phrase => (member ? say`it is there as ${clauses.nameOf(member)}` : say`it is new`);
  return { schema: "$D ∉ N$", holds: !member, detail };
}
