import type { Family } from "../family.ts";
import { CANDIDATES } from "./candidates.ts";
import { RULES } from "./rules/index.ts";
import { modelOf } from "./saturation.ts";
import { type ModelRecord, start } from "./state.ts";
import { translation } from "./translation.ts";
import { narrate, WORDING } from "./wording.ts";

export const resolution: Family<ModelRecord, keyof typeof RULES> = {
  table: RULES,
  start,
  // A state is its clause set alone.
  keyOf: () => "",
  modelOf,
  candidates: CANDIDATES,
  wording: WORDING,
  narrate,
  translation,
};
