import { linkVertical } from "d3";
import { type KeyboardEvent, memo, type ReactNode } from "react";
import { printPhrase } from "../../logic/phrase.ts";
import type { Problem } from "../../logic/problem.ts";
import type { TreeNodeStyle, Word } from "../../pictures/tree/labels.ts";
import { type Arc, type Layout, NODE_HEIGHT, type Placed } from "../../pictures/tree/layout.ts";
import type { TreeNode } from "../../teaching/search-tree.ts";
import { describeNode } from "../../teaching/tree-words.ts";
import { usePointing } from "../notation/pointing.ts";
import type { Room } from "../picture/use-room.ts";
import { goTo } from "../session/stepping.ts";

export const MARGIN = 6;
export const MIN_ROW_HEIGHT = 38;
const MAX_ROW_HEIGHT = 54;
/** Smaller type could not be read, so beyond this the picture scrolls. */
const MIN_ZOOM = 0.75;
/** A small tree grows, to be read from the back of the room. */
const MAX_ZOOM = 1.3;
/** The browser sets all the text anew at each new scale, so the scale moves in notches. */
const ZOOM_NOTCHES = 20;
const HALF = NODE_HEIGHT / 2;

function Text({ word: { text, type, x, width, overlined, literal = 0 } }: { word: Word }): ReactNode {
  return (
    <g data-type={type} {...usePointing(literal)}>
      {literal !== 0 && <rect x={x - 2} y={-9} width={width + 4} height={18} rx={3} />}
      <text x={x} y={type === "note" ? 4 : 5}>
        {text}
      </text>
      {overlined && <path d={`M${x} -8h${width}`} />}
    </g>
  );
}

interface NodeProps {
  readonly node: TreeNode;
  readonly face: TreeNodeStyle;
  readonly isCurrent: boolean;
  readonly problem: Problem;
}

/** A step changes few nodes, and the others keep their faces. */
const looksAlike = (a: NodeProps, b: NodeProps): boolean =>
  a.face === b.face &&
  a.node.position === b.node.position &&
  a.isCurrent === b.isCurrent &&
  a.problem === b.problem;

const Node = memo(function Node({ node, face, isCurrent, problem }: NodeProps): ReactNode {
  const { kind } = node.content;
  const description = printPhrase(problem, describeNode(node));
  const box = (outset: number): Record<string, number> => ({
    x: -face.width / 2 - outset,
    y: -HALF - outset,
    width: face.width + 2 * outset,
    height: NODE_HEIGHT + 2 * outset,
    rx: (["decision", "skipped", "lifted", "gap", "folded"].includes(kind) ? 4 : HALF) + outset,
  });
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    goTo(node.position);
  };
  return (
    // biome-ignore lint/a11y/useSemanticElements: a button element cannot stand in a drawing
    <g
      className="tree-node"
      role="button"
      tabIndex={0}
      aria-label={description}
      aria-current={isCurrent ? "step" : undefined}
      data-kind={kind}
      data-role={node.role}
      onClick={() => goTo(node.position)}
      onKeyDown={onKeyDown}
    >
      <title>{description}</title>
      <rect className="tree-ring" {...box(3)} />
      {kind === "folded" ? (
        <path className="tree-shape" d={`M0 ${-HALF}L${face.width / 2} ${HALF}H${-face.width / 2}Z`} />
      ) : (
        <rect className="tree-shape" {...box(0)} />
      )}
      <g className="tree-name">{face.name && <Text word={face.name} />}</g>
      {face.notes.map((word) => (
        <Text key={word.x} word={word} />
      ))}
    </g>
  );
}, looksAlike);

function arcPath(
  { from, to, lane }: Arc<TreeNodeStyle>,
  yOf: (placed: Placed<TreeNodeStyle>) => number,
): string {
  const [startX, startY] = [from.x + from.face.right + 2, yOf(from)];
  const [endX, endY] = [to.x - to.face.left - 2, yOf(to)];
  // The bends stay within their rows' free height, so they cannot touch a node.
  const bend = HALF + 4;
  const out = Math.max(startX, lane - 2 * bend);
  const into = Math.min(endX - 4, lane + 2 * bend);
  return `M${startX} ${startY}H${out}Q${lane} ${startY} ${lane} ${startY - bend}V${endY + bend}Q${lane} ${endY} ${into} ${endY}H${endX}m-5 -3.5l5 3.5l-5 3.5`;
}

const edgePath = linkVertical();

interface Props {
  readonly layout: Layout<TreeNodeStyle>;
  readonly room: Room;
  readonly problem: Problem;
}

export function TreePicture({ layout, room, problem }: Props): ReactNode {
  const { nodes, arcs, rows } = layout;
  const width = layout.width + 2 * MARGIN;
  const leastHeight = (rows - 1) * MIN_ROW_HEIGHT + NODE_HEIGHT + 2 * MARGIN + 1;
  const fitting = Math.min(MAX_ZOOM, room.width / width, room.height / leastHeight);
  const zoom = Math.max(MIN_ZOOM, Math.floor(fitting * ZOOM_NOTCHES) / ZOOM_NOTCHES);
  const spare = room.height / zoom - NODE_HEIGHT - 2 * MARGIN - 1;
  const rowHeight = Math.max(MIN_ROW_HEIGHT, Math.min(MAX_ROW_HEIGHT, spare / Math.max(1, rows - 1)));
  const height = (rows - 1) * rowHeight + NODE_HEIGHT + 2 * MARGIN;
  const yOf = ({ row }: Placed<TreeNodeStyle>): number => row * rowHeight;
  const current = nodes.findLast(({ node }) => node.role === "path");
  return (
    // biome-ignore lint/a11y/useSemanticElements: a fieldset cannot draw
    <svg
      className="tree"
      role="group"
      aria-label="The nodes, in the order of the search. Each goes to its step."
      width={Math.floor(width * zoom * room.scale)}
      height={Math.floor(height * zoom * room.scale)}
    >
      <g transform={`scale(${zoom * room.scale}) translate(${MARGIN} ${HALF + MARGIN})`}>
        {nodes.map((placed) => {
          const { node, parent, x } = placed;
          if (!parent) return undefined;
          const d = edgePath({
            source: [parent.x, yOf(parent) + HALF],
            target: [x, yOf(placed) - HALF],
          }) as string;
          return (
            <path
              key={node.key}
              className="tree-edge"
              data-kind={node.content.kind}
              data-role={node.role}
              d={d}
            />
          );
        })}
        {arcs.map((arc) => (
          <path
            key={arc.to.node.key}
            className="tree-arc"
            data-role={arc.from.node.role}
            d={arcPath(arc, yOf)}
          />
        ))}
        {nodes.map((placed) => (
          <g key={placed.node.key} transform={`translate(${placed.x} ${yOf(placed)})`}>
            <Node node={placed.node} face={placed.face} isCurrent={placed === current} problem={problem} />
          </g>
        ))}
      </g>
    </svg>
  );
}
