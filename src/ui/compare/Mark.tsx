import { symbol, symbolCircle, symbolCross, symbolDiamond, symbolSquare, symbolStar, symbolWye } from "d3";
import type { ReactNode } from "react";

/** Every colour already has a meaning, so series differ in shape. */
const SHAPES = [symbolCircle, symbolSquare, symbolDiamond, symbolCross, symbolStar, symbolWye];

export const shapeOf = (series: number): string => symbol(SHAPES[series], 52)() ?? "";

export function Mark({ series }: { readonly series: number }): ReactNode {
  return (
    <svg className="compare-mark" viewBox="-8 -8 16 16" aria-hidden="true">
      <path d={shapeOf(series)} />
    </svg>
  );
}
