import { permits } from "../../derivation/exercise.ts";
import type { RuleName } from "../../kernel/step.ts";
import { SYSTEMS } from "../../systems/systems.ts";
import type { Scene } from "../../teaching/scene.ts";

/** The rules that the student can try. */
export function offeredRules({ derivation: { system }, task }: Scene): readonly RuleName[] {
  return (SYSTEMS[system].rules as readonly RuleName[]).filter((rule) => !task || permits(task, rule));
}
