import { type D3ZoomEvent, select, zoom, zoomIdentity } from "d3";
import { useEffect, useMemo, useRef, useState } from "react";
import { MIN_SPAN, type StepRange, spanAround } from "../../teaching/timeline.ts";

export interface Viewport {
  readonly span: StepRange;
  readonly isWhole: boolean;
  /** About the current position if it is in sight. A factor above 1 zooms in. */
  readonly zoomBy: (factor: number) => void;
  /** By a share of the span. */
  readonly panBy: (share: number) => void;
  /** For the element that takes the wheel, drags and pinches. It is as wide as the span. */
  readonly surfaceRef: (element: HTMLElement | null) => void;
}

/** The part of an axis from 0 to `total` that is in sight. It is kept in steps, so it stays as the line grows. */
export function useSpan(total: number, position: number): Viewport {
  const [chosen, setChosen] = useState<StepRange>();
  const [surface, surfaceRef] = useState<HTMLElement | null>(null);
  const [from, to] = chosen
    ? spanAround((chosen[0] + chosen[1]) / 2, chosen[1] - chosen[0], total)
    : [0, total];
  const length = to - from;
  const inSight = from <= position + 0.5 && position + 0.5 <= to;
  const show = (middle: number, wanted: number): void =>
    setChosen(wanted >= total ? undefined : spanAround(middle, wanted, total));

  // A step out of sight takes the span with it, while panning may leave the position behind.
  const [followed, setFollowed] = useState(position);
  if (followed !== position) {
    setFollowed(position);
    if (!inSight) show(position, length);
  }

  const isMoving = useRef(false);
  const gestures = useMemo(() => zoom<HTMLElement, unknown>().clickDistance(4), []);
  useEffect(() => {
    if (!surface) return undefined;
    select(surface).call(gestures).on("dblclick.zoom", null);
    return () => void select(surface).on(".zoom", null);
  }, [surface, gestures]);

  useEffect(() => {
    if (!surface) return;
    // d3 keeps a transform of its own, which has to catch up with the buttons before a gesture begins.
    const align = (): void => {
      const width = surface.clientWidth;
      const wanted = zoomIdentity.scale(total / length).translate((-from * width) / total, 0);
      gestures.scaleExtent([1, total / MIN_SPAN]).translateExtent([
        [0, Number.NEGATIVE_INFINITY],
        [width, Number.POSITIVE_INFINITY],
      ]);
      gestures.transform(select(surface), wanted);
    };
    gestures
      .filter((event: MouseEvent | TouchEvent) => {
        if (!isMoving.current) align();
        // One finger scrolls the page until there is something to pan.
        return "touches" in event ? event.touches.length > 1 || length < total : !event.button;
      })
      .on("start end", ({ type }: D3ZoomEvent<HTMLElement, unknown>) => {
        isMoving.current = type === "start";
      })
      .on("zoom", ({ transform: { k, x }, sourceEvent }: D3ZoomEvent<HTMLElement, unknown>) => {
        if (!sourceEvent) return;
        const start = (-x / k / surface.clientWidth) * total;
        setChosen(k <= 1 ? undefined : [start, start + total / k]);
      });
  }, [surface, gestures, from, length, total]);

  return {
    span: [from, to],
    isWhole: length >= total,
    zoomBy: (factor) => show(inSight ? position + 0.5 : from + length / 2, length / factor),
    panBy: (share) => show(from + length * (0.5 + share), length),
    surfaceRef,
  };
}
