import { coordQuad, decrossDfs, decrossTwoLayer, graph, type Layering, sugiyama } from "d3-dag";
import { type Columned, NODE_ROOM } from "./columns.ts";
import { arrangeInLanes } from "./lanes.ts";

/** The least distance between neighbours in a column. */
const GAP = 6;

/** Of nodes, and of edges in each column that they pass. More would take too long to order. */
const MAX_ORDERED = 200;

/** Heights from 0 down: of each node, and of each edge in the columns that it passes. */
export interface NodeHeights {
  readonly nodes: readonly number[];
  readonly edges: readonly (readonly number[])[];
  readonly height: number;
  /** Each long edge is level, and has one height for all of its columns. */
  readonly inLanes?: boolean;
}

type Node = Columned["nodes"][number];

/** Orders and spaces the nodes within their columns, so that few edges cross. */
export function arrange({ nodes, edges }: Columned): NodeHeights {
  const columns = new Map(nodes.map(({ id, column }) => [id, column]));
  const passes = edges.map(({ from, to }) => (columns.get(to) as number) - (columns.get(from) as number) - 1);
  if (passes.reduce((sum, each) => sum + each, nodes.length) > MAX_ORDERED)
    return arrangeInLanes({ nodes, edges });

  const dag = graph<Node, undefined>();
  const byId = new Map(nodes.map((node) => [node.id, dag.node(node)]));
  const links = edges.map(({ from, to }) =>
    dag.link(byId.get(from) as never, byId.get(to) as never, undefined),
  );
  const layering: Layering<Node, unknown> = (given) => {
    for (const node of given.nodes()) node.y = node.data.column;
    return Math.max(...nodes.map(({ column }) => column));
  };
  // d3-dag lays out from top to bottom, so its x is our height.
  const { width } = sugiyama()
    .layering(layering)
    .decross(decrossTwoLayer().inits([decrossDfs(), decrossDfs().topDown(false), () => undefined]))
    .coord(coordQuad().vertWeak(1).vertStrong(0.2).linkCurve(4).nodeCurve(0))
    .nodeSize([NODE_ROOM, 1])
    .gap([GAP, 1])(dag);
  return {
    nodes: [...byId.values()].map((node) => node.x),
    edges: links.map((link) => link.points.slice(1, -1).map(([x]) => x)),
    height: width,
  };
}
