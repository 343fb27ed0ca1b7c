import type { Entry } from "./entry.ts";
import { RULE_ENTRIES } from "./rules.ts";

export type { Entry };

export const ENTRIES: readonly Entry[] = RULE_ENTRIES.map((entry) => ({ ...entry, group: "Rules" }));
