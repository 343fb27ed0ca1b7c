import { IndexedHeap, POPPED, UNSEEN } from "../../logic/heap.ts";
import type { Edges, Vertex } from "./edges.ts";
import type { EdgeWeight, Weights } from "./scale.ts";

/** The state of one run of Dijkstra's algorithm. Nodes leave it nearest first, and by rank among equals. */
export class Frontier extends IndexedHeap {
  readonly distances: Weights;
  readonly ranks: Int32Array;
  private readonly seen: Int32Array;
  private seenCount = 0;

  constructor({ variables: { length }, scale }: Edges) {
    super(length);
    this.distances = scale.zeros(length);
    this.ranks = new Int32Array(length);
    this.seen = new Int32Array(length);
  }

  clear(): void {
    while (this.seenCount > 0) this.places[this.seen[--this.seenCount]] = UNSEEN;
    this.size = 0;
  }

  isWaiting(node: Vertex): boolean {
    return this.has(node);
  }

  isSettled(node: Vertex): boolean {
    return this.places[node] === POPPED;
  }

  /** Whether this way to the node would be the best so far. */
  improves(node: Vertex, distance: EdgeWeight, rank: number): boolean {
    const place = this.places[node];
    if (place <= 0) return place === UNSEEN;
    return distance < this.distances[node] || (distance === this.distances[node] && rank < this.ranks[node]);
  }

  /** Precondition: `improves`. */
  reach(node: Vertex, distance: EdgeWeight, rank: number): void {
    this.distances[node] = distance;
    this.ranks[node] = rank;
    if (this.places[node] === UNSEEN) this.seen[this.seenCount++] = node;
    this.raise(node);
  }

  /** Precondition: size > 0. */
  settleNearest(): Vertex {
    return this.popFirst();
  }

  protected precedes(a: Vertex, b: Vertex): boolean {
    const { distances, ranks } = this;
    return distances[a] < distances[b] || (distances[a] === distances[b] && ranks[a] < ranks[b]);
  }
}
