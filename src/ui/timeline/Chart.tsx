import { type KeyboardEvent, type MouseEvent, type ReactNode, useMemo } from "react";
import { count } from "../../logic/print.ts";
import { cursorFigure, GUTTER, lanesFigure, RIGHT_MARGIN, timelinePicture } from "../../pictures/timeline.ts";
import type { SearchIndex } from "../../teaching/search-index.ts";
import { chartOf, cursorAt, MIN_SPAN, wholeSpan } from "../../teaching/timeline.ts";
import { Figure } from "../picture/Figure.tsx";
import { useOnScreen } from "../picture/on-screen.ts";
import { useRoom } from "../picture/use-room.ts";
import { goTo } from "../session/stepping.ts";
import { useSpan } from "./use-span.ts";

const ZOOM_FACTOR = 4;
/** Shift and an arrow key go this share of the steps in sight. */
const STRIDE = 1 / 20;

interface Props {
  readonly index: SearchIndex;
  readonly position: number;
}

function inWords({ index, position }: Props): string {
  const { level, learned, conflicts, theory = 0, restarts = 0 } = cursorAt(index, position);
  const ofTheory = theory > 0 ? ` (${theory} of the theory)` : "";
  return `level ${level}, ${count(conflicts, "conflict")}${ofTheory}, ${count(learned, "learned clause")}, ${count(restarts, "restart")}`;
}

export function Chart({ index, position }: Props): ReactNode {
  const [roomRef, room] = useRoom();
  const { span, isWhole, zoomBy, panBy, surfaceRef } = useSpan(wholeSpan(index)[1], position);
  const [from, to] = span;
  // The index grows in place, so its length tells when to draw again.
  const chart = useMemo(
    () => room && chartOf(index, [from, to], room),
    [index, index.length, from, to, room],
  );
  const lanes = useMemo(() => chart && <Figure figure={lanesFigure(chart)} />, [chart]);
  const now = cursorAt(index, position);
  useOnScreen(() => chart && timelinePicture(chart, now));
  const go = (target: number): unknown => goTo(Math.max(0, Math.min(index.length, Math.floor(target))));

  const onClick = ({ clientX, currentTarget }: MouseEvent): void => {
    const box = currentTarget.getBoundingClientRect();
    go(from + ((clientX - box.left) / box.width) * (to - from));
  };
  // The plain arrow keys are the page's own, and take one step.
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const { key, shiftKey } = event;
    const stride = Math.ceil((to - from) * STRIDE);
    if (key === "+" || key === "=") zoomBy(ZOOM_FACTOR);
    else if (key === "-") zoomBy(1 / ZOOM_FACTOR);
    else if (key === "ArrowLeft" && shiftKey) go(position - stride);
    else if (key === "ArrowRight" && shiftKey) go(position + stride);
    else if (key === "End") go(index.length);
    else return;
    event.preventDefault();
  };
  const control = (label: string, spent: boolean, act: () => void): ReactNode => (
    <button type="button" aria-disabled={spent} onClick={spent ? undefined : act}>
      {label}
    </button>
  );

  return (
    <>
      <div ref={roomRef} className="timeline-room">
        {lanes}
        {chart && <Figure figure={cursorFigure(chart, now)} />}
        <div
          ref={surfaceRef}
          className="timeline-surface"
          style={{ left: `${GUTTER / 16}rem`, right: `${RIGHT_MARGIN / 16}rem` }}
          role="slider"
          tabIndex={0}
          aria-label="Position on the timeline"
          aria-description="Shift and an arrow key move far. Plus and minus zoom."
          aria-valuemin={0}
          aria-valuemax={index.length}
          aria-valuenow={position}
          aria-valuetext={`step ${position}: ${inWords({ index, position })}`}
          title="Click to go to a step, scroll to zoom, drag to pan. Keys: Shift with ← or →, + and −."
          onClick={onClick}
          onKeyDown={onKeyDown}
        />
      </div>
      <div className="timeline-controls">
        {control("Zoom in", to - from <= MIN_SPAN + 1e-6, () => zoomBy(ZOOM_FACTOR))}
        {control("Zoom out", isWhole, () => zoomBy(1 / ZOOM_FACTOR))}
        {control("Earlier", from <= 0, () => panBy(-0.5))}
        {control("Later", to > index.length + 0.5, () => panBy(0.5))}
        {control("Show all", isWhole, () => zoomBy(0))}
        <p className="hint" data-whole={isWhole || undefined}>
          {isWhole
            ? count(index.length, "step")
            : `steps ${Math.floor(from).toLocaleString("en")}–${Math.min(index.length, Math.ceil(to) - 1).toLocaleString("en")} of ${index.length.toLocaleString("en")}`}
        </p>
        <p className="unseen">At the end of the line: {inWords({ index, position: index.length })}.</p>
      </div>
    </>
  );
}
