import {
  type CSSProperties,
  type FocusEvent,
  type ReactNode,
  useDeferredValue,
  useMemo,
  useState,
} from "react";
import type { FigureBlock } from "../../pictures/blocks.ts";
import { centreOf, encloses, grown, type Point, type Size } from "../../pictures/geometry.ts";
import {
  confined,
  type FigureView,
  focusOf,
  followingView,
  lacksOnlyMargins,
  shownBox,
  wholeView,
  withWholeLabels,
  ZOOM_BAR,
} from "../../pictures/view.ts";
import { IconButton } from "../common/IconButton.tsx";
import { useSize } from "../common/use-size.ts";
import { Figure } from "./Figure.tsx";
import { beneath, Overview, placeOverview } from "./Overview.tsx";
import { useZoom } from "./use-zoom.ts";
import { useZoomKeys } from "./use-zoom-keys.ts";
import "./viewport.css";

const ZOOM_STEP = 1.4;
/** Times the scale that the figure has by itself. */
const MOST_ZOOM = 6;
/** Of the room. */
const PAN_STEP = 0.25;
/** The gauge is so many times as wide as `--least-type`, since sizes are reported in whole pixels. */
const GAUGE = 20;
const MANY_MARKS = 200;

interface Props {
  readonly figure: FigureBlock;
  /** Pixels to a unit, until the user zooms. If absent, the figure fits its room. */
  readonly scale?: number;
  /** If absent, it fills its positioned parent. */
  readonly style?: CSSProperties;
}

interface Chosen {
  /** Its scale is relative to that of the following view, so that it outlasts a change of room. */
  readonly view: FigureView;
  /** Where the action was. */
  readonly focus: string;
}

/** The user's view, if any. It keeps its zoom from step to step, and goes after the action when that leaves it. */
function useChosenView(
  figure: FigureBlock,
  following: FigureView | undefined,
  room: Size | undefined,
): [FigureView | undefined, (view?: FigureView) => void] {
  const [chosen, setChosen] = useState<Chosen>();
  const region = useMemo(() => focusOf(figure), [figure]);
  const focus = JSON.stringify([region, figure.frame]);
  if (!following || !room) return [undefined, () => {}];
  const choose = (view?: FigureView): void =>
    setChosen(view && { view: { ...view, scale: view.scale / following.scale }, focus });
  if (!chosen) return [undefined, choose];
  const scale = Math.max(
    chosen.view.scale * following.scale,
    Math.min(following.scale, wholeView(figure.frame, room).scale),
  );
  const view = confined({ ...chosen.view, scale }, figure.frame, room);
  if (chosen.focus !== focus) {
    const isLost = region && !encloses(shownBox(view, room), region);
    choose(chosen.view.scale < 1.01 ? undefined : isLost ? { scale, centre: centreOf(region) } : view);
  }
  return [view, choose];
}

/** A figure that zooms and pans. It is no smaller than the CSS length `--least-type` allows its type to be. */
export function Viewport({ figure, scale, style }: Props): ReactNode {
  const { frame } = figure;
  const [element, setElement] = useState<HTMLElement | null>(null);
  const [surface, setSurface] = useState<HTMLElement | null>(null);
  const [roomRef, measured] = useSize();
  const room = measured?.height ? measured : undefined;
  const [gaugeRef, gauge] = useSize();
  const leastType = gauge && gauge.width > 1 ? (gauge.width + 1) / GAUGE : 0;
  const following = useMemo(
    () => room && followingView(figure, room, leastType, scale),
    [figure, room, leastType, scale],
  );
  const [chosen, choose] = useChosenView(figure, following, room);
  const view = chosen ?? following;
  const shown = view && room && shownBox(view, room);
  const isCropped = !!shown && !encloses(grown(shown, 0.5), frame);
  const hasOverview = isCropped && !lacksOnlyMargins(figure, shown);
  const place = useMemo(
    () => (hasOverview && following && room ? placeOverview(figure, following, room) : undefined),
    [hasOverview, figure, following, room],
  );

  const least = following && room ? Math.min(following.scale, wholeView(frame, room).scale) : 1;
  const most = MOST_ZOOM * Math.max(following?.scale ?? 1, 0.5);
  const isZoomed = isCropped && !!chosen && !!following && chosen.scale > 1.01 * following.scale;
  const show = (wanted: FigureView): void => choose(room && confined(wanted, frame, room));
  useZoom(surface, view && room && { view, room, scales: [least, most], isZoomed, show });

  const moveTo = (centre: Point): void => view && show({ ...view, centre });
  const zoomBy = (factor: number) => (): void =>
    view &&
    show({
      centre: (chosen ?? following ?? view).centre,
      scale: Math.max(least, Math.min(most, factor * view.scale)),
    });
  const panBy = (x: number, y: number) => (): void =>
    shown &&
    moveTo([
      shown.left + (0.5 + PAN_STEP * x) * (shown.right - shown.left),
      shown.top + (0.5 + PAN_STEP * y) * (shown.bottom - shown.top),
    ]);
  const [zoomIn, zoomOut, fit] = [zoomBy(ZOOM_STEP), zoomBy(1 / ZOOM_STEP), zoomBy(0)];
  useZoomKeys(element, {
    "+": zoomIn,
    "=": zoomIn,
    "-": zoomOut,
    "0": fit,
    "Shift+ArrowLeft": isCropped && panBy(-1, 0),
    "Shift+ArrowRight": isCropped && panBy(1, 0),
    "Shift+ArrowUp": isCropped && panBy(0, -1),
    "Shift+ArrowDown": isCropped && panBy(0, 1),
  });

  const bringIntoSight = ({ target, currentTarget }: FocusEvent): void => {
    if (!isCropped || !view || !room || !target.matches(":focus-visible")) return;
    const [node, outer] = [target.getBoundingClientRect(), currentTarget.getBoundingClientRect()];
    if (encloses(outer, node)) return;
    const offset = new DOMRect(node.x - outer.x, node.y - outer.y, node.width, node.height);
    moveTo(centreOf(beneath(offset, view, room)));
  };

  // biome-ignore lint/correctness/useExhaustiveDependencies: a view is its numbers
  const marks = useMemo(() => {
    if (!view || !room || !shown) return [];
    if (!place && !chosen) return figure.marks;
    const sight = place ? { shown, covered: beneath(place, view, room) } : { shown: grown(shown, 20) };
    return withWholeLabels(figure.marks, { ...sight, scale: view.scale });
  }, [figure, room, place, !chosen, view?.scale, view?.centre[0], view?.centre[1]]);
  // Many marks are drawn in slices, between which keys and gestures are answered.
  const isLarge = figure.marks.length > MANY_MARKS;
  const deferred = useDeferredValue(isLarge ? marks : undefined);

  return (
    <div ref={setElement} className="viewport" style={style && { position: "relative", ...style }}>
      <div
        ref={gaugeRef}
        className="type-gauge"
        style={{ width: `max(1px, ${GAUGE} * var(--least-type, 0px))` }}
      />
      <div ref={roomRef} className="viewport-room" style={{ right: ZOOM_BAR }}>
        {/* biome-ignore lint/a11y/noStaticElementInteractions: it only follows the focus of what it holds */}
        <div
          ref={setSurface}
          data-follows={isCropped || undefined}
          data-many={isLarge || undefined}
          data-zoomed={isZoomed || undefined}
          onFocus={bringIntoSight}
        >
          {shown && (
            <Figure figure={{ ...figure, frame: shown, marks: isLarge ? (deferred ?? marks) : marks }} />
          )}
        </div>
        {place && shown && <Overview figure={figure} place={place} shown={shown} onPoint={moveTo} />}
      </div>
      <div className="zoom-controls">
        <IconButton
          name="Zoom in"
          shortcut="+"
          icon="M3 8h10M8 3v10"
          onClick={view && view.scale < 0.999 * most ? zoomIn : undefined}
        />
        <IconButton name="Zoom out" shortcut="-" icon="M3 8h10" onClick={zoomOut} />
        <IconButton
          name="Fit"
          shortcut="0"
          icon="M2 6V3h3M11 3h3v3M14 10v3h-3M5 13H2v-3M6.5 8h3"
          onClick={fit}
        />
      </div>
    </div>
  );
}
