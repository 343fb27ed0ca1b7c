import { useMemo, useState } from "react";
import type { Scene } from "../../teaching/scene.ts";
import { type Claim, claimsOf } from "./claims.ts";

interface Choice {
  readonly current: readonly Claim[];
  /** The earlier ones first. */
  readonly claims: Claim[];
  readonly claim: Claim | undefined;
  readonly pick: (claim: Claim | undefined) => void;
}

/** The claim that a view shows. Claims are made anew for each state, so a choice lasts until the next step. */
export function useClaim(scene: Scene): Choice {
  const { state, last, conflict } = scene;
  // biome-ignore lint/correctness/useExhaustiveDependencies: of the scene, only these parts change a claim
  const { current, earlier } = useMemo(() => claimsOf(scene), [state, last, conflict?.member]);
  const claims = [...earlier, ...current];
  const [picked, pick] = useState<Claim>();
  return { current, claims, claim: picked && claims.includes(picked) ? picked : current.at(0), pick };
}
