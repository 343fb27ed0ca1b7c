import {
  atomsOccur,
  type Condition,
  entailed,
  falseIn,
  undefinedIn,
  withLiteralIn,
} from "../../../kernel/condition.ts";
import { fromTheory, proofFrom } from "../../../kernel/evidence.ts";
import type { Rule } from "../../../kernel/rule.ts";
import { extend, passesEqualities, type State } from "../../../kernel/state.ts";
import { atomOf, type Literal, without } from "../../../logic/clause.ts";
import { say } from "../../../logic/phrase.ts";

/** M ⊨_T l is shown by an explanation C ∨ l. M makes C false now, so l rests on older literals only. */
export const theoryPropagate: Rule<"literal" | "clause"> = {
  transition: "M ‖ N ⟹ M l ‖ N",
  theoryName: "T-Propagate",
  fields: { literal: "any", clause: "explanation" },
  does: { addsLiteral: "theory", byTheory: true },
  entailedBy: "theory",
  conditions: (state, step) => [
    withLiteralIn(
      step.clause,
      step.literal,
      entailed("$M ⊨_T l$, by a lemma $⊨_T C ∨ l$", fromTheory(state), step),
    ),
    falseIn("$M ⊨ ¬C$", state.trail, without(step.clause, step.literal)),
    isAdmitted(state, step.literal),
    undefinedIn("$l$ is undefined in $M$", state.trail, step.literal),
  ],
  effect: (state, step) => extend(state, step, proofFrom(step.evidence, step.clause, fromTheory(state))),
};

/** Theories that are combined pass each other equalities, which need not be in N (Barrett et al. 2006, section 4). */
function isAdmitted({ calculus, clauses }: State, literal: Literal): Condition {
  if (!passesEqualities(calculus)) return atomsOccur("$l$ or $¬l$ occurs in $N$", [literal], clauses);
  const schema = "$l$ or $¬l$ occurs in $N$, or is an equality between shared constants";
  const atom = atomOf(literal);
  return calculus.theory?.isSharedEquality?.(atom)
    ? { schema, holds: true, detail: () => say`both sides of ${{ literal: atom }} are shared` }
    : atomsOccur(schema, [literal], clauses);
}
