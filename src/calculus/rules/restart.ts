import { moveTo } from "../state.ts";
import { Trail } from "../trail.ts";
import type { Rule } from "./rule.ts";

export const restart: Rule<"Restart"> = {
  transition: "M ‖ N ⟹ ∅ ‖ N",
  conditions: () => [],
  effect: (state) => moveTo(state, Trail.empty),
};
