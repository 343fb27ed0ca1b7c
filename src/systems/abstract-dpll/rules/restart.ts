import type { Rule } from "../../../kernel/rule.ts";
import { moveTo } from "../../../kernel/state.ts";
import { Trail } from "../../../kernel/trail.ts";

export const restart: Rule = {
  transition: "M ‖ N ⟹ ∅ ‖ N",
  fields: {},
  does: { undoes: "all" },
  conditions: () => [],
  effect: (state) => moveTo(state, Trail.empty),
};
