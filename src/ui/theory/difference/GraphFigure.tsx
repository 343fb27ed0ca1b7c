import type { ReactNode } from "react";
import type { Literal } from "../../../logic/clause.ts";
import { type Box, between, distance, type Point } from "../../../pictures/geometry.ts";
import {
  FONT_SIZES,
  type GraphDrawing,
  isVital,
  type PlacedVariable,
} from "../../../theories/difference/picture/layout.ts";
import { nameOf } from "../../../theories/difference/picture/notation.ts";
import { centreOf, LABEL_HEIGHT, NODE_HEIGHT } from "../../../theories/difference/picture/routes.ts";
import { usePointing } from "../../notation/pointing.ts";

const rectOf = ({ left, top, right, bottom }: Box): Record<string, number> => ({
  x: left,
  y: top,
  width: right - left,
  height: bottom - top,
});

/** The line stops where its head begins, so that a thick one does not blunt the tip. */
function Shaft({
  points,
  headLength,
}: {
  readonly points: readonly Point[];
  readonly headLength: number;
}): ReactNode {
  const tip = points[points.length - 1];
  const body = points.filter((point, i) => i === 0 || distance(point, tip) > headLength);
  const last = body[body.length - 1];
  const [x, y] = between(tip, last, headLength / distance(tip, last));
  const [dx, dy] = [(tip[1] - y) * 0.42, (x - tip[0]) * 0.42];
  return (
    <>
      <polyline points={[...body, [x, y]].join(" ")} />
      <polygon points={[tip, [x + dx, y + dy], [x - dx, y - dy]].join(" ")} />
    </>
  );
}

interface StrokeProps {
  readonly arrow: GraphDrawing["arrows"][number];
  readonly part: "shaft" | "weight";
  readonly latest: Literal | undefined;
  readonly onPick: Props["onPick"];
}

/** Shafts and weights are drawn apart, so that no line runs over a number. */
function Stroke({ arrow, part, latest, onPick }: StrokeProps): ReactNode {
  const { kind, literal, label, route } = arrow;
  const [x, y] = centreOf(route.label);
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the form beside the figure offers the same choice
    <g
      onClick={onPick && (() => onPick(literal))}
      className="dl-arrow"
      data-kind={kind}
      data-vital={isVital(arrow) || undefined}
      data-fresh={literal === latest || undefined}
      {...usePointing(literal)}
    >
      {part === "shaft" ? (
        <Shaft points={route.points} headLength={isVital(arrow) ? 12 : 9} />
      ) : (
        <>
          <rect {...rectOf(route.label)} rx={LABEL_HEIGHT / 2} />
          <text x={x} y={y + 5.2} fontSize={FONT_SIZES.weight}>
            {label}
          </text>
        </>
      )}
    </g>
  );
}

function Node({
  vertex,
  isSummed,
}: {
  readonly vertex: PlacedVariable;
  readonly isSummed: boolean;
}): ReactNode {
  const { variable, name, nameSize, value, box } = vertex;
  const [x, y] = centreOf(box);
  return (
    <g className="dl-node" data-vital={isSummed || undefined}>
      <title>{nameOf(variable)}</title>
      <rect {...rectOf(box)} rx={NODE_HEIGHT / 2} />
      <text x={x} y={y + (value ? -1.5 : 5.5)} fontSize={nameSize}>
        {name}
      </text>
      {value && (
        <text className="dl-value" x={x} y={y + 15} fontSize={FONT_SIZES.value}>
          {value}
        </text>
      )}
    </g>
  );
}

interface Props {
  readonly figure: GraphDrawing;
  /** The literal that the latest step added. */
  readonly latest: Literal | undefined;
  readonly onPick?: (literal: Literal) => void;
}

export function GraphFigure({ figure: { frame, vertices, arrows }, latest, onPick }: Props): ReactNode {
  const summed = new Set(arrows.filter(isVital).flatMap(({ ends }) => ends));
  const strokes = (part: StrokeProps["part"]): ReactNode =>
    arrows
      .toReversed()
      .map((arrow) => (
        <Stroke
          key={`${arrow.literal} ${arrow.ends.map((end) => end?.id)} ${arrow.label}`}
          arrow={arrow}
          part={part}
          latest={latest}
          onPick={onPick}
        />
      ));
  return (
    <svg
      className="dl-figure"
      data-explaining={summed.size > 0 || undefined}
      aria-hidden="true"
      viewBox={Object.values(rectOf(frame)).join(" ")}
    >
      <g>{strokes("shaft")}</g>
      <g>{strokes("weight")}</g>
      {vertices.map((vertex) => (
        <Node key={vertex.variable?.id ?? "origin"} vertex={vertex} isSummed={summed.has(vertex.variable)} />
      ))}
    </svg>
  );
}
