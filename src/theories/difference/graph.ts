import type { Rational } from "../../logic/number.ts";
import { type Edge, type Edges, ORIGIN, type Vertex } from "./edges.ts";
import { Frontier } from "./frontier.ts";
import type { EdgeWeight, Weights } from "./scale.ts";

/** Later than every edge. */
export const NOW = 2 ** 30 - 1;

/**
 * A stack of edges without a negative cycle, and a potential that satisfies them all (Cotton and Maler, 2006).
 * Measured by their slack under it, no edges are negative, so Dijkstra's algorithm finds the shortest paths.
 * Removing an edge leaves the potential valid, so backtracking costs nothing.
 */
export class ConstraintGraph {
  readonly stack: Edge[] = [];
  /** By node, oldest first. */
  readonly outgoing: Edge[][];
  readonly incoming: Edge[][];
  /** By edge on the stack: when it was added. */
  readonly times: Int32Array;
  potential: Weights;
  private readonly frontier: Frontier;
  /** Of the last search: the nodes that it settled, and by node the edge that led there. */
  private readonly settled: Int32Array;
  private settledCount = 0;
  private readonly via: Int32Array;

  constructor(readonly edges: Edges) {
    const { variables, scale, from } = edges;
    this.outgoing = variables.map(() => []);
    this.incoming = variables.map(() => []);
    this.times = new Int32Array(from.length);
    this.potential = scale.zeros(variables.length);
    this.frontier = new Frontier(edges);
    this.settled = new Int32Array(variables.length);
    this.via = new Int32Array(variables.length);
  }

  /** Negative if the potential violates the edge. */
  slackOf(edge: Edge): EdgeWeight {
    const { from, to, weights } = this.edges;
    return weights[edge] - this.potential[from[edge]] + this.potential[to[edge]];
  }

  valueAt(node: Vertex): Rational {
    return this.edges.scale.rationalOf(this.potential[node] - this.potential[ORIGIN]);
  }

  /** False, and nothing changes, if the edge would close a negative cycle. Times must not decrease. */
  add(edge: Edge, time: number): boolean {
    if (this.closesCycle(edge, NOW)) return false;
    const gap = -this.slackOf(edge);
    const { potential, settled, frontier, edges } = this;
    let isTooHigh = false;
    for (let i = 0; i < this.settledCount; i++) {
      potential[settled[i]] += gap - frontier.distances[settled[i]];
      if (potential[settled[i]] > edges.scale.ceiling) isTooHigh = true;
    }
    this.times[edge] = time;
    this.stack.push(edge);
    this.outgoing[edges.from[edge]].push(edge);
    this.incoming[edges.to[edge]].push(edge);
    if (isTooHigh) this.lowerPotential();
    return true;
  }

  /** Removes the edges of this time and later. */
  backtrack(time: number): void {
    const { stack, times, edges } = this;
    while (stack.length > 0 && times[stack[stack.length - 1]] >= time) {
      const edge = stack[stack.length - 1];
      stack.pop();
      this.outgoing[edges.from[edge]].pop();
      this.incoming[edges.to[edge]].pop();
    }
  }

  /** A simple path, of edges no later than `time`, that the edge closes to a negative cycle. */
  pathAgainst(edge: Edge, time = NOW): Edge[] | undefined {
    if (!this.closesCycle(edge, time)) return undefined;
    const { from, to } = this.edges;
    const path: Edge[] = [];
    for (let node = from[edge]; node !== to[edge]; node = from[this.via[node]]) path.push(this.via[node]);
    return path.reverse();
  }

  /**
   * To satisfy the edge its head must rise by the gap, and with it every node that is less than the gap away.
   * If its own tail is among them, that never ends.
   */
  private closesCycle(edge: Edge, time: number): boolean {
    const gap = -this.slackOf(edge);
    this.settledCount = 0;
    if (gap <= 0) return false;
    const { frontier, potential, times } = this;
    const { from, to, weights, scale } = this.edges;
    frontier.clear();
    frontier.reach(to[edge], scale.zero, 0);
    while (frontier.size > 0) {
      const node = frontier.settleNearest();
      if (node === from[edge]) return true;
      this.settled[this.settledCount++] = node;
      const base = frontier.distances[node] - potential[node];
      // Of two equally short paths, the one with fewer edges gives the shorter lemma.
      const hops = frontier.ranks[node] + 1;
      const outgoing = this.outgoing[node];
      for (let i = 0; i < outgoing.length && times[outgoing[i]] <= time; i++) {
        const next = to[outgoing[i]];
        const distance = base + weights[outgoing[i]] + potential[next];
        if (distance >= gap || !frontier.improves(next, distance, hops)) continue;
        frontier.reach(next, distance, hops);
        this.via[next] = outgoing[i];
      }
    }
    return false;
  }

  /** Built up from zero with no removals, a potential is nowhere above the weight of a simple path. */
  private lowerPotential(): void {
    const fresh = new ConstraintGraph(this.edges);
    for (const edge of this.stack) fresh.add(edge, 0);
    this.potential = fresh.potential;
  }
}
