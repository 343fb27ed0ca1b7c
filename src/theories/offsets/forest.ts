import type { Literal } from "../../logic/clause.ts";
import type { JoinReason, OffsetNode } from "./graph.ts";

/** from = to + offset. */
export interface Hop {
  readonly from: OffsetNode;
  readonly to: OffsetNode;
  readonly offset: bigint;
  readonly reason: JoinReason;
}

export type NodePair = readonly [OffsetNode, OffsetNode];

/** Joins two proof trees. The first is turned round, so that `from` is its root. */
export function connect(from: OffsetNode, to: OffsetNode, reason: JoinReason): void {
  let edge: OffsetNode["edge"] = { to, reason };
  for (let node: OffsetNode | undefined = from; node; ) {
    const old: OffsetNode["edge"] = node.edge;
    node.edge = edge;
    edge = old && { to: node, reason: old.reason };
    node = old?.to;
  }
}

/** Later merges may have turned the edge round. */
export function disconnect(a: OffsetNode, b: OffsetNode): void {
  (a.edge?.to === b ? a : b).edge = undefined;
}

/** The one path between two nodes of a class. Later merges do not change it, so it can be asked for late. */
export function pathBetween(start: OffsetNode, end: OffsetNode): Hop[] {
  const above = new Set<OffsetNode>();
  for (let node: OffsetNode | undefined = start; node; node = node.edge?.to) above.add(node);
  const hop = (from: OffsetNode, to: OffsetNode, reason: JoinReason): Hop => ({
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
export const argumentPairs = ({ from, to }: Hop): NodePair[] =>
  from.args.map(({ node }, i) => [node, to.args[i].node]);

/** The literals on these hops, and below the congruences among them. */
export function literalsBehind(hops: readonly Hop[]): Literal[] {
  const literals: Literal[] = [];
  const seen = new Set<JoinReason>();
  const todo = [...hops];
  for (const hop of todo) {
    if (seen.has(hop.reason)) continue;
    seen.add(hop.reason);
    if (hop.reason.literal !== undefined) literals.push(hop.reason.literal);
    else for (const pair of argumentPairs(hop)) for (const below of pathBetween(...pair)) todo.push(below);
  }
  return literals;
}
