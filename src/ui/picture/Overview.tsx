import { type PointerEvent, type ReactNode, useMemo } from "react";
import type { FigureBlock } from "../../pictures/blocks.ts";
import { type Box, overlap, type Point, type Size } from "../../pictures/geometry.ts";
import { boxAttributes } from "../../pictures/svg-attributes.ts";
import { type FigureView, focusOf, labelsOf, nodeBoxes, shownBox, wholeView } from "../../pictures/view.ts";

/** Of the room's width and height. */
const LARGEST = 0.2;
const LEAST_PIXELS = 24;

/** A box in the room, as a box in the figure. */
export function beneath(place: Box, view: FigureView, room: Size): Box {
  const { left, top } = shownBox(view, room);
  return {
    left: left + place.left / view.scale,
    right: left + place.right / view.scale,
    top: top + place.top / view.scale,
    bottom: top + place.bottom / view.scale,
  };
}

/** The corner of the room where an overview covers least of this view. */
export function placeOverview(figure: FigureBlock, view: FigureView, room: Size): Box {
  const { frame } = figure;
  const scale = LARGEST * wholeView(frame, room).scale;
  const width = Math.max(LEAST_PIXELS, scale * (frame.right - frame.left));
  const height = Math.max(LEAST_PIXELS, scale * (frame.bottom - frame.top));
  const [labels, focus] = [labelsOf(figure.marks), focusOf(figure)];
  const cost = (place: Box): number => {
    const covered = beneath(place, view, room);
    const lost = labels.filter(({ box }) => overlap(box, covered));
    return lost.length + 10 * lost.filter(({ box }) => focus && overlap(box, focus)).length;
  };
  return [room.height - height, 0]
    .flatMap((top) =>
      [0, room.width - width].map((left) => ({ left, top, right: left + width, bottom: top + height })),
    )
    .reduce((best, place) => (cost(place) < cost(best) ? place : best));
}

interface Props {
  readonly figure: FigureBlock;
  readonly place: Box;
  readonly shown: Box;
  readonly onPoint: (centre: Point) => void;
}

/** The whole figure in small, with a frame round the part that shows. The keys do all that it does. */
export function Overview({ figure: { frame, marks }, place, shown, onPoint }: Props): ReactNode {
  const nodes = useMemo(
    () =>
      nodeBoxes(marks)
        .map(({ left, top, right, bottom }) => `M${left} ${top}H${right}V${bottom}H${left}Z`)
        .join(""),
    [marks],
  );
  const point = ({
    currentTarget,
    clientX,
    clientY,
    buttons,
    pointerId,
  }: PointerEvent<SVGSVGElement>): void => {
    if (buttons !== 1) return;
    currentTarget.setPointerCapture(pointerId);
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(currentTarget.getScreenCTM()?.inverse());
    onPoint([x, y]);
  };
  const { x, y, width, height } = boxAttributes(place);
  return (
    <svg
      className="overview"
      aria-hidden="true"
      style={{ left: x, top: y, width, height }}
      viewBox={`${frame.left} ${frame.top} ${frame.right - frame.left} ${frame.bottom - frame.top}`}
      onPointerDown={point}
      onPointerMove={point}
    >
      <path d={nodes} />
      <rect {...boxAttributes(shown)} />
    </svg>
  );
}
