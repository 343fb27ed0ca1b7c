import { linkVertical } from "d3";
import { type Block, column, divider, type FigureBlock, figure, legend, row, text } from "../blocks.ts";
import { boxAround, grown, type Size } from "../geometry.ts";
import { box, type GroupMark, group, lettering, type Mark, path } from "../marks.ts";
import type { Colour, Paint, Stroke } from "../style.ts";
import type { RichText } from "../text.ts";
import { type NodeWord, type TreeNodeStyle, WORD_FONTS } from "./labels.ts";
import { type JumpArc, type Layout, NODE_HEIGHT, type PlacedNode } from "./layout.ts";
import type { TreeNode, TreeNodeContent } from "./node.ts";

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

/** All that the picture of a search tree depends on. */
export interface TreeScene {
  readonly layout: Layout<TreeNodeStyle>;
  readonly room: Size;
  readonly describe: (node: TreeNode) => string;
  /** What the last jump did. */
  readonly caption: RichText;
  /** What is left out, if anything. */
  readonly folds: string | undefined;
}

type Kind = TreeNodeContent["kind"];

const DOTTED = { dash: [0.1, 3.5], round: true, width: 1.8 } as const;

function paintOf(kind: Kind, isOnPath = false): Paint & { ink?: Colour } {
  const stroke: Stroke = { colour: isOnPath ? "ink" : "edge", width: 1.2 };
  switch (kind) {
    case "decision":
    case "conflict":
      return { fill: kind, ink: "white" };
    case "theory-conflict":
      return { fill: "theory-wash", stroke: { colour: "theory", width: 2 }, ink: "theory" };
    case "model":
      return { fill: "true-wash", stroke: { colour: "true", width: 2 }, ink: "true" };
    case "skipped":
      return { fill: "panel", stroke: { ...stroke, dash: [4, 3] }, ink: "faded" };
    case "lifted":
      return { fill: "panel", stroke: { ...stroke, ...DOTTED }, ink: "faded" };
    case "gap":
      return { fill: "well", stroke: { ...stroke, dash: [1.5, 2.5] } };
    default:
      return { fill: kind === "asserted" ? "panel" : "well", stroke };
  }
}

const edgeStroke = (isOnPath: boolean, kind?: Kind): Stroke => ({
  ...(isOnPath ? { colour: "ink", width: 3 } : { colour: "edge", width: 1.2 }),
  round: true,
  ...(kind === "skipped" && { dash: [3, 4] }),
  ...(kind === "lifted" && DOTTED),
});

const arcStroke = (isLast: boolean): Stroke => ({
  colour: "conflict-ink",
  width: isLast ? 2 : 1,
  round: true,
});

function wordMark({ text, type, x, width, overlined, literal }: NodeWord, colour?: Colour): Mark {
  const word = lettering(text, [x, type === "note" ? 4 : 5], {
    colour,
    ...WORD_FONTS[type],
    overlined,
    anchor: "start",
  });
  // The box is there to light up.
  return literal
    ? group([box({ left: x - 2, right: x + width + 2, top: -9, bottom: 9 }, 3, {}), word], { literal })
    : word;
}

/** A step changes few nodes. The others keep their marks, and so are not drawn again. */
const drawnNodes = new WeakMap<TreeNodeStyle, Map<string, GroupMark>>();

function nodeMark(
  { node, face }: PlacedNode<TreeNodeStyle>,
  current: boolean,
  { describe }: TreeScene,
): Mark {
  const drawn = drawnNodes.get(face) ?? new Map<string, GroupMark>();
  const key = `${node.position} ${current} ${node.opens}`;
  const known = drawn.get(key);
  if (known) return known;

  const { kind } = node.content;
  const { ink, ...paint } = paintOf(kind, node.role === "path");
  const body = boxAround([0, 0], face.width, NODE_HEIGHT);
  const radius = ["decision", "skipped", "lifted", "gap", "folded"].includes(kind) ? 4 : HALF;
  const label = describe(node);
  const mark = group(
    [
      box(grown(body, 3), radius + 3, current ? { stroke: { colour: "ink", width: 2 } } : {}),
      kind === "folded"
        ? path(`M0 ${-HALF}L${body.right} ${HALF}H${body.left}Z`, paint)
        : box(body, radius, paint),
      face.name && wordMark(face.name, ink),
      ...face.notes.map((word) => wordMark(word)),
    ],
    {
      label,
      title: node.opens ? `${label}\nClick to open it` : label,
      current,
      action: { set: node.opens ? { opens: node.opens } : { position: node.position } },
    },
  );
  drawnNodes.set(face, drawn.set(key, mark));
  return mark;
}

function arcPath({ from, to, lane }: JumpArc<TreeNodeStyle>, rowHeight: number): string {
  const [startX, startY] = [from.x + from.face.right + 2, from.row * rowHeight];
  const [endX, endY] = [to.x - to.face.left - 2, to.row * rowHeight];
  // The bends stay within their rows' free height, so they cannot touch a node.
  const bend = HALF + 4;
  const out = Math.max(startX, lane - 2 * bend);
  const into = Math.min(endX - 4, lane + 2 * bend);
  return `M${startX} ${startY}H${out}Q${lane} ${startY} ${lane} ${startY - bend}V${endY + bend}Q${lane} ${endY} ${into} ${endY}H${endX}m-5 -3.5l5 3.5l-5 3.5`;
}

const edgePath = linkVertical();

/** A click on a node sets `position`, and one on a fold sets `opens`. */
export function treeFigure(scene: TreeScene): FigureBlock & Size {
  const { layout, room } = scene;
  const { nodes, arcs, rows } = layout;
  const width = layout.width + 2 * MARGIN;
  const leastHeight = (rows - 1) * MIN_ROW_HEIGHT + NODE_HEIGHT + 2 * MARGIN + 1;
  const fitting = Math.min(MAX_ZOOM, room.width / width, room.height / leastHeight);
  const zoom = Math.max(MIN_ZOOM, Math.floor(fitting * ZOOM_NOTCHES) / ZOOM_NOTCHES);
  const spare = room.height / zoom - NODE_HEIGHT - 2 * MARGIN - 1;
  const rowHeight = Math.max(MIN_ROW_HEIGHT, Math.min(MAX_ROW_HEIGHT, spare / Math.max(1, rows - 1)));
  const height = (rows - 1) * rowHeight + NODE_HEIGHT + 2 * MARGIN;
  const current = nodes.findLast(({ node }) => node.role === "path");
  const edges = nodes.flatMap(({ node, parent, x, row }) => {
    if (!parent) return [];
    const d = edgePath({
      source: [parent.x, parent.row * rowHeight + HALF],
      target: [x, row * rowHeight - HALF],
    });
    return path(d ?? "", { stroke: edgeStroke(node.role === "path", node.content.kind) });
  });
  const marks = [
    group(edges),
    group(arcs.map((arc) => path(arcPath(arc, rowHeight), { stroke: arcStroke(!!arc.from.node.role) }))),
    ...nodes.map((placed) =>
      group([nodeMark(placed, placed === current, scene)], {
        key: placed.node.key,
        at: [placed.x, placed.row * rowHeight],
      }),
    ),
  ];
  const size = { width: Math.floor(width * zoom), height: Math.floor(height * zoom) };
  const whole = group(marks, { at: [MARGIN * zoom, (HALF + MARGIN) * zoom], scale: zoom });
  const label = "The nodes, in the order of the search. Each goes to its step.";
  return {
    ...figure({ left: 0, top: 0, right: size.width, bottom: size.height }, [whole], { label }),
    ...size,
  };
}

/** The sentence under the tree, and a legend of the signs that are in it. */
export function treeCaption({ layout: { nodes, arcs }, caption, folds }: TreeScene): Block {
  const shape = (kind: Kind, radius: number, text: string): false | { sign: Mark[]; text: string } =>
    nodes.some(({ node }) => node.content.kind === kind) && {
      sign: [box({ left: 4, top: 0.5, right: 18, bottom: 11.5 }, radius, paintOf(kind))],
      text,
    };
  const signs = legend(
    [
      { sign: [path("M3 6h16", { stroke: edgeStroke(true) })], text: "current path" },
      shape("decision", 2, "decision"),
      nodes.some(({ face }) => face.notes.some(({ text }) => text.startsWith("+"))) && { text: "+n implied" },
      shape("conflict", 5, "⊥ conflict"),
      shape("theory-conflict", 5, "T⊥ theory conflict"),
      arcs.length > 0 && {
        sign: [path("M4 11Q5 4 18 4m-4 -3l4 3l-4 3", { stroke: arcStroke(true) })],
        text: "jump",
      },
      shape("skipped", 2, "skipped"),
      shape("lifted", 2, "if backtracking"),
      !!folds && { sign: [path("M11 1L17 11H5Z", paintOf("folded"))], text: folds },
    ],
    { justify: "start", gap: [0, 7] },
  );
  return column([text(caption), signs], { ...divider("top"), pad: [5, 6, 0, 6], justify: "space-between" });
}

export const treePicture = (scene: TreeScene): Block =>
  column([row([treeFigure(scene)], { justify: "center" }), treeCaption(scene)], {
    label: "Search tree",
    gap: 4,
  });
