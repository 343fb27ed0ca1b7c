import { format, line, max, min, pairs, range, scaleLinear, scaleLog } from "d3";
import type { ReactNode } from "react";
import { MEASURES, type Measure } from "../../teaching/compare/trial.ts";
import { TEXT_FONT, textWidth } from "../common/text-width.ts";
import type { Size } from "../common/use-size.ts";
import { printAmount } from "./figures.ts";
import { Swatch, shapeOf } from "./Mark.tsx";

interface Point {
  readonly size: number;
  readonly cost: number;
  /** Otherwise the cost is a lower bound. */
  readonly finished: boolean;
}

interface Props extends Size {
  readonly series: readonly { readonly label: readonly string[]; readonly points: readonly Point[] }[];
  readonly sizes: readonly number[];
  readonly unit: string;
  readonly measure: Measure;
}

const FONT_SIZE = 13;
const LINE_HEIGHT = 15;
const MARGIN = { top: 24, bottom: 36, left: 46 };
const LABEL_GAP = 58;

/** Narrower than this, only every other size is written. */
const NARROW = 480;

/** A log scale has no zero, so all that is below 1 gets a row of its own here. */
const BELOW_ONE = 0.3;

const ARROW = "M0,-6V-19M-4,-14L0,-19L4,-14";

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

export function Plot({ series, sizes, unit, measure, width, height }: Props): ReactNode {
  const labels = series.map(({ label }) => label);
  const labelWidth = max(labels.flat(), (text) => textWidth(text, FONT_SIZE, TEXT_FONT)) ?? 0;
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
  const path = line<Point>(
    ({ size }) => x(size),
    ({ cost }) => y(cost),
  ).defined(({ finished }) => finished);
  const ends = series.map(({ points }) => y(points.at(-1)?.cost ?? ticks[0]));
  const labelHeights = spread(ends, LINE_HEIGHT * (max(labels, ({ length }) => length) ?? 1) + 3, bottom);

  return (
    <svg
      className="plot"
      width={width}
      height={height}
      fontSize={FONT_SIZE}
      role="img"
      aria-label={`${MEASURES[measure]} against ${unit}, on a log scale. “Show the figures” gives the same as a table.`}
    >
      {ticks.map((tick) => (
        <g key={tick} className="axis" transform={`translate(0,${y(tick)})`}>
          <line x1={MARGIN.left} x2={right} />
          <text x={MARGIN.left - 6} dy="0.33em" textAnchor="end">
            {measure === "milliseconds" ? printAmount(tick, measure) : format("~s")(tick)}
          </text>
        </g>
      ))}
      <g className="axis" textAnchor="middle">
        {sizes
          .filter((_, index) => width >= NARROW || (sizes.length - index) % 2 === 1)
          .map((size) => (
            <text key={size} x={x(size)} y={bottom + 18}>
              {size}
            </text>
          ))}
        <text x={(MARGIN.left + right) / 2} y={height - 3}>
          {unit}
        </text>
      </g>
      {series.map(({ points }, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: the same contender may be entered twice
        <g key={index} data-series={index}>
          <path className="curve" d={path(points) ?? undefined} />
          {pairs(points)
            .filter((pair) => pair.some(({ finished }) => !finished))
            .map(([from, to]) => (
              <line
                key={to.size}
                className="unsure"
                x1={x(from.size)}
                y1={y(from.cost)}
                x2={x(to.size)}
                y2={y(to.cost)}
              />
            ))}
          {points.map(({ size, cost, finished }) => (
            <g
              key={size}
              className="point"
              data-open={!finished || undefined}
              transform={`translate(${x(size)},${y(cost)})`}
            >
              <title>{`${size} ${unit}: ${finished ? "" : "at least "}${printAmount(cost, measure)}`}</title>
              <path d={shapeOf(index)} />
              {!finished && <path d={ARROW} />}
            </g>
          ))}
          {points.length > 0 && (
            <g transform={`translate(${right + LABEL_GAP},${labelHeights[index]})`}>
              <g transform="translate(-24,0)">
                <Swatch series={index} />
              </g>
              {labels[index].map((text, row) => (
                <text key={text} y={row * LINE_HEIGHT} dy="0.33em">
                  {text}
                </text>
              ))}
            </g>
          )}
        </g>
      ))}
    </svg>
  );
}
