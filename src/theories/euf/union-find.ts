import { FALSE, type Node, TRUE } from "./term-graph.ts";

/**
 * A partition of the nodes, with unions that can be undone. Every node points straight at its class's
 * root, so a look-up is one read. A union relabels the lighter class, so a node moves O(log n) times.
 */
export class UnionFind {
  readonly root: Int32Array;
  /** The members of a class form a ring. */
  readonly next: Int32Array;

  /** @param weight By node, the work of moving it. From here on, by root, that of moving its class. */
  constructor(readonly weight: Int32Array) {
    this.root = new Int32Array(weight.length);
    for (let node = 0; node < weight.length; node++) this.root[node] = node;
    this.next = this.root.slice();
  }

  /** Of two roots. The truth values outweigh all, so an atom that gets a value is among those that move. */
  isLighter(a: Node, b: Node): boolean {
    if (b === TRUE || b === FALSE) return true;
    return a !== TRUE && a !== FALSE && this.weight[a] <= this.weight[b];
  }

  /** Of two roots. Until the next union, the members that moved run from `next[kept]` to `absorbed`. */
  union(absorbed: Node, kept: Node): void {
    this.relabel(absorbed, kept);
    this.splice(absorbed, kept);
    this.weight[kept] += this.weight[absorbed];
  }

  /** Undoes the last union. */
  split(absorbed: Node): void {
    const kept = this.root[absorbed];
    this.weight[kept] -= this.weight[absorbed];
    this.splice(absorbed, kept);
    this.relabel(absorbed, absorbed);
  }

  private relabel(first: Node, label: Node): void {
    const { root, next } = this;
    let member = first;
    do {
      root[member] = label;
      member = next[member];
    } while (member !== first);
  }

  /** Swapping two successors joins two rings, and swapping them back parts them. */
  private splice(a: Node, b: Node): void {
    const afterA = this.next[a];
    this.next[a] = this.next[b];
    this.next[b] = afterA;
  }
}
