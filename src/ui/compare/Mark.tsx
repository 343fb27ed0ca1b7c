import type { ReactNode } from "react";
import { swatchFigure } from "../../pictures/plot.ts";
import { Figure } from "../picture/Figure.tsx";

export function Mark({ series }: { readonly series: number }): ReactNode {
  return (
    <span className="compare-mark">
      <Figure figure={swatchFigure(series)} />
    </span>
  );
}
