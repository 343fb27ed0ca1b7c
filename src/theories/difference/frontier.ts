import type { Edges, Node } from "./edges.ts";
import type { Weight, Weights } from "./scale.ts";

const UNSEEN = -1;
const SETTLED = -2;

/** The state of one run of Dijkstra's algorithm. Nodes leave it nearest first, and by rank among equals. */
export class Frontier {
  readonly distances: Weights;
  readonly ranks: Int32Array;
  size = 0;
  private readonly heap: Int32Array;
  /** By node: its place in the heap, UNSEEN or SETTLED. */
  private readonly places: Int32Array;
  private readonly seen: Int32Array;
  private seenCount = 0;

  constructor({ variables: { length }, scale }: Edges) {
    this.distances = scale.zeros(length);
    this.ranks = new Int32Array(length);
    this.heap = new Int32Array(length);
    this.places = new Int32Array(length).fill(UNSEEN);
    this.seen = new Int32Array(length);
  }

  clear(): void {
    while (this.seenCount > 0) this.places[this.seen[--this.seenCount]] = UNSEEN;
    this.size = 0;
  }

  isWaiting(node: Node): boolean {
    return this.places[node] >= 0;
  }

  isSettled(node: Node): boolean {
    return this.places[node] === SETTLED;
  }

  /** Whether this way to the node would be the best so far. */
  improves(node: Node, distance: Weight, rank: number): boolean {
    const place = this.places[node];
    if (place < 0) return place === UNSEEN;
    return distance < this.distances[node] || (distance === this.distances[node] && rank < this.ranks[node]);
  }

  /** Precondition: `improves`. */
  reach(node: Node, distance: Weight, rank: number): void {
    const { heap, places } = this;
    this.distances[node] = distance;
    this.ranks[node] = rank;
    let at = places[node];
    if (at === UNSEEN) {
      this.seen[this.seenCount++] = node;
      at = this.size++;
    }
    for (; at > 0 && this.precedes(node, heap[(at - 1) >> 1]); at = (at - 1) >> 1) {
      heap[at] = heap[(at - 1) >> 1];
      places[heap[at]] = at;
    }
    heap[at] = node;
    places[node] = at;
  }

  /** Precondition: size > 0. */
  settleNearest(): Node {
    const { heap, places } = this;
    const nearest = heap[0];
    const size = --this.size;
    const last = heap[size];
    let at = 0;
    for (let child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && this.precedes(heap[child + 1], heap[child])) child++;
      if (!this.precedes(heap[child], last)) break;
      heap[at] = heap[child];
      places[heap[at]] = at;
      at = child;
    }
    heap[at] = last;
    places[last] = at;
    places[nearest] = SETTLED;
    return nearest;
  }

  private precedes(a: Node, b: Node): boolean {
    const { distances, ranks } = this;
    return distances[a] < distances[b] || (distances[a] === distances[b] && ranks[a] < ranks[b]);
  }
}
