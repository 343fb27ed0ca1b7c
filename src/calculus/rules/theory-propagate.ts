import { without } from "../../logic/clause.ts";
import { atomsOccur, entailed, falseIn, undefinedIn, withLiteralIn } from "../condition.ts";
import { fromTheory, proofFrom } from "../evidence.ts";
import { extend } from "../state.ts";
import type { Rule } from "./rule.ts";

/** M ⊨_T l is shown by an explanation C ∨ l. M makes C false now, so l rests on older literals only. */
export const theoryPropagate: Rule<"TheoryPropagate"> = {
  transition: "M ‖ N ⟹ M l ‖ N",
  theoryName: "T-Propagate",
  conditions: (state, step) => [
    withLiteralIn(
      step.clause,
      step.literal,
      entailed("$M ⊨_T l$, by a lemma $⊨_T C ∨ l$", fromTheory(state), step),
    ),
    falseIn("$M ⊨ ¬C$", state.trail, without(step.clause, step.literal)),
    atomsOccur("$l$ or $¬l$ occurs in $N$", [step.literal], state.clauses),
    undefinedIn("$l$ is undefined in $M$", state.trail, step.literal),
  ],
  effect: (state, step) => extend(state, step, proofFrom(step.evidence, step.clause, fromTheory(state))),
};
