import type { Literal } from "../../logic/clause.ts";
import { NONE, type Node } from "./term-graph.ts";

/** Why two nodes are equal: a literal says so, or CONGRUENCE. */
export type Reason = Literal;

export const CONGRUENCE: Reason = 0;

/**
 * One tree for each class, with an edge for each merge (Nieuwenhuis and Oliveras, Proof-Producing
 * Congruence Closure). The path between two nodes says why they are equal. Later merges never change it,
 * so it holds no edge newer than the equality that it explains.
 */
export class ProofForest {
  /** The last path traced: `pathReasons[i]` joins `pathNodes[i]` to `pathNodes[i + 1]`. */
  readonly pathNodes: Int32Array;
  readonly pathReasons: Int32Array;
  private readonly parent: Int32Array;
  /** By node: the reason of the edge to its parent. */
  private readonly reason: Int32Array;
  private readonly visited: Uint8Array;

  constructor(size: number) {
    this.pathNodes = new Int32Array(size);
    this.pathReasons = new Int32Array(size);
    this.parent = new Int32Array(size).fill(NONE);
    this.reason = new Int32Array(size);
    this.visited = new Uint8Array(size);
  }

  /** Hangs the tree of `from` under `to`, turning round the edges between `from` and its old root. */
  link(from: Node, to: Node, why: Reason): void {
    const { parent, reason } = this;
    let newParent = to;
    let newReason = why;
    for (let node = from; node !== NONE; ) {
      const oldParent = parent[node];
      const oldReason = reason[node];
      parent[node] = newParent;
      reason[node] = newReason;
      newParent = node;
      newReason = oldReason;
      node = oldParent;
    }
  }

  /** Removes an edge, whichever way it points by now. */
  unlink(a: Node, b: Node): void {
    this.parent[this.parent[a] === b ? a : b] = NONE;
  }

  /** Writes the path between two nodes of one tree, and returns its number of edges. */
  trace(from: Node, to: Node): number {
    const { parent, reason, pathNodes, pathReasons } = this;
    const ancestor = this.commonAncestor(from, to);
    let length = 0;
    for (let node = from; node !== ancestor; node = parent[node]) {
      pathNodes[length] = node;
      pathReasons[length++] = reason[node];
    }
    pathNodes[length] = ancestor;
    for (let node = to; node !== ancestor; node = parent[node]) length++;
    for (let node = to, index = length; node !== ancestor; node = parent[node]) {
      pathNodes[index] = node;
      pathReasons[--index] = reason[node];
    }
    return length;
  }

  /** Climbs from both nodes in turn, so the cost is that of the path and not of the tree's depth. */
  private commonAncestor(a: Node, b: Node): Node {
    const { parent, visited } = this;
    let climber = a;
    let waiting = b;
    while (!visited[climber]) {
      visited[climber] = 1;
      const above = parent[climber];
      if (waiting === NONE) climber = above;
      else {
        climber = waiting;
        waiting = above;
      }
    }
    for (let node = a; node !== NONE && visited[node]; node = parent[node]) visited[node] = 0;
    for (let node = b; node !== NONE && visited[node]; node = parent[node]) visited[node] = 0;
    return climber;
  }
}
