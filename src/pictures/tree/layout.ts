import { hierarchy, max, min, tree } from "d3";
import { nodesOf, type TreeNode } from "./node.ts";

export const NODE_HEIGHT = 24;
const NODE_SPACING = 10;
const LANE_SPACING = 11;
const TREE_SPACING = 26;

/** How far a node and its notes reach to either side of its middle. */
export interface Reach {
  readonly left: number;
  readonly right: number;
}

export interface PlacedNode<Face> {
  readonly node: TreeNode;
  readonly face: Face;
  readonly x: number;
  readonly row: number;
  readonly parent: PlacedNode<Face> | undefined;
}

/** A jump runs right from its leaf, up a lane that is kept free, and right again into the asserted literal. */
export interface JumpArc<Face> {
  readonly from: PlacedNode<Face>;
  readonly to: PlacedNode<Face>;
  readonly lane: number;
}

export interface Layout<Face> {
  /** Parents before children, and older before newer. */
  readonly nodes: readonly PlacedNode<Face>[];
  readonly arcs: readonly JumpArc<Face>[];
  readonly width: number;
  readonly rows: number;
}

/** A node, or one row of the lane to the node `laneTo`. */
interface Slot<Face> {
  readonly drawn?: { readonly node: TreeNode; readonly face: Face };
  readonly laneTo?: TreeNode;
  readonly children: Slot<Face>[];
}

function rowsByKey(
  nodes: readonly TreeNode[],
  row = 0,
  rows = new Map<string, number>(),
): Map<string, number> {
  for (const { key, children } of nodes) rowsByKey(children, row + 1, rows.set(key, row));
  return rows;
}

/** A lane enters the tree as a chain of nodes without width, so the tidy layout keeps it clear. */
function slotsFor<Face>(trees: readonly TreeNode[], faceOf: (node: TreeNode) => Face): Slot<Face>[] {
  const rows = rowsByKey(trees);
  const lane = (laneTo: TreeNode, length: number): Slot<Face>[] =>
    length > 0 ? [{ laneTo, children: lane(laneTo, length - 1) }] : [];
  const slotsOf = (node: TreeNode): Slot<Face>[] => {
    const leafRow = rows.get(node.jumpFrom ?? "");
    const slot = { drawn: { node, face: faceOf(node) }, children: node.children.flatMap(slotsOf) };
    return leafRow === undefined
      ? [slot]
      : [...lane(node, leafRow - (rows.get(node.key) as number) + 1), slot];
  };
  return trees.flatMap(slotsOf);
}

export function layOut<Face extends Reach>(
  trees: readonly TreeNode[],
  faceOf: (node: TreeNode) => Face,
): Layout<Face> {
  const forest = hierarchy<Slot<Face>>({ children: slotsFor(trees, faceOf) });
  const order = new Map<Slot<Face>, number>();
  forest.eachBefore(({ data }) => order.set(data, order.size));
  const tidy = tree<Slot<Face>>()
    .nodeSize([1, 1])
    .separation((a, b) => {
      // d3 gives the neighbours in either order.
      const inOrder = (order.get(a.data) as number) < (order.get(b.data) as number);
      const [left, right] = inOrder ? [a.data.drawn, b.data.drawn] : [b.data.drawn, a.data.drawn];
      const spacing = a.depth === 1 ? TREE_SPACING : left && right ? NODE_SPACING : LANE_SPACING;
      return (left?.face.right ?? 0) + spacing + (right?.face.left ?? 0);
    })(forest);

  const points = tidy.descendants().slice(1);
  const leftEdge = min(points, ({ x, data }) => x - (data.drawn?.face.left ?? 0)) as number;
  const rightEdge = max(points, ({ x, data }) => x + (data.drawn?.face.right ?? 0)) as number;
  const placed = new Map<string, PlacedNode<Face>>();
  const lanes = new Map<TreeNode, number>();
  tidy.eachBefore(({ x, depth, parent, data: { drawn, laneTo } }) => {
    if (laneTo) lanes.set(laneTo, x - leftEdge);
    if (!drawn) return;
    const above = placed.get(parent?.data.drawn?.node.key ?? "");
    placed.set(drawn.node.key, { ...drawn, x: x - leftEdge, row: depth - 1, parent: above });
  });
  const placeOf = (key = ""): PlacedNode<Face> => placed.get(key) as PlacedNode<Face>;
  return {
    nodes: nodesOf(trees).map(({ key }) => placeOf(key)),
    arcs: [...lanes].map(([node, lane]) => ({ from: placeOf(node.jumpFrom), to: placeOf(node.key), lane })),
    width: rightEdge - leftEdge,
    rows: forest.height,
  };
}
