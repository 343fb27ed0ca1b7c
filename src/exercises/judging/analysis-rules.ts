// For systems that analyse a conflict step by step, with a conflict clause in the state.

import type { State } from "../../kernel/state.ts";
import { engineSystemOf, SYSTEMS, type SystemName } from "../../systems/listing.ts";
import { calculusOf, ruleTitle } from "../../systems/systems.ts";
import { rulesWith } from "./roles.ts";

export const analysesByRules = (system: SystemName): boolean =>
  !!SYSTEMS[system].engineRunsIn && SYSTEMS[system].hasTrail !== false;

/** The state has a conflict clause. */
export const isAnalysing = (state: State): boolean =>
  state.calculus.definition.family.isSettled?.(state) === false;

/** M ‖ N in Abstract DPLL, where one step names both the clause and the level. The jump keeps its name. */
export function inAbstractDpll(state: State): State {
  const { calculus } = state;
  if (!analysesByRules(calculus.system)) return state;
  const titles = { Backjump: ruleTitle(calculus, rulesWith(state, "jump")[0]) };
  return {
    ...state,
    own: undefined,
    calculus: calculusOf(engineSystemOf(calculus.system), { ...calculus, titles }),
  };
}
