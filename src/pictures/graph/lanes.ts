import type { Literal } from "../../logic/clause.ts";
import { type Columned, NODE_ROOM } from "./columns.ts";
import type { NodeHeights } from "./node-order.ts";

const LANE = 5;
const ROW_GAP = 6;

/**
 * An arrangement for a graph of any size. Each node takes the free row nearest to its causes. Its long
 * edges share one level lane above that row, so the work does not grow with their length.
 */
export function arrangeInLanes({ nodes, edges }: Columned): NodeHeights {
  const columnOf = new Map(nodes.map(({ id, column }) => [id, column]));
  const spanOf = ({ from, to }: Columned["edges"][number]): number =>
    (columnOf.get(to) as number) - (columnOf.get(from) as number);
  const rowOf = new Map<Literal, number>();
  const laneOf = new Map<Literal, number>();
  const taken = new Set<string>();
  /** By row, the column in which each of its lanes ends. */
  const lanes: number[][] = [];

  for (const { id, column } of nodes.toSorted((a, b) => a.column - b.column)) {
    const rows = edges.filter(({ to }) => to === id).map(({ from }) => rowOf.get(from) as number);
    const wanted = Math.round(rows.reduce((sum, each) => sum + each, 0) / Math.max(rows.length, 1));
    let row = wanted;
    for (let tried = 1; row < 0 || taken.has(`${column} ${row}`); tried++) row += tried % 2 ? tried : -tried;
    taken.add(`${column} ${row}`);
    rowOf.set(id, row);
    lanes[row] ??= [];

    const reach = Math.max(0, ...edges.filter(({ from }) => from === id).map(spanOf));
    if (reach < 2) continue;
    const free = lanes[row].findIndex((end) => end <= column);
    const lane = free < 0 ? lanes[row].length : free;
    lanes[row][lane] = column + reach;
    laneOf.set(id, lane);
  }

  let height = 0;
  const tops = Array.from(lanes, (own = []) => {
    height += own.length * LANE + ROW_GAP + NODE_ROOM;
    return height - NODE_ROOM;
  });
  const topOf = (id: Literal): number => tops[rowOf.get(id) as number];
  return {
    nodes: nodes.map(({ id }) => topOf(id) + NODE_ROOM / 2),
    edges: edges.map((edge) =>
      spanOf(edge) < 2 ? [] : [topOf(edge.from) - LANE * ((laneOf.get(edge.from) as number) + 1)],
    ),
    height,
    inLanes: true,
  };
}
