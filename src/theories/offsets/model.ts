import { type Model, rowKey, type Value } from "../../logic/model.ts";
import { BOOL, INT, type Sort } from "../../logic/term.ts";
import type { OffsetGraph, OffsetNode } from "./graph.ts";

/**
 * The value of each root. A class gets a stretch of the number line to itself, wide enough for every t + k
 * that is mentioned, so that two terms are equal only if the closure says so.
 */
function placeRoots({ origin, nodes, atoms }: OffsetGraph): Map<OffsetNode, bigint> {
  const stretches = new Map<OffsetNode, { low: bigint; high: bigint }>();
  const cover = ({ root, offset }: OffsetNode, shift: bigint): void => {
    const point = offset + shift;
    const stretch = stretches.get(root) ?? { low: point, high: point };
    if (point < stretch.low) stretch.low = point;
    if (point > stretch.high) stretch.high = point;
    stretches.set(root, stretch);
  };
  for (const node of nodes) {
    cover(node, 0n);
    for (const arg of node.args) cover(arg.node, arg.offset);
  }
  for (const { right, offset } of atoms.values()) cover(right, offset);

  const places = new Map<OffsetNode, bigint>();
  const firstFree = new Map<Sort, bigint>();
  for (const [root, { low, high }] of stretches) {
    const holdsOrigin = root === origin.root;
    const sort = holdsOrigin ? INT : (root.base?.sort as Sort);
    const place = holdsOrigin ? -origin.offset : (firstFree.get(sort) ?? 0n) - low;
    places.set(root, place);
    firstFree.set(sort, place + high + 1n);
  }
  return places;
}

export function modelOf(graph: OffsetGraph): Model {
  const places = placeRoots(graph);
  const valueAt = ({ root, offset }: OffsetNode, shift: bigint, sort: Sort): Value => {
    const point = (places.get(root) as bigint) + offset + shift;
    return sort === INT ? `${point}` : sort === BOOL ? point === 1n : Number(point);
  };
  const tables = new Map<string, Map<string, { args: Value[]; value: Value }>>();
  for (const node of graph.nodes) {
    const { base } = node;
    if (!base) continue;
    const args = node.args.map((arg, i) => valueAt(arg.node, arg.offset, base.args[i].sort));
    const rows = tables.get(base.name) ?? new Map();
    tables.set(base.name, rows.set(rowKey(args), { args, value: valueAt(node, 0n, base.sort) }));
  }
  return new Map([...tables].map(([name, rows]) => [name, { rows: [...rows.values()] }]));
}
