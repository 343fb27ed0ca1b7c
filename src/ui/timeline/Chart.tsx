import type { KeyboardEvent, MouseEvent, ReactNode } from "react";
import { count } from "../../logic/print.ts";
import type { SearchIndex } from "../../teaching/search-index.ts";
import { MIN_SPAN } from "../../teaching/timeline.ts";
import { useRoom } from "../picture/use-room.ts";
import { goTo } from "../session/stepping.ts";
import { acrossLanes, Lanes, lanesIn } from "./Lanes.tsx";
import { useSpan } from "./use-span.ts";

/** The room for the lanes' scales. */
const GUTTER = 40;
const RIGHT_MARGIN = 8;
const ZOOM_FACTOR = 4;
/** Shift and an arrow key go this share of the steps in sight. */
const STRIDE = 1 / 20;

interface Props {
  readonly index: SearchIndex;
  readonly position: number;
}

function countsAt({
  index,
  position,
}: Props): Record<"level" | "learned" | "conflicts" | "theory" | "restarts", number> {
  return {
    level: index.levels.at(position),
    learned: index.learned.at(position),
    // A conflict counts from the state that has it.
    conflicts: index.conflicts.between(0, position + 1),
    theory: index.theoryConflicts.between(0, position + 1),
    restarts: index.restarts.between(0, position),
  };
}

function inWords(props: Props): string {
  const { level, learned, conflicts, theory, restarts } = countsAt(props);
  const ofTheory = theory > 0 ? ` (${theory} of the theory)` : "";
  return `level ${level}, ${count(conflicts, "conflict")}${ofTheory}, ${count(learned, "learned clause")}, ${count(restarts, "restart")}`;
}

/** Each lane's name, with its value at the position. */
function Headings({ width, height, ...props }: Props & { width: number; height: number }): ReactNode {
  const lanes = lanesIn(height);
  const now = countsAt(props);
  const { restarts, theoryConflicts, length } = props.index;
  const value = (amount: number): ReactNode => (
    <tspan className="timeline-value">{amount.toLocaleString("en")}</tspan>
  );
  return (
    <g className="timeline-headings">
      <text y={lanes.level.heading}>Decision level {value(now.level)}</text>
      <text y={lanes.conflicts.heading}>
        Conflicts {value(now.conflicts)}
        {theoryConflicts.between(0, length) > 0 && (
          <tspan className="timeline-of-theory">, theory (hollow) {value(now.theory)}</tspan>
        )}
      </text>
      <text y={lanes.learned.heading}>Learned clauses {value(now.learned)}</text>
      {restarts.between(0, length) > 0 && (
        <text x={width} y={lanes.level.heading} textAnchor="end">
          Restarts (triangles) {value(now.restarts)}
        </text>
      )}
    </g>
  );
}

export function Chart({ index, position }: Props): ReactNode {
  const [roomRef, room] = useRoom();
  const { span, isWhole, zoomBy, panBy, surfaceRef } = useSpan(
    Math.max(MIN_SPAN, index.length + 1),
    position,
  );
  const [from, to] = span;
  const width = (room?.width ?? 0) - GUTTER - RIGHT_MARGIN;
  const lanes = lanesIn(room?.height ?? 0);
  const viewBox = room && `${-GUTTER} 0 ${room.width} ${room.height}`;
  const xOf = (at: number): number => ((at - from) / (to - from)) * width;
  const [cursor, ahead] = [xOf(position + 0.5), Math.max(0, Math.min(width, xOf(position + 1)))];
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
        {room && (
          <>
            <svg className="timeline timeline-lanes" viewBox={viewBox} aria-hidden="true">
              <Lanes
                index={index}
                length={index.length}
                from={from}
                to={to}
                width={width}
                height={room.height}
              />
            </svg>
            <svg className="timeline" viewBox={viewBox} aria-hidden="true">
              {position < index.length &&
                Object.entries(lanes).map(([name, { top, bottom }]) => (
                  <rect
                    key={name}
                    className="timeline-ahead"
                    x={ahead}
                    y={top - 1}
                    width={width - ahead}
                    height={bottom - top}
                  />
                ))}
              {cursor >= 0 && cursor <= width && (
                <path className="timeline-cursor" d={`${acrossLanes(lanes, cursor)}m0 -1l4 5h-8Z`} />
              )}
              <Headings index={index} position={position} width={width} height={room.height} />
            </svg>
          </>
        )}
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
