import { atomsOccur, undefinedIn } from "../../../kernel/condition.ts";
import type { Rule } from "../../../kernel/rule.ts";
import { extend } from "../../../kernel/state.ts";

export const decide: Rule<"literal"> = {
  transition: "M ‖ N ⟹ M lᵈ ‖ N",
  fields: { literal: "any" },
  does: { addsLiteral: "decision" },
  conditions: ({ trail, clauses }, { literal }) => [
    atomsOccur("$l$ or $¬l$ occurs in $N$", [literal], clauses),
    undefinedIn("$l$ is undefined in $M$", trail, literal),
  ],
  effect: (state, step) => extend(state, step),
};
