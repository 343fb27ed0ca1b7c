import type { RuleName } from "../../kernel/step.ts";
import { allows, SYSTEMS, type SystemName } from "../listing.ts";

/**
 * Whether the setting `pure` adds PureLiteral to a system that learns. A later clause may contradict a pure
 * literal, so the system needs Restart, and a theory's lemmas must come with an empty trail.
 */
export const addsPureLiteral = (system: SystemName, pure: string | undefined, theory: unknown): boolean =>
  (pure === "first" || pure === "after-units") &&
  !SYSTEMS[system].engineRunsIn &&
  allows(system, theory ? "VeryLazyTheoryLearn" : "Restart");

/** The system's rules under the setting `pure`. */
export function rulesOf(system: SystemName, pure: string | undefined, theory: unknown): readonly RuleName[] {
  const { rules } = SYSTEMS[system];
  return addsPureLiteral(system, pure, theory) ? rules.toSpliced(1, 0, "PureLiteral") : rules;
}
