import { symbol, symbolCircle, symbolCross, symbolDiamond, symbolSquare, symbolStar, symbolWye } from "d3";
import type { ReactNode } from "react";

/** Series differ in shape as well as in the colour and dashes that compare.css gives them. */
const SHAPES = [symbolCircle, symbolSquare, symbolDiamond, symbolCross, symbolStar, symbolWye];

export const shapeOf = (series: number): string => symbol(SHAPES[series], 64)() ?? "";

/** A piece of the series' line, for use within a drawing. */
export function Swatch({ series }: { readonly series: number }): ReactNode {
  return (
    <g data-series={series}>
      <path className="curve" d="M0 0h19M0 0h-19" />
      <path d={shapeOf(series)} />
    </g>
  );
}

export function Mark({ series }: { readonly series: number }): ReactNode {
  return (
    <svg className="compare-mark" viewBox="-20 -8 40 16" aria-hidden="true">
      <Swatch series={series} />
    </svg>
  );
}
