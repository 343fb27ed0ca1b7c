import type { Literal } from "../../logic/clause.ts";
import type { Node, Reason } from "./graph.ts";

/** from = to + offset. */
export interface Hop {
  readonly from: Node;
  readonly to: Node;
  readonly offset: bigint;
  readonly reason: Reason;
}

export type Pair = readonly [Node, Node];

/** Joins two proof trees. The first is turned round, so that `from` is its root. */
export function connect(from: Node, to: Node, reason: Reason): void {
  let edge: Node["edge"] = { to, reason };
  for (let node: Node | undefined = from; node; ) {
    const old: Node["edge"] = node.edge;
    node.edge = edge;
    edge = old && { to: node, reason: old.reason };
    node = old?.to;
  }
}

/** Later merges may have turned the edge round. */
export function disconnect(a: Node, b: Node): void {
  (a.edge?.to === b ? a : b).edge = undefined;
}

/** The one path between two nodes of a class. Later merges do not change it, so it can be asked for late. */
export function pathBetween(start: Node, end: Node): Hop[] {
  const above = new Set<Node>();
  for (let node: Node | undefined = start; node; node = node.edge?.to) above.add(node);
  const hop = (from: Node, to: Node, reason: Reason): Hop => ({
    from,
    to,
    offset: from.offset - to.offset,
    reason,
  });
  const [up, down]: Hop[][] = [[], []];
  let meeting = end;
  for (; meeting.edge && !above.has(meeting); meeting = meeting.edge.to)
    down.push(hop(meeting.edge.to, meeting, meeting.edge.reason));
  for (let node = start; node.edge && node !== meeting; node = node.edge.to)
    up.push(hop(node, node.edge.to, node.edge.reason));
  return up.concat(down.reverse());
}

/** What a hop by congruence rests on. */
export const argumentPairs = ({ from, to }: Hop): Pair[] =>
  from.args.map(({ node }, i) => [node, to.args[i].node]);

/** The literals on these hops, and below the congruences among them. */
export function literalsBehind(hops: readonly Hop[]): Literal[] {
  const literals: Literal[] = [];
  const seen = new Set<Reason>();
  const todo = [...hops];
  for (const hop of todo) {
    if (seen.has(hop.reason)) continue;
    seen.add(hop.reason);
    if (hop.reason.literal !== undefined) literals.push(hop.reason.literal);
    else for (const pair of argumentPairs(hop)) for (const below of pathBetween(...pair)) todo.push(below);
  }
  return literals;
}
