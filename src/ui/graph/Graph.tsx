import {
  memo,
  type ReactNode,
  useCallback,
  useContext,
  useDeferredValue,
  useLayoutEffect,
  useMemo,
  useRef,
} from "react";
import type { Step } from "../../kernel/step.ts";
import type { Literal } from "../../logic/clause.ts";
import type { Fold } from "../../pictures/graph/fold.ts";
import { SMALL_TYPE } from "../../pictures/graph/node-labels.ts";
import { type GraphLayout, graphFigure, graphPicture } from "../../pictures/graph/picture.ts";
import type { Action } from "../../pictures/style.ts";
import { ZOOM_BAR } from "../../pictures/view.ts";
import { familyOf } from "../../systems/systems.ts";
import { useLasting } from "../common/use-lasting.ts";
import { useSize } from "../common/use-size.ts";
import { ActionContext } from "../picture/context.ts";
import { useOnScreen } from "../picture/on-screen.ts";
import { Viewport } from "../picture/Viewport.tsx";
import { ownCut, takeStep } from "../session/stepping.ts";
import { currentScene, setView, useScene } from "../session/store.ts";
import { Placeholder } from "./Placeholder.tsx";
import { PickingContext } from "./picking.ts";
import { ResolutionChain } from "./ResolutionChain.tsx";
import { useLayoutFailed } from "./use-arrangement.ts";
import { useOpened } from "./use-opened.ts";
import { useFolded, usePicture } from "./use-picture.ts";

const LONG_TRAIL = 32;

/** With a little to spare, so that the view need not zoom any further. */
const leastScale = (): number =>
  (0.15 +
    (Number.parseFloat(getComputedStyle(document.documentElement).getPropertyValue("--least-type")) || 0)) /
  SMALL_TYPE;

/** Where the cut is the state's conflict clause, only a step can move it. */
function moveAcrossCut(literal: Literal): unknown {
  const { state, conflict } = currentScene();
  if (!conflict?.cutting?.held) return ownCut(literal);
  const step = familyOf(state.calculus.system).heldConflict?.(state)?.stepAcross?.(literal);
  return step && takeStep(step as Step);
}

interface Props {
  readonly layout: GraphLayout;
  readonly open: (fold: Fold) => void;
}

const Drawn = memo(function Drawn({ layout, open }: Props): ReactNode {
  const picking = useContext(PickingContext);
  useOnScreen(() => graphPicture(layout));
  const act = useCallback(
    ({ set }: Action) => {
      if (set.open) return open(set.open as Fold);
      const literal = Number(set.literal);
      (picking?.choices.includes(literal) ? picking.toggle : moveAcrossCut)(literal);
    },
    [picking, open],
  );
  const figure = useMemo(() => graphFigure(layout, picking), [layout, picking]);
  return (
    <ActionContext value={act}>
      <Viewport figure={figure} scale={layout.drawing.scale} />
    </ActionContext>
  );
});

export default function Graph(): ReactNode {
  const scene = useScene();
  const { conflict } = scene;
  // A long trail's graph takes longer than a frame to fold and lay out, so the other panels go first.
  const deferred = useDeferredValue(scene);
  const drawn = scene.state.trail.size > LONG_TRAIL ? deferred : scene;
  const { problem } = drawn;
  const [roomRef, size] = useSize();
  const room = useMemo(
    () => size && { ...size, width: size.width - ZOOM_BAR, leastScale: leastScale() },
    [size],
  );
  const [opened, open, close] = useOpened(drawn);
  const folded = useFolded(drawn, opened);
  const isEmpty = folded.entries.length === 0 && !drawn.conflict;
  const fresh = usePicture(drawn, folded, room);

  // The last picture stays for the moment that a layout takes, so that its nodes can glide to their places.
  const last = useRef<{ picture: GraphLayout | undefined; problem: object }>(undefined);
  const isAwaited = !useLayoutFailed() && !isEmpty;
  const picture =
    fresh ?? (isAwaited && last.current?.problem === problem ? last.current.picture : undefined);
  useLayoutEffect(() => {
    last.current = { picture, problem };
  });
  const isBusy = isAwaited && (!fresh || drawn !== scene);
  const isStale = useLasting(isBusy, 200);

  return (
    <section className="graph-view" aria-label="Conflict graph">
      <div ref={roomRef} className="canvas" aria-busy={isBusy} data-stale={isStale || undefined}>
        {picture && <Drawn layout={picture} open={open} />}
        {isEmpty && <Placeholder scene={scene} />}
      </div>
      {(folded.note || opened.length > 0) && (
        <p className="hint">
          {folded.note}{" "}
          {folded.note && !opened.includes("all") && (
            <button type="button" className="bare link" onClick={() => open("all")}>
              Unfold the graph
            </button>
          )}{" "}
          {opened.length > 0 && (
            <button type="button" className="bare link" onClick={close}>
              Fold again
            </button>
          )}
        </p>
      )}
      {conflict?.member.proof.kind === "theory" && !scene.question && (
        <p className="hint">
          {conflict.member.id > 0 ? scene.state.clauses.nameOf(conflict.member) : "The false clause"} is a
          theory lemma.{" "}
          <button type="button" className="bare link" onClick={() => setView({ tab: "theory" })}>
            See why it holds
          </button>
        </p>
      )}
      {conflict?.cutting && <ResolutionChain scene={scene} cutting={conflict.cutting} />}
    </section>
  );
}
