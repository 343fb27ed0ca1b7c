import { type ReactNode, useCallback, useMemo, useState } from "react";
import "./resolution.css";
import { membersOf } from "../../analysis/clause-status.ts";
import type { Proof } from "../../kernel/proof.ts";
import type { State } from "../../kernel/state.ts";
import { type ProofNode, proofGraphOf } from "../../pictures/proof/graph.ts";
import { proofFigure } from "../../pictures/proof/graph-picture.ts";
import type { Action } from "../../pictures/style.ts";
import { resolutionPicture } from "../../teaching/pictures/resolution.ts";
import { spellerFor } from "../../teaching/speller.ts";
import { ActionContext } from "../picture/context.ts";
import { useOnScreen } from "../picture/on-screen.ts";
import { useRoom } from "../picture/use-room.ts";
import { Viewport } from "../picture/Viewport.tsx";
import { useScene } from "../session/store.ts";
import { PickPrompt } from "./PickPrompt.tsx";
import { emphasisOf, mayPick, pick, usePicked } from "./picking.ts";

export default function ResolutionView(): ReactNode {
  const scene = useScene();
  const { state, derivation } = scene;
  const { line, position, problem, settings } = derivation;
  const picked = usePicked(scene);
  const isPickable = mayPick(scene);
  const [roomRef, room] = useRoom();
  const [unfolded, setUnfolded] = useState<{ state: State; proof: Proof }>();
  const focus = unfolded?.state === state ? unfolded.proof : undefined;
  const graph = useMemo(() => proofGraphOf(state, focus), [state, focus]);
  const newestBefore = useMemo(
    () => membersOf(line.stateAt(Math.max(0, position - 1)).clauses).at(-1)?.id ?? 0,
    [line, position],
  );

  const figure = useMemo(() => {
    const use = ({ isFolded, member }: ProofNode): string | undefined =>
      isFolded ? "Show where it comes from" : member && isPickable ? "Pick it as a premise" : undefined;
    const emphasis = ({ member }: ProofNode): "picked" | "partner" | "new" | undefined =>
      member && (picked.first ? emphasisOf(picked, member) : member.id > newestBefore ? "new" : undefined);
    return room && proofFigure({ graph, speller: spellerFor({ problem, settings }), room, use, emphasis });
  }, [graph, problem, settings, room, picked, isPickable, newestBefore]);
  useOnScreen(useCallback(() => resolutionPicture({ problem, settings }, graph), [problem, settings, graph]));

  const act = ({ set }: Action): void => {
    const { isFolded, proof, member } = graph.nodes[Number(set.node)];
    if (isFolded) setUnfolded({ state, proof });
    else if (member) pick(member);
  };

  return (
    <section className="resolution-view" aria-label="Resolution">
      {isPickable && (
        <div className="pick-prompt" aria-live="polite">
          {state.clauses.size > 0 ? <PickPrompt scene={scene} /> : <p className="hint">No clause is left.</p>}
        </div>
      )}
      <div ref={roomRef} className="resolution-room">
        <ActionContext value={act}>
          {figure && <Viewport figure={figure} scale={room?.scale} />}
        </ActionContext>
      </div>
      <p className="hint">
        {graph.nodes.some(({ pivot }) => pivot) && "The atom above a clause is the one resolved on. "}
        {graph.nodes.some(({ member }) => !member) && "Dashed clauses have left the set. "}
        {graph.isPartial && "This is a part of the graph. "}
        {graph.nodes.some(({ isFolded }) => isFolded) && "Click a clause under … to unfold it. "}
        {focus && (
          <button type="button" className="bare link" onClick={() => setUnfolded(undefined)}>
            Back to the newest
          </button>
        )}
      </p>
    </section>
  );
}
