import { type KeyboardEvent, memo, type ReactNode, useContext } from "react";
import type { Literal } from "../../logic/clause.ts";
import { polylinePath, roundedPath } from "../../pictures/geometry.ts";
import { type Drawing, type DrawnNode, NODE_HEIGHT } from "../../pictures/graph/drawing.ts";
import { NODE_TYPE, type NodeLabel } from "../../pictures/graph/node-labels.ts";
import { type DrawnCut, edgeKind, type Picture, wordsBeside } from "../../pictures/graph/picture.ts";
import { widthOf } from "../../pictures/metrics.ts";
import { ordinalUip } from "../../teaching/narration.ts";
import { usePointing } from "../notation/pointing.ts";
import { ownCut } from "../session/stepping.ts";
import { PickingContext } from "./picking.ts";

function Node({
  node,
  face,
  cut,
  asserted,
}: {
  node: DrawnNode;
  face: NodeLabel;
  cut: DrawnCut | undefined;
  asserted: boolean;
}): ReactNode {
  const { id, centre } = node;
  const { width, radius, text, level, uip, movable } = face;
  const written = face.overlined ? widthOf(text, NODE_TYPE, "math") : 0;
  const side = cut && `, on the ${cut.side.has(id) ? "conflict" : "reason"} side`;
  const picking = useContext(PickingContext);
  const picked = picking?.choices.includes(id) ? picking.picked.includes(id) : undefined;
  const act = picked !== undefined ? picking?.toggle : movable && ownCut;
  const controls = !act
    ? { role: "img" }
    : {
        role: "button",
        "aria-pressed": picked,
        tabIndex: 0,
        onClick: () => act(id),
        onKeyDown: (event: KeyboardEvent) => {
          if (event.key !== "Enter" && event.key !== " ") return;
          event.preventDefault();
          act(id);
        },
      };
  return (
    <g
      className="node"
      aria-label={face.description + (side ?? "")}
      data-kind={face.kind}
      data-uip={uip !== undefined || picked || undefined}
      data-asserted={asserted || undefined}
      style={{ transform: `translate(${centre[0]}px, ${centre[1]}px)` }}
      {...usePointing(face.kind === "bundle" ? 0 : id)}
      {...controls}
    >
      <title>{face.description + (movable ? ". Click to move it across the cut." : "")}</title>
      {(uip !== undefined || picked) && (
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

function CutLine({ cut, drawing }: { cut: DrawnCut; drawing: Drawing }): ReactNode {
  const path = polylinePath(cut.curve);
  return (
    <g className="cut">
      <path className="conflict-side" d={`${path}H${drawing.width}V0Z`} />
      <path className="curve" d={path} />
      {wordsBeside(cut, drawing).map(({ role, text, at, anchor }) => (
        <text key={text} className={role} x={at[0]} y={at[1]} textAnchor={anchor}>
          {text}
        </text>
      ))}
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
  const faceOf = (id: Literal): NodeLabel => faces.get(id) as NodeLabel;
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
        const kind = edgeKind({ faces, cut }, from, to);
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
