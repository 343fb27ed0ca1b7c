import { ARITHMETIC } from "./arithmetic.ts";
import { COMBINATION } from "./combination.ts";
import { CONFLICTS } from "./conflicts.ts";
import type { ReferenceEntry, Ungrouped } from "./entry.ts";
import { EQUALITY } from "./equality.ts";
import { FURTHER_RULES } from "./further-rules.ts";
import { GOAL_RULES } from "./goals.ts";
import { MODULO } from "./modulo.ts";
import { RULE_ENTRIES } from "./rules.ts";
import { SOLVERS } from "./solvers.ts";
import { STATES } from "./states.ts";

export type { ReferenceEntry };

const GROUPS: Readonly<Record<string, readonly Ungrouped[]>> = {
  Rules: RULE_ENTRIES,
  "Rules of other systems": FURTHER_RULES,
  "Beyond the first model": GOAL_RULES,
  "States and derivations": STATES,
  "Conflict analysis": CONFLICTS,
  "Modulo theories": MODULO,
  "Equality, arrays and sets": EQUALITY,
  Arithmetic: ARITHMETIC,
  "Combined theories": COMBINATION,
  "Inside a solver": SOLVERS,
};

export const ENTRIES: readonly ReferenceEntry[] = Object.entries(GROUPS).flatMap(([group, entries]) =>
  entries.map((entry) => ({ ...entry, group })),
);
