import { type ReactNode, useMemo } from "react";
import "./result.css";
import type { Clause } from "../../logic/clause.ts";
import { proofLines } from "../../pictures/proof/lines.ts";
import { MAX_DRAWN_LINES, proofPicture } from "../../pictures/proof/picture.ts";
import { wholeRefutationOf } from "../../teaching/refutation.ts";
import { stepWithLemma } from "../../teaching/theory-scene.ts";
import { Picture } from "../picture/Picture.tsx";
import { reconfigure } from "../session/reconfiguring.ts";
import { goTo } from "../session/stepping.ts";
import { current, setView, useScene } from "../session/store.ts";

/** Goes to the step that brought the lemma, where the theory's view explains it. */
async function showLemma(lemma: Clause): Promise<void> {
  const index = stepWithLemma(current().line.steps, lemma);
  if (index >= 0) await goTo(index + 1);
  setView({ tab: "theory" });
}

async function openAsResolution(): Promise<void> {
  await reconfigure({ system: "resolution", settings: { ...current().settings, resolveBy: "conflicts" } });
  setView({ tab: undefined });
}

export function ProofView(): ReactNode {
  const { state, derivation } = useScene();
  const lines = useMemo(() => proofLines(wholeRefutationOf(state)), [state]);
  const picture = useMemo(() => proofPicture(state, lines), [state, lines]);
  const { theory, system } = state.calculus;
  return (
    <>
      {!theory && system !== "resolution" && !derivation.exercise && (
        <button type="button" className="bare link as-resolution" onClick={openAsResolution}>
          Open as a resolution proof, step by step
        </button>
      )}
      <Picture
        picture={picture}
        onAction={({ set }) => showLemma(lines[Number(set.line)].clause)}
        forExport={() => (lines.length <= MAX_DRAWN_LINES ? picture : undefined)}
      />
    </>
  );
}
