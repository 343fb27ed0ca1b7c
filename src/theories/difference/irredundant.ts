import type { Literal } from "../../logic/clause.ts";
import type { Vertex } from "./edges.ts";

export interface CycleLink {
  readonly literal: Literal;
  readonly from: Vertex;
  readonly to: Vertex;
}

/**
 * The literals that are needed to fix the difference of two nodes. The links lie on cycles of weight 0, so it is
 * enough that each node reaches the other. One path there and one back can be more than that takes: they may
 * cross, and an equality runs both ways.
 */
export function neededToTie(a: Vertex, b: Vertex, links: readonly CycleLink[]): Literal[] {
  const needed = new Set(links.map(({ literal }) => literal));
  const leaving = new Map<Vertex, CycleLink[]>(links.map(({ from }) => [from, []]));
  for (const link of links) leaving.get(link.from)?.push(link);
  const reaches = (start: Vertex, goal: Vertex): boolean => {
    const reached = new Set([start]);
    for (const node of reached)
      for (const { literal, to } of leaving.get(node) ?? []) if (needed.has(literal)) reached.add(to);
    return reached.has(goal);
  };
  for (const literal of [...needed]) {
    needed.delete(literal);
    if (!reaches(a, b) || !reaches(b, a)) needed.add(literal);
  }
  return [...needed];
}
