import type { Calculus } from "../kernel/state.ts";
import { abstractDpll } from "./abstract-dpll/family.ts";
import type { Family } from "./family.ts";
import { type FurtherSystem, SYSTEMS, type SystemName } from "./listing.ts";

export { allows, SYSTEM_NAMES, SYSTEMS, type SystemName } from "./listing.ts";

let furtherFamilies: Partial<Record<SystemName, Family>> = {};

/** See all.ts. */
export function registerFamilies(families: Record<FurtherSystem, Family>): void {
  furtherFamilies = families;
}

export function familyOf(system: SystemName): Family {
  const family = SYSTEMS[system].engineRunsIn ? furtherFamilies[system] : abstractDpll;
  if (!family) throw new Error(`The system ${system} is not loaded.`);
  return family;
}

/** What the kernel needs in order to judge the system's steps. */
export function calculusOf(system: SystemName, rest: Omit<Calculus, "system" | "definition">): Calculus {
  return { ...rest, system, definition: { ...SYSTEMS[system], family: familyOf(system) } };
}

/** The name that the reader sees. A state's `calculus` will do for the first argument. */
export function ruleTitle({ system, theory }: { system: SystemName; theory: unknown }, name: string): string {
  const rule = familyOf(system).table[name];
  return ((theory || rule?.does.byTheory) && rule?.theoryName) || name;
}
