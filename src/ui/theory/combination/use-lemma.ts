import { useMemo, useState } from "react";
import type { CombinedCertificate } from "../../../theories/combination/certificate.ts";
import { type Origin, originOf } from "../../../theories/combination/overview.ts";
import { useScene } from "../../session/store.ts";
import { type Claim, claimsOf, lemmasOf, type TheoryLemma } from "../claims.ts";
import { splitInUse } from "./lemmas.ts";

export interface Shown {
  readonly claim: Claim;
  readonly lemma: TheoryLemma;
  readonly origin: Origin;
  /** Its place among the lemmas that the claim is resolved from. */
  readonly part: number;
  readonly parts: number;
}

export interface LemmaChoice {
  readonly claims: readonly Claim[];
  /** Whether the step itself has none. */
  readonly optional: boolean;
  readonly shown: Shown | undefined;
  readonly pick: (claim: Claim | undefined, part?: number) => void;
}

/** The lemma to explain: that of the step, unless the user picks another. */
export function useLemma(): LemmaChoice {
  const scene = useScene();
  const { problem, state, last, conflict } = scene;
  // biome-ignore lint/correctness/useExhaustiveDependencies: of the scene, only these parts change a claim
  const { current, earlier } = useMemo(() => {
    const claims = claimsOf(scene);
    return claims.current.length > 0 ? claims : { ...claims, current: splitInUse(scene) };
  }, [state, last, conflict?.member]);
  const claims = [...earlier, ...current];
  // Claims are made anew for each state, so a choice lasts until the next step.
  const [choice, setChoice] = useState<{ claim?: Claim; part: number }>({ part: 0 });
  const { claim, part } =
    choice.claim && claims.includes(choice.claim) ? choice : { claim: current.at(0), part: 0 };
  const shown = useMemo(() => {
    const lemmas = claim ? lemmasOf(claim.proof) : [];
    const lemma = lemmas.at(part);
    if (!claim || !lemma) return undefined;
    const origin = originOf(problem, lemma.clause, lemma.certificate as CombinedCertificate);
    return { claim, lemma, origin, part, parts: lemmas.length };
  }, [problem, claim, part]);
  return {
    claims,
    optional: current.length === 0,
    shown,
    pick: (claim, part = 0) => setChoice({ claim, part }),
  };
}
