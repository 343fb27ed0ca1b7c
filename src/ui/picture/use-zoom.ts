import { type D3ZoomEvent, select, type ZoomTransform, zoom, zoomIdentity } from "d3";
import { useEffect, useEffectEvent, useLayoutEffect, useMemo } from "react";
import type { Size } from "../../pictures/geometry.ts";
import type { FigureView } from "../../pictures/view.ts";

export interface Zooming {
  readonly view: FigureView;
  readonly room: Size;
  readonly scales: readonly [least: number, most: number];
  /** The user has zoomed in, and so means the picture and not the page. */
  readonly isZoomed: boolean;
  readonly show: (view: FigureView) => void;
}

const transformOf = ({ view: { centre, scale }, room }: Zooming): ZoomTransform =>
  zoomIdentity
    .translate(room.width / 2, room.height / 2)
    .scale(scale)
    .translate(-centre[0], -centre[1]);

/** Whether the page, or a part of it around the element, scrolls up and down. */
function isInScroller(element: Element): boolean {
  for (let outer = element.parentElement; outer; outer = outer.parentElement) {
    const mayScroll = !outer.parentElement || /auto|scroll/.test(getComputedStyle(outer).overflowY);
    if (mayScroll && outer.scrollHeight > outer.clientHeight + 1) return true;
  }
  return false;
}

/** Wheel, drag and pinch on the element. */
export function useZoom(element: HTMLElement | null, zooming: Zooming | undefined): void {
  const behaviour = useMemo(() => zoom<HTMLElement, unknown>().clickDistance(5), []);
  const onZoom = useEffectEvent(({ transform, sourceEvent }: D3ZoomEvent<HTMLElement, unknown>) => {
    if (!zooming || !sourceEvent) return;
    const { room, show } = zooming;
    show({ centre: transform.invert([room.width / 2, room.height / 2]), scale: transform.k });
  });
  const belongsToPage = useEffectEvent(() => !!element && !zooming?.isZoomed && isInScroller(element));

  useEffect(() => {
    if (!element) return undefined;
    // A finger that sets off up or down scrolls the page, so d3, which would prevent that, must not see it.
    let [start, scrolls]: [Touch?, boolean?] = [];
    const onTouch = (event: TouchEvent): void => {
      const [touch, second] = event.touches;
      if (event.type === "touchstart") [start, scrolls] = [touch, second ? false : undefined];
      else if (start) {
        scrolls ??=
          Math.abs(touch.clientY - start.clientY) > Math.abs(touch.clientX - start.clientX) &&
          belongsToPage();
        if (scrolls || !event.cancelable) event.stopImmediatePropagation();
      }
    };
    const listening = new AbortController();
    for (const type of ["touchstart", "touchmove"] as const)
      element.addEventListener(type, onTouch, { capture: true, passive: true, signal: listening.signal });
    behaviour
      .touchable(true)
      .filter((event) => (event.type === "wheel" ? event.ctrlKey || !belongsToPage() : !event.button))
      .on("zoom", (event) => onZoom(event));
    // Two clicks on a node are two clicks.
    select(element).call(behaviour).on("dblclick.zoom", null);
    return () => {
      listening.abort();
      select(element).on(".zoom", null);
    };
  }, [element, behaviour]);

  // A gesture starts from what shows. `behaviour.transform` would report this as part of a gesture under way.
  useLayoutEffect(() => {
    if (!element || !zooming) return;
    behaviour.scaleExtent([...zooming.scales]);
    select(element).property("__zoom", transformOf(zooming));
  });
}
