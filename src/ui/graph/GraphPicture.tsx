import { type KeyboardEvent, memo, type ReactNode } from "react";
import type { Cut } from "../../calculus/graph.ts";
import type { Literal } from "../../logic/clause.ts";
import { ordinalUip } from "../../teaching/narration.ts";
import { MATH_FONT, textWidth } from "../common/text-width.ts";
import { usePointing } from "../notation/pointing.ts";
import { ownCut } from "../session/stepping.ts";
import { type Drawing, type DrawnNode, NODE_HEIGHT } from "./drawing.ts";
import { type Face, NODE_TYPE } from "./faces.ts";
import { type Box, type Point, roundedPath } from "./geometry.ts";

export interface DrawnCut {
  readonly side: Cut;
  readonly curve: readonly Point[];
  readonly name: string;
}

export interface Picture {
  readonly drawing: Drawing;
  readonly faces: ReadonlyMap<Literal, Face>;
  readonly cut: DrawnCut | undefined;
  /** By edge. */
  readonly labels: readonly (Box | undefined)[];
  /** The literal that the cut's clause would flip. */
  readonly asserted: Literal | undefined;
}

function Node({
  node,
  face,
  cut,
  asserted,
}: {
  node: DrawnNode;
  face: Face;
  cut: DrawnCut | undefined;
  asserted: boolean;
}): ReactNode {
  const { id, centre } = node;
  const { width, radius, text, level, uip, movable } = face;
  const written = face.overlined ? textWidth(text, NODE_TYPE, MATH_FONT) : 0;
  const side = cut && `, on the ${cut.side.has(id) ? "conflict" : "reason"} side`;
  const controls = !movable
    ? { role: "img" }
    : {
        role: "button",
        tabIndex: 0,
        onClick: () => ownCut(id),
        onKeyDown: (event: KeyboardEvent) => {
          if (event.key !== "Enter" && event.key !== " ") return;
          event.preventDefault();
          ownCut(id);
        },
      };
  return (
    <g
      className="node"
      aria-label={face.description + (side ?? "")}
      data-kind={face.kind}
      data-uip={uip !== undefined || undefined}
      data-asserted={asserted || undefined}
      style={{ transform: `translate(${centre[0]}px, ${centre[1]}px)` }}
      {...usePointing(face.kind === "bundle" ? 0 : id)}
      {...controls}
    >
      <title>{face.description + (movable ? ". Click to move it across the cut." : "")}</title>
      {uip !== undefined && (
        <rect
          className="ring"
          x={-width / 2 - 2}
          y={-NODE_HEIGHT / 2 - 2}
          width={width + 4}
          height={NODE_HEIGHT + 4}
          rx={radius + 2}
        />
      )}
      <rect
        className="body"
        x={-width / 2}
        y={-NODE_HEIGHT / 2}
        width={width}
        height={NODE_HEIGHT}
        rx={radius}
      />
      <text className="name" y={5}>
        {text}
      </text>
      {face.overlined && <path className="overline" d={`M${-written / 2} -10h${written}`} />}
      {level !== undefined && (
        <text className="caption" y={NODE_HEIGHT / 2 + 12.5}>
          @{level}
          {uip !== undefined && <tspan> · {ordinalUip(uip)}</tspan>}
        </text>
      )}
    </g>
  );
}

const pathOf = (curve: readonly Point[]): string =>
  `M${curve.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join("L")}`;

function CutLine({
  cut: { curve, name },
  drawing: { width, height },
}: {
  cut: DrawnCut;
  drawing: Drawing;
}): ReactNode {
  const top = curve[2][0];
  const toLeft = top > width - 110;
  const bottom = curve[curve.length - 3][0];
  return (
    <g className="cut">
      <path className="conflict-side" d={`${pathOf(curve)}H${width}V0Z`} />
      <path className="curve" d={pathOf(curve)} />
      <text className="cut-name" x={top + (toLeft ? -8 : 8)} y={13} textAnchor={toLeft ? "end" : "start"}>
        {name}
      </text>
      {bottom > 80 && (
        <text className="side-name" x={bottom - 8} y={height - 4} textAnchor="end">
          reason side
        </text>
      )}
      {bottom < width - 80 && (
        <text className="side-name" x={width - 6} y={height - 4} textAnchor="end">
          conflict side
        </text>
      )}
    </g>
  );
}

const EDGE_KINDS = ["clause", "theory", "cut"] as const;

export const GraphPicture = memo(function GraphPicture({
  picture: { drawing, faces, cut, labels, asserted },
}: {
  readonly picture: Picture;
}): ReactNode {
  const { width, height, scale, nodes, edges } = drawing;
  const faceOf = (id: Literal): Face => faces.get(id) as Face;
  return (
    // biome-ignore lint/a11y/useSemanticElements: a fieldset cannot draw
    <svg
      className="graph"
      role="group"
      aria-label="Literals, with an edge from each cause to what it implies"
      viewBox={`0 0 ${width} ${height}`}
      width={width * scale}
      height={height * scale}
    >
      <defs>
        {EDGE_KINDS.map((kind) => (
          <marker
            key={kind}
            id={`arrow-${kind}`}
            data-kind={kind}
            viewBox="0 0 10 8"
            refX={8}
            refY={4}
            markerWidth={10}
            markerHeight={8}
            markerUnits="userSpaceOnUse"
            orient="auto"
          >
            <path d="M0 0L10 4L0 8Z" />
          </marker>
        ))}
      </defs>
      {cut && <CutLine cut={cut} drawing={drawing} />}
      {edges.map(({ from, to, points }, index) => {
        const label = labels[index];
        const { byTheory, label: name } = faceOf(to);
        const kind = cut?.side.has(to) && !cut.side.has(from) ? "cut" : byTheory ? "theory" : "clause";
        return (
          <g key={`${from} ${to}`} className="edge" data-kind={kind} data-theory={byTheory || undefined}>
            <path d={roundedPath(points)} markerEnd={`url(#arrow-${kind})`} />
            {label && (
              <text x={(label.left + label.right) / 2} y={label.bottom - 2}>
                {name}
              </text>
            )}
          </g>
        );
      })}
      {nodes.map((node) => (
        <Node key={node.id} node={node} face={faceOf(node.id)} cut={cut} asserted={node.id === asserted} />
      ))}
    </svg>
  );
});
