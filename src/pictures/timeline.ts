import { area, curveStepAfter, line, max, type ScaleLinear, scaleLinear } from "d3";
import { type Block, type FigureBlock, figure } from "./blocks.ts";
import type { Point, Size } from "./geometry.ts";
import { box, lettering, type Mark, path, type TextMark, type TextRun } from "./marks.ts";
import type { Optional } from "./style.ts";

export interface Extremes {
  readonly low: number;
  readonly high: number;
}

/** One column of the timeline: the positions from `from` up to, but not including, `to`. */
export interface Column {
  readonly from: number;
  readonly to: number;
  readonly level: Extremes;
  readonly learned: Extremes;
  /** Counted at the state that is in conflict. Theory conflicts are among them. */
  readonly conflicts: number;
  readonly theoryConflicts: number;
  /** Counted at the empty trail that they lead to. */
  readonly restarts: number;
}

/** All that does not depend on the position. */
export interface TimelineChart {
  readonly room: Size;
  readonly span: readonly [from: number, to: number];
  /** The span in about this many columns, or fewer. */
  readonly columns: (atMost: number) => readonly Column[];
  readonly stepsPerColumn: (atMost: number) => number;
}

/** The position, and the counts there. Those that are 0 all along the line are absent. */
export interface TimelineCursor {
  readonly position: number;
  readonly isAtEnd: boolean;
  readonly level: number;
  readonly learned: number;
  readonly conflicts: number;
  readonly theory?: number;
  readonly restarts?: number;
}

/** The room for the lanes' scales. */
export const GUTTER = 40;
export const RIGHT_MARGIN = 8;
/** The room for a lane's name, above it. */
const HEADING = 18;
const AXIS = 17;
/** Conflicts and restarts are counted in columns this wide, since one pixel would hold too few to compare. */
const BAR = 4;
/** Closer than this on average, the restarts' lines would hide the lanes, and only their triangles are drawn. */
const RESTART_SPACING = 10;

interface Lane {
  /** The baseline of its name. */
  readonly heading: number;
  readonly top: number;
  readonly bottom: number;
}

function lanesIn(height: number): Record<"level" | "conflicts" | "learned", Lane> {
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
const acrossLanes = (lanes: Readonly<Record<string, Lane>>, x: number): string =>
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

const framed = ({ width, height }: Size, marks: readonly Optional<Mark>[]): FigureBlock =>
  figure({ left: -GUTTER, top: 0, right: width - GUTTER, bottom: height }, marks);

const small = (text: string | number, at: Point, anchor: TextMark["anchor"] = "end"): Mark =>
  lettering(text.toLocaleString("en"), at, { size: 10.5, colour: "muted", anchor });

const BASE = { stroke: { colour: "edge" } } as const;

const frameOf = ({ top, bottom }: Lane, y: Scale, width: number): Optional<Mark>[] => [
  path(`M0 ${top}h${width}`, { stroke: { colour: "line", dash: [2, 3] } }),
  path(`M0 ${bottom}h${width}`, BASE),
  small(y.domain()[1], [-5, top + 6]),
  bottom - top > 18 && small(0, [-5, bottom + 2]),
];

/** The lanes are a figure of their own, so that a step need not draw them again. */
export function lanesFigure(chart: TimelineChart): FigureBlock {
  const { room, span } = chart;
  const width = room.width - GUTTER - RIGHT_MARGIN;
  const lanes = lanesIn(room.height);
  const x = scaleLinear(span, [0, width]).clamp(true);
  const [columns, bars] = [chart.columns(width), chart.columns(width / BAR)];
  const perBar = chart.stepsPerColumn(width / BAR);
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
  const ticks = x.ticks(width / 90).filter((tick) => Number.isInteger(tick) && tick + 0.5 <= span[1]);
  const [high, low] = (["high", "low"] as const).map((end) =>
    stairs(columns, x, ({ level }) => levelY(level[end])),
  );
  const hasLines = restarts.length < width / RESTART_SPACING;
  const [ofClauses, ofTheory] = [
    barsOf(
      (bar) => bar.theoryConflicts,
      (bar) => bar.conflicts,
    ),
    barsOf(
      () => 0,
      (bar) => bar.theoryConflicts,
    ),
  ];
  const triangles = restarts.map((at) => `M${at - 5} ${lanes.level.top - 1}h10l-5 9Z`).join("");
  const axis = lanes.learned.bottom;

  return framed(room, [
    ...[high, low].map((each) => path(filled(each, lanes.level.bottom), { fill: "decision", opacity: 0.25 })),
    path(outline(high) ?? "", { stroke: { colour: "decision-ink" } }),
    path(ofClauses, { fill: "conflict" }),
    path(ofTheory, { fill: "theory-wash", stroke: { colour: "theory" } }),
    path(filled(learned, axis), { fill: "line", opacity: 0.6 }),
    path(outline(learned) ?? "", { stroke: { colour: "ink", width: 1.3 } }),
    hasLines && path(restartLines, { stroke: { colour: "panel", width: 3 } }),
    hasLines && path(restartLines, { stroke: { colour: "ink", width: 1.4, dash: [4, 3] } }),
    path(triangles, { fill: "ink", stroke: { colour: "panel", width: 0.5 } }),
    ...frameOf(lanes.level, levelY, width),
    ...frameOf(lanes.conflicts, conflictY, width),
    ...frameOf(lanes.learned, learnedY, width),
    perBar > 1 && small(`per ${perBar.toLocaleString("en")} steps`, [width, lanes.conflicts.heading]),
    ...ticks.flatMap((tick) => [
      path(`M${x(tick + 0.5)} ${axis}v4`, BASE),
      small(tick, [x(tick + 0.5), axis + 14], x(tick) > width - 24 && tick > 999 ? "end" : "middle"),
    ]),
  ]);
}

/** Goes over the lanes: it pales what is still to come, and gives each lane its name and its value. */
export function cursorFigure({ room, span }: TimelineChart, now: TimelineCursor): FigureBlock {
  const width = room.width - GUTTER - RIGHT_MARGIN;
  const lanes = lanesIn(room.height);
  const x = scaleLinear(span, [0, width]);
  const [cursor, ahead] = [x(now.position + 0.5), x.clamp(true)(now.position + 1)];
  const named = (name: string, amount: number | undefined, colour: TextRun["colour"] = "muted"): TextRun[] =>
    amount === undefined
      ? []
      : [
          { text: `${name} `, size: 11.5, colour },
          { text: amount.toLocaleString("en"), size: 11.5, bold: true },
        ];
  const heading = (runs: TextRun[], { heading }: Lane, anchor: "start" | "end" = "start"): Optional<Mark> =>
    runs.length > 0 && { kind: "text", runs, at: [anchor === "end" ? width : 0, heading], anchor };
  return framed(room, [
    ...Object.values(lanes).map(
      ({ top, bottom }) =>
        !now.isAtEnd &&
        box({ left: ahead, right: width, top: top - 1, bottom: bottom - 1 }, 0, {
          fill: "panel",
          opacity: 0.5,
        }),
    ),
    cursor >= 0 &&
      cursor <= width &&
      path(`${acrossLanes(lanes, cursor)}m0 -1l4 5h-8Z`, {
        fill: "ink",
        stroke: { colour: "ink", width: 2.2 },
      }),
    heading(named("Decision level", now.level), lanes.level),
    heading(
      [...named("Conflicts", now.conflicts), ...named(", theory (hollow)", now.theory, "theory")],
      lanes.conflicts,
    ),
    heading(named("Learned clauses", now.learned), lanes.learned),
    heading(named("Restarts (triangles)", now.restarts), lanes.level, "end"),
  ]);
}

export const timelinePicture = (chart: TimelineChart, now: TimelineCursor): Block => ({
  ...framed(chart.room, [...lanesFigure(chart).marks, ...cursorFigure(chart, now).marks]),
  label: "Timeline",
});
