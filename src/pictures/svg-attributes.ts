// What the page and the SVG export write alike. The names are React's.
import type { Box } from "./geometry.ts";
import type { ShapePaint } from "./marks.ts";
import type { Colour } from "./style.ts";

type Attributes = Record<string, string | number | undefined>;

/** SVG would round a box that is too low for its radius into an ellipse. */
export const radiusIn = ({ left, top, right, bottom }: Box, radius = 0): number =>
  Math.min(radius, (right - left) / 2, (bottom - top) / 2);

export const boxAttributes = (box: Box, radius?: number): Attributes => ({
  x: box.left,
  y: box.top,
  width: box.right - box.left,
  height: box.bottom - box.top,
  rx: radiusIn(box, radius) || undefined,
});

export const paintAttributes = (
  { fill, stroke, opacity }: ShapePaint,
  write: (colour: Colour) => string,
): Attributes => ({
  fill: fill ? write(fill) : "none",
  stroke: stroke && write(stroke.colour),
  strokeWidth: stroke?.width,
  strokeDasharray: stroke?.dash?.join(" "),
  strokeLinecap: stroke?.round ? "round" : undefined,
  strokeLinejoin: stroke && "round",
  opacity,
});
