import { area, curveStepAfter, line, max, type ScaleLinear, scaleLinear } from "d3";
import { memo, type ReactNode } from "react";
import type { SearchIndex } from "../../teaching/search-index.ts";
import { type Column, columnsOf, stepsPerColumn } from "../../teaching/timeline.ts";

/** The room for a lane's name, above it. */
const HEADING = 18;
const AXIS = 17;
/** Conflicts and restarts are counted in columns this wide, since one pixel would hold too few to compare. */
const BAR = 4;
/** Closer than this on average, the restarts' lines would hide the lanes, and only their triangles are drawn. */
const RESTART_SPACING = 10;

export interface Lane {
  /** The baseline of its name. */
  readonly heading: number;
  readonly top: number;
  readonly bottom: number;
}

export function lanesIn(height: number): Record<"level" | "conflicts" | "learned", Lane> {
  const free = height - 3 * HEADING - AXIS;
  const lane = (above: number, share: number): Lane => ({
    heading: above + HEADING - 4,
    top: above + HEADING,
    bottom: above + HEADING + free * share,
  });
  const level = lane(0, 0.52);
  const conflicts = lane(level.bottom, 0.2);
  return { level, conflicts, learned: lane(conflicts.bottom, 0.28) };
}

/** An upright line that leaves out the lanes' names. */
export const acrossLanes = (lanes: Readonly<Record<string, Lane>>, x: number): string =>
  Object.values(lanes)
    .map(({ top, bottom }) => `M${x} ${top}V${bottom}`)
    .join("");

type Scale = ScaleLinear<number, number>;

const scaleFor = ({ top, bottom }: Lane, highest = 0): Scale =>
  scaleLinear([0, Math.max(1, highest)], [bottom, top]);

/** The corners of a staircase, closed at the last column's right edge. */
function stairs(columns: readonly Column[], x: Scale, y: (column: Column) => number): [number, number][] {
  const corners = columns.map((column): [number, number] => [x(column.from), y(column)]);
  return [...corners, ...columns.slice(-1).map((column): [number, number] => [x(column.to), y(column)])];
}

const outline = line().curve(curveStepAfter).digits(1);
const filled = (corners: [number, number][], bottom: number): string =>
  area().curve(curveStepAfter).y0(bottom).digits(1)(corners) ?? "";

function Frame({ lane, y, width }: { lane: Lane; y: Scale; width: number }): ReactNode {
  return (
    <>
      <path className="timeline-rule" d={`M0 ${lane.top}h${width}`} />
      <path className="timeline-base" d={`M0 ${lane.bottom}h${width}`} />
      <text x={-5} y={lane.top + 6} textAnchor="end">
        {y.domain()[1].toLocaleString("en")}
      </text>
      {lane.bottom - lane.top > 18 && (
        <text x={-5} y={lane.bottom + 2} textAnchor="end">
          0
        </text>
      )}
    </>
  );
}

interface Props {
  readonly index: SearchIndex;
  /** The index grows in place, so this tells when to draw again. */
  readonly length: number;
  readonly from: number;
  readonly to: number;
  readonly width: number;
  readonly height: number;
}

/** All that does not depend on the position, so that a step need not draw it again. */
export const Lanes = memo(function Lanes({ index, from, to, width, height }: Props): ReactNode {
  const lanes = lanesIn(height);
  const x = scaleLinear([from, to], [0, width]).clamp(true);
  const columns = columnsOf(index, [from, to], width);
  const bars = columnsOf(index, [from, to], width / BAR);
  const perBar = stepsPerColumn([from, to], width / BAR);
  const levelY = scaleFor(
    lanes.level,
    max(columns, ({ level }) => level.high),
  );
  const conflictY = scaleFor(
    lanes.conflicts,
    max(bars, ({ conflicts }) => conflicts),
  );
  const learnedY = scaleFor(
    lanes.learned,
    max(columns, ({ learned }) => learned.high),
  );
  const learned = stairs(columns, x, (column) => learnedY(column.learned.high));

  const barsOf = (low: (bar: Column) => number, high: (bar: Column) => number): string =>
    bars
      .filter((bar) => high(bar) > low(bar))
      .map((bar) => {
        const [left, right] = [x(bar.from), x(bar.to)];
        const breadth = Math.max(1, Math.min(8, right - left - 1));
        return `M${(left + right - breadth) / 2} ${conflictY(low(bar))}V${conflictY(high(bar))}h${breadth}V${conflictY(low(bar))}Z`;
      })
      .join("");
  const restarts = columns.filter((column) => column.restarts > 0).map((column) => x(column.from));
  const restartLines = restarts.map((at) => acrossLanes(lanes, at)).join("");
  const ticks = x.ticks(width / 90).filter((tick) => Number.isInteger(tick) && tick + 0.5 <= to);

  return (
    <>
      <path
        className="timeline-level-high"
        d={filled(
          stairs(columns, x, ({ level }) => levelY(level.high)),
          lanes.level.bottom,
        )}
      />
      <path
        className="timeline-level-low"
        d={filled(
          stairs(columns, x, ({ level }) => levelY(level.low)),
          lanes.level.bottom,
        )}
      />
      <path
        className="timeline-level"
        d={outline(stairs(columns, x, ({ level }) => levelY(level.high))) ?? ""}
      />
      <path
        className="timeline-conflicts"
        d={barsOf(
          (bar) => bar.theoryConflicts,
          (bar) => bar.conflicts,
        )}
      />
      <path
        className="timeline-theory"
        d={barsOf(
          () => 0,
          (bar) => bar.theoryConflicts,
        )}
      />
      <path className="timeline-learned-area" d={filled(learned, lanes.learned.bottom)} />
      <path className="timeline-learned" d={outline(learned) ?? ""} />
      {restarts.length < width / RESTART_SPACING && (
        <>
          <path className="timeline-restart-ground" d={restartLines} />
          <path className="timeline-restart-lines" d={restartLines} />
        </>
      )}
      <path
        className="timeline-restarts"
        d={restarts.map((at) => `M${at - 5} ${lanes.level.top - 1}h10l-5 9Z`).join("")}
      />
      <Frame lane={lanes.level} y={levelY} width={width} />
      <Frame lane={lanes.conflicts} y={conflictY} width={width} />
      <Frame lane={lanes.learned} y={learnedY} width={width} />
      {perBar > 1 && (
        <text x={width} y={lanes.conflicts.heading} textAnchor="end">
          per {perBar.toLocaleString("en")} steps
        </text>
      )}
      {ticks.map((tick) => (
        <g key={tick} transform={`translate(${x(tick + 0.5)} ${lanes.learned.bottom})`}>
          <path className="timeline-base" d="M0 0v4" />
          <text y={14} textAnchor={x(tick) > width - 24 && tick > 999 ? "end" : "middle"}>
            {tick.toLocaleString("en")}
          </text>
        </g>
      ))}
    </>
  );
});
