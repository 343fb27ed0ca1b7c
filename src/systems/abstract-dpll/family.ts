import type { RuleName } from "../../kernel/step.ts";
import type { Family } from "../family.ts";
import { CANDIDATES } from "./candidates.ts";
import { narrateState } from "./narration.ts";
import { RULES } from "./rules/index.ts";
import { WORDING } from "./wording.ts";

/** Nieuwenhuis, Oliveras and Tinelli's rules over M ‖ N, with their variants and extensions. */
export const abstractDpll: Family<unknown, RuleName> = {
  table: { ...RULES },
  candidates: { ...CANDIDATES },
  wording: { ...WORDING },
  narrate: narrateState,
};

/** For rules that load on demand. They join in place, as the states that exist already hold this family. */
export function addRules({ table, candidates, wording }: Family): void {
  Object.assign(abstractDpll.table, table);
  Object.assign(abstractDpll.candidates, candidates);
  Object.assign(abstractDpll.wording, wording);
}
