import type { PackedLists } from "./lists.ts";
import { CONGRUENCE, ProofForest, type Reason } from "./proof-forest.ts";
import { SignatureTable } from "./signature-table.ts";
import { NONE, type Node, type TermGraph } from "./term-graph.ts";
import { UnionFind } from "./union-find.ts";

const LEFT = 0;
const RIGHT = 1;
const ABSORBED = 2;
const SIGNATURE_CHANGES = 3;
const FIELDS = 4;

export interface MergeObserver {
  beforeMerge(left: Node, right: Node, reason: Reason): void;
}

/**
 * Incremental, backtrackable congruence closure. The caller drives it, and so sees every merge:
 * `merge` two nodes, then call `mergeCongruent` until it returns NONE.
 */
export class CongruenceClosure {
  readonly classes: UnionFind;
  readonly forest: ProofForest;
  mergeCount = 0;
  readonly signatures: SignatureTable;
  /** Is told of each merge before it is made. */
  observer: MergeObserver | undefined;
  /** The undo log: FIELDS integers for each merge. */
  private readonly merges: Int32Array;
  /** A queue of pairs of congruent applications. An application enters once, when it retires. */
  private readonly pending: Int32Array;
  private pendingHead = 0;
  private pendingEnd = 0;

  /** @param visits By node: what else the caller goes through when the node moves to another class. */
  constructor(
    readonly graph: TermGraph,
    visits?: PackedLists,
  ) {
    const weight = new Int32Array(graph.capacity).fill(1);
    for (let node = 0; node < graph.size; node++) {
      weight[node] += graph.uses.lengthOf(node) + (visits?.lengthOf(node) ?? 0);
    }
    this.classes = new UnionFind(weight);
    this.forest = new ProofForest(graph.capacity);
    this.signatures = new SignatureTable(graph, this.classes.root);
    this.merges = new Int32Array(FIELDS * graph.capacity);
    this.pending = new Int32Array(2 * graph.capacity);
  }

  areEqual(a: Node, b: Node): boolean {
    return this.classes.root[a] === this.classes.root[b];
  }

  /** Joins the classes of two nodes that are not yet equal. Returns the root that is a root no more. */
  merge(left: Node, right: Node, reason: Reason): Node {
    const { classes, merges } = this;
    this.observer?.beforeMerge(left, right, reason);
    const leftMoves = classes.isLighter(classes.root[left], classes.root[right]);
    const moving = leftMoves ? left : right;
    const staying = leftMoves ? right : left;
    const absorbed = classes.root[moving];
    const kept = classes.root[staying];

    const record = FIELDS * this.mergeCount++;
    merges[record + LEFT] = left;
    merges[record + RIGHT] = right;
    merges[record + ABSORBED] = absorbed;
    merges[record + SIGNATURE_CHANGES] = this.signatures.changeCount;

    this.forest.link(moving, staying, reason);
    classes.union(absorbed, kept);
    for (let member = kept; member !== absorbed; ) {
      member = classes.next[member];
      this.findCongruences(member);
    }
    return absorbed;
  }

  /** Makes the next merge that congruence calls for, as `merge` does. Returns NONE if there is none. */
  mergeCongruent(): Node {
    while (this.pendingHead < this.pendingEnd) {
      const left = this.pending[this.pendingHead++];
      const right = this.pending[this.pendingHead++];
      if (!this.areEqual(left, right)) return this.merge(left, right, CONGRUENCE);
    }
    this.pendingHead = this.pendingEnd = 0;
    return NONE;
  }

  /** The two nodes that the latest merge made equal. */
  lastMerged(): [Node, Node] {
    const record = FIELDS * (this.mergeCount - 1);
    return [this.merges[record + LEFT], this.merges[record + RIGHT]];
  }

  /** Goes back to a time when there were `mergeCount` merges and congruence called for no more. */
  undoTo(mergeCount: number): void {
    if (mergeCount === this.mergeCount) return;
    const { merges } = this;
    this.pendingHead = this.pendingEnd = 0;
    this.signatures.undoTo(merges[FIELDS * mergeCount + SIGNATURE_CHANGES]);
    while (this.mergeCount > mergeCount) {
      const record = FIELDS * --this.mergeCount;
      this.classes.split(merges[record + ABSORBED]);
      this.forest.unlink(merges[record + LEFT], merges[record + RIGHT]);
    }
  }

  /** Files an application under its present signature. If another has that too, a merge is called for. */
  file(application: Node): void {
    const congruent = this.signatures.update(application);
    if (congruent === NONE) return;
    this.pending[this.pendingEnd++] = application;
    this.pending[this.pendingEnd++] = congruent;
  }

  /** A node has a new root, so the applications above it have new signatures. */
  private findCongruences(moved: Node): void {
    const { start, end, items } = this.graph.uses;
    for (let i = start[moved]; i < end[moved]; i++) this.file(items[i]);
  }
}
