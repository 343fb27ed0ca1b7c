import { permits } from "../../derivation/exercise.ts";
import { rulesToOffer } from "../../exercises/judging/roles.ts";
import type { RuleName } from "../../kernel/step.ts";
import type { Scene } from "../../teaching/scene.ts";

/** The rules that the student can try. */
export function offeredRules({ state, task }: Scene): readonly RuleName[] {
  return rulesToOffer(state).filter((rule) => !task || permits(task, rule));
}
