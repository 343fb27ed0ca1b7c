import {
  line,
  max,
  min,
  pairs,
  range,
  scaleLinear,
  scaleLog,
  symbol,
  symbolCross,
  symbolDiamond,
  symbolSquare,
  symbolStar,
  symbolWye,
} from "d3";
import { type FigureBlock, figure } from "./blocks.ts";
import type { Size } from "./geometry.ts";
import { dot, group, lettering, type Mark, path, runWidth } from "./marks.ts";
import type { Paint, Stroke } from "./style.ts";

interface Sample {
  readonly size: number;
  readonly cost: number;
  /** Otherwise the cost is a lower bound. */
  readonly finished: boolean;
}

export interface GrowthPlot extends Size {
  readonly series: readonly { readonly label: readonly string[]; readonly points: readonly Sample[] }[];
  readonly sizes: readonly number[];
  readonly unit: string;
  /** What the costs count. */
  readonly measure: string;
  readonly printTick: (cost: number) => string;
  readonly printCost: (cost: number) => string;
}

/** From the middle of a line of text to its baseline. */
const DROP = 4.3;
const LINE_HEIGHT = 15;
const MARGIN = { top: 24, bottom: 36, left: 46 };
const LABEL_GAP = 58;

/** Narrower than this, only every other size is written. */
const NARROW = 480;

/** A log scale has no zero, so all that is below 1 gets a row of its own here. */
const BELOW_ONE = 0.3;

const ARROW = "M0,-6V-19M-4,-14L0,-19L4,-14";

/** Series differ in colour, dashes and shape. Blue, red, amber, green and violet have meanings, so none takes them. */
const STROKES: readonly Stroke[] = [
  { colour: "ink" },
  { colour: "series-1", dash: [9, 5] },
  { colour: "series-2", dash: [2.5, 3.5] },
  { colour: "series-3", dash: [12, 3, 2.5, 3] },
  { colour: "faded", dash: [5, 3] },
  { colour: "ink", dash: [9, 3, 2.5, 3, 2.5, 3] },
];
const SHAPES = [symbolSquare, symbolDiamond, symbolCross, symbolStar, symbolWye];

const curve = (series: number, d: string, opacity?: number): Mark =>
  path(d, { stroke: { ...STROKES[series], width: 2.5 }, opacity });

/** The first series has dots, since d3 would draw them with arcs. */
const shape = (series: number, paint: Paint = { fill: STROKES[series].colour }): Mark =>
  series === 0 ? dot([0, 0], 4.5, paint) : path(symbol(SHAPES[series - 1], 64)() ?? "", paint);

/** A piece of the series' line. */
export const swatchFigure = (series: number): FigureBlock =>
  figure({ left: -20, top: -8, right: 20, bottom: 8 }, [curve(series, "M0 0h19M0 0h-19"), shape(series)]);

/** Moves heights apart until each has this much room, keeping their order and staying above `bottom`. */
function spread(heights: readonly number[], room: number, bottom: number): number[] {
  const order = range(heights.length).sort((a, b) => heights[a] - heights[b]);
  const placed = [...heights];
  for (const [above, below] of pairs(order)) placed[below] = Math.max(placed[below], placed[above] + room);
  order.forEach((index, place) => {
    placed[index] = Math.min(placed[index], bottom - room * (order.length - 1 - place));
  });
  return placed;
}

export function plotFigure({
  series,
  sizes,
  unit,
  measure,
  printTick,
  printCost,
  width,
  height,
}: GrowthPlot): FigureBlock {
  const labels = series.map(({ label }) => label);
  const labelWidth = max(labels.flat(), (text) => runWidth({ text })) ?? 0;
  const [right, bottom] = [width - labelWidth - LABEL_GAP - 2, height - MARGIN.bottom];

  const costs = series.flatMap(({ points }) => points.map(({ cost }) => cost));
  const lowest = min(costs) ?? 1;
  const first = Math.floor(Math.log10(Math.max(1, lowest)));
  const last = Math.max(first + 1, Math.ceil(Math.log10(max(costs) ?? 1)));
  const ticks = [...(lowest < 1 ? [0] : []), ...range(first, last + 1).map((power) => 10 ** power)];
  const lifted = (cost: number): number => (cost < 1 ? BELOW_ONE : cost);
  const scale = scaleLog([lifted(ticks[0]), 10 ** last], [bottom, MARGIN.top]);
  const y = (cost: number): number => scale(lifted(cost));
  const x = scaleLinear([sizes[0], sizes[sizes.length - 1]], [MARGIN.left + 12, right]);
  const through = line<Sample>(
    ({ size }) => x(size),
    ({ cost }) => y(cost),
  ).defined(({ finished }) => finished);
  const ends = series.map(({ points }) => y(points.at(-1)?.cost ?? ticks[0]));
  const labelHeights = spread(ends, LINE_HEIGHT * (max(labels, ({ length }) => length) ?? 1) + 3, bottom);

  const axes = [
    ...ticks.flatMap((tick) => [
      path(`M${MARGIN.left} ${y(tick)}H${right}`, { stroke: { colour: "line" } }),
      lettering(printTick(tick), [MARGIN.left - 6, y(tick) + DROP], { colour: "muted", anchor: "end" }),
    ]),
    ...sizes
      .filter((_, index) => width >= NARROW || (sizes.length - index) % 2 === 1)
      .map((size) => lettering(`${size}`, [x(size), bottom + 18], { colour: "muted" })),
    lettering(unit, [(MARGIN.left + right) / 2, height - 3], { colour: "muted" }),
  ];
  const curves = series.map(({ points }, index) => {
    const open: Paint = { fill: "panel", stroke: { colour: STROKES[index].colour, width: 1.5 } };
    const name = [
      group(swatchFigure(index).marks, { at: [-24, 0] }),
      ...labels[index].map((text, row) =>
        lettering(text, [0, row * LINE_HEIGHT + DROP], { anchor: "start" }),
      ),
    ];
    return group([
      curve(index, through(points) ?? ""),
      ...pairs(points)
        .filter((pair) => pair.some(({ finished }) => !finished))
        .map(([from, to]) =>
          curve(index, `M${x(from.size)} ${y(from.cost)}L${x(to.size)} ${y(to.cost)}`, 0.35),
        ),
      ...points.map(({ size, cost, finished }) =>
        group(finished ? [shape(index)] : [shape(index, open), path(ARROW, open)], {
          key: size,
          at: [x(size), y(cost)],
          part: "point",
          title: `${size} ${unit}: ${finished ? "" : "at least "}${printCost(cost)}`,
          appear: 0,
        }),
      ),
      points.length > 0 && group(name, { key: "name", at: [right + LABEL_GAP, labelHeights[index]] }),
    ]);
  });
  return figure({ left: 0, top: 0, right: width, bottom: height }, [group(axes), ...curves], {
    label: `${measure} against ${unit}, on a log scale. “Show the figures” gives the same as a table.`,
    part: "plot",
  });
}
