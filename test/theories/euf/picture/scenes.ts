import type { Derivation } from "../../../../src/derivation/derivation.ts";
import { derivationFrom } from "../../../../src/derivation/from-input.ts";
import { runOn } from "../../../../src/derivation/run-on.ts";
import type { StrategyName } from "../../../../src/search/strategies.ts";
import { sceneOf } from "../../../../src/teaching/scene.ts";
import { claimsOf } from "../../../../src/teaching/theory-scene.ts";
import { argumentsFor } from "../../../../src/theories/euf/picture/chain.ts";
import { viewModelOf } from "../../../../src/theories/euf/picture/view-model.ts";

export const derive = (text: string, strategy: StrategyName = "propagate") =>
  runOn(derivationFrom(text, { strategy }).derivation);

/** What the view works from, after so many steps. */
export function shownAt(derivation: Derivation, position: number) {
  const scene = sceneOf({ ...derivation, position });
  const { problem, state, last } = scene;
  const model = viewModelOf(
    problem,
    state.trail.literals(),
    last && "literal" in last ? last.literal : undefined,
  );
  const { current, earlier } = claimsOf(scene);
  return { problem, model, current, earlier, cases: current[0] ? argumentsFor(problem, current[0]) : [] };
}
