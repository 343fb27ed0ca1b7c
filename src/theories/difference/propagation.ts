import type { Edge } from "./edges.ts";

/** Theory propagation: a path from x to y of weight at most k implies the edge x − y ≤ k. */
export interface EdgePropagation {
  /** Reports edges that follow from a path through this one. It is given the graph's edges in their order. */
  findImplied(edge: Edge, report: (implied: Edge) => void): void;

  /** From now on, this edge may be reported too. */
  watch(edge: Edge): void;

  /** Forgets all but this many of the edges that it was given. */
  backtrack?(size: number): void;
}
