import { type ReactNode, useState } from "react";
import { endingOf } from "../../../systems/systems.ts";
import { Sentence } from "../../notation/Sentence.tsx";
import { useScene } from "../../session/store.ts";
import { ProofView } from "../ProofView.tsx";
import { FoundModels } from "./FoundModels.tsx";

/** The state `fail` after steps that excluded models: those models, and the proof that no other is left. */
export function GoalResult(): ReactNode {
  const { state, problem } = useScene();
  const [showsProof, setShowsProof] = useState(false);
  const isOptimum = problem.goal?.kind === "optimum";
  const toggle = (
    <button type="button" onClick={() => setShowsProof(!showsProof)}>
      {showsProof
        ? "Show the models"
        : `Show the proof that ${isOptimum ? "none is better" : "there is no other"}`}
    </button>
  );
  if (showsProof) return <ProofView>{toggle}</ProofView>;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a scrolling area must be reachable by keyboard
    <div className="model" tabIndex={0}>
      <section className="models" aria-label={isOptimum ? "Optimum" : "More models"}>
        <p>
          <Sentence phrase={endingOf(state)?.text ?? []} />
        </p>
        <p>{toggle}</p>
        <FoundModels />
      </section>
    </div>
  );
}
