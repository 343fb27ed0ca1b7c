import { permits } from "../../derivation/exercise.ts";
import type { RuleName } from "../../kernel/step.ts";
import { rulesToOffer } from "../../teaching/applicable-rules.ts";
import type { Scene } from "../../teaching/scene.ts";

/** The rules that the student can try. */
export function offeredRules({ state, task }: Scene): readonly RuleName[] {
  return rulesToOffer(state.calculus).filter((rule) => !task || permits(task, rule));
}
