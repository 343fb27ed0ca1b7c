import type { Edge, Vertex } from "./edges.ts";
import { Frontier } from "./frontier.ts";
import type { ConstraintGraph } from "./graph.ts";
import type { EdgePropagation } from "./propagation.ts";

/** One search visits at most this many nodes. */
const BUDGET = 64;

/** Ranks in the frontier. A tie goes to the old path, since then the new edge has brought nothing. */
const OLD = 0;
const NEW = 1;

/** Finds the nodes that a new edge has brought closer to its tail, or in reverse, closer to its head. */
class Shortcuts {
  readonly nodes: Int32Array;
  count = 0;
  readonly frontier: Frontier;

  constructor(
    private readonly graph: ConstraintGraph,
    private readonly isForward: boolean,
  ) {
    this.frontier = new Frontier(graph.edges);
    this.nodes = new Int32Array(graph.edges.variables.length);
  }

  has(node: Vertex): boolean {
    return this.frontier.isSettled(node) && this.frontier.ranks[node] === NEW;
  }

  /** Looks at the graph as it was when the edge came. */
  search(edge: Edge): void {
    const { frontier, graph, isForward } = this;
    const { from, to, scale } = graph.edges;
    const { times } = graph;
    const ends = isForward ? to : from;
    const adjacent = isForward ? graph.outgoing : graph.incoming;
    const time = times[edge];
    this.count = 0;
    frontier.clear();
    frontier.reach(isForward ? from[edge] : to[edge], scale.zero, OLD);
    let newWaiting = 0;
    let left = BUDGET;
    do {
      const node = frontier.settleNearest();
      const rankHere = frontier.ranks[node];
      if (rankHere === NEW) this.nodes[this.count++] = node;
      newWaiting -= rankHere;
      const onward = adjacent[node];
      for (let i = 0; i < onward.length && times[onward[i]] <= time; i++) {
        const next = ends[onward[i]];
        const distance = frontier.distances[node] + graph.slackOf(onward[i]);
        const rank = onward[i] === edge ? NEW : rankHere;
        if (!frontier.improves(next, distance, rank)) continue;
        newWaiting += rank - (frontier.isWaiting(next) ? frontier.ranks[next] : 0);
        frontier.reach(next, distance, rank);
      }
    } while (newWaiting > 0 && --left > 0);
  }
}

/** For large graphs: two short searches from the new edge (Cotton and Maler, 2006). It misses what lies far away. */
export class SparsePropagation implements EdgePropagation {
  private readonly ahead: Shortcuts;
  private readonly behind: Shortcuts;
  /** By node: all edges that leave it, asserted or not. */
  private readonly candidates: Edge[][];

  constructor(private readonly graph: ConstraintGraph) {
    this.ahead = new Shortcuts(graph, true);
    this.behind = new Shortcuts(graph, false);
    this.candidates = graph.edges.variables.map(() => []);
    for (let edge = 0; edge < graph.edges.count; edge++) this.watch(edge);
  }

  watch(edge: Edge): void {
    this.candidates[this.graph.edges.from[edge]].push(edge);
  }

  findImplied(edge: Edge, report: (implied: Edge) => void): void {
    const { ahead, behind, graph } = this;
    ahead.search(edge);
    if (ahead.count === 0) return;
    behind.search(edge);
    // Both searches count the edge itself.
    const overlap = graph.slackOf(edge);
    // The negations of the edges that leave a node are those that enter it, so either side will do.
    const [near, far] = behind.count <= ahead.count ? [behind, ahead] : [ahead, behind];
    const flip = near === behind ? 0 : 1;
    const { to } = graph.edges;
    for (let i = 0; i < near.count; i++) {
      const base = near.frontier.distances[near.nodes[i]] - overlap;
      const candidates = this.candidates[near.nodes[i]];
      for (let j = 0; j < candidates.length; j++) {
        const other = to[candidates[j]];
        if (!far.has(other)) continue;
        const candidate = candidates[j] ^ flip;
        if (base + far.frontier.distances[other] <= graph.slackOf(candidate)) report(candidate);
      }
    }
  }
}
