import type { RuleName } from "../../calculus/step.ts";
import { SYSTEMS } from "../../calculus/systems.ts";
import { permits } from "../../derivation/exercise.ts";
import type { Scene } from "../../teaching/scene.ts";

/** The rules that the student can try. */
export function offeredRules({ derivation: { system }, task }: Scene): readonly RuleName[] {
  return (SYSTEMS[system].rules as readonly RuleName[]).filter((rule) => !task || permits(task, rule));
}
