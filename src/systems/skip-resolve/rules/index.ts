import { backtrack, resolve, skip } from "./analysis.ts";
import { conflict, decide, forget, restart, unitPropagate } from "./search.ts";

export const RULES = {
  UnitPropagate: unitPropagate,
  Decide: decide,
  Conflict: conflict,
  Skip: skip,
  Resolve: resolve,
  Backtrack: backtrack,
  Restart: restart,
  Forget: forget,
};

export type SkipResolveRule = keyof typeof RULES;
