// Nelson and Oppen's exchange, from the closure to arithmetic. Waiting for the final check would cost a whole descent
// for each equality, so a merge of two classes that both hold a shared number is noted at once. The pair then gets an
// atom, which the closure propagates and arithmetic hears of like any other.
import { atomOf } from "../../logic/clause.ts";
import { componentOf } from "../../logic/component.ts";
import { isNumeric, type Term } from "../../logic/term.ts";
import type { CongruenceClosure, MergeObserver } from "../euf/congruence.ts";
import { PairTable } from "../euf/pair-table.ts";
import { CONGRUENCE, type Reason } from "../euf/proof-forest.ts";
import { NONE, type Node } from "../euf/term-graph.ts";
import type { AtomPartition } from "./atom-partition.ts";

export class EqualityPassing implements MergeObserver {
  /** By node: the shared number that it was first made equal to, or NONE if its class has none. */
  private readonly anchors: Int32Array;
  /** Nodes that have got an anchor, each followed by the number of merges before. */
  private readonly anchored: number[] = [];
  /** Pairs of shared numbers to pass, each preceded by the number of merges before. */
  private readonly waiting: number[] = [];
  private readonly passed = new PairTable();

  constructor(
    private readonly closure: CongruenceClosure,
    private readonly partition: AtomPartition,
  ) {
    this.anchors = new Int32Array(closure.graph.capacity).fill(NONE);
    closure.graph.terms.forEach((term, node) => {
      if (term && isNumeric(term.sort) && partition.isArithmetic(term)) this.anchors[node] = node;
    });
  }

  beforeMerge(left: Node, right: Node, reason: Reason): void {
    this.forgetUndone();
    const a = this.anchors[left];
    const b = this.anchors[right];
    if (a === b) return;
    if (a === NONE) this.anchor(left, b);
    else if (b === NONE) this.anchor(right, a);
    else if (!(a === left && b === right && this.arithmeticKnows(left, reason)))
      if (this.passed.find(Math.min(a, b), Math.max(a, b)) === NONE)
        this.waiting.push(this.closure.mergeCount, a, b);
  }

  /** The pairs that are equal now and have not been passed before, if there are any. */
  takePairs(): Term[][] | undefined {
    this.forgetUndone();
    const { waiting, passed } = this;
    if (waiting.length === 0) return undefined;
    const pairs: Term[][] = [];
    for (let i = 0; i < waiting.length; i += 3) {
      const nodes = waiting.slice(i + 1, i + 3).sort((a, b) => a - b);
      passed.add(nodes[0], nodes[1], 0);
      pairs.push(nodes.map((node) => this.closure.graph.terms[node] as Term));
    }
    waiting.length = 0;
    return pairs;
  }

  private arithmeticKnows(node: Node, reason: Reason): boolean {
    if (reason !== CONGRUENCE) return this.partition.comparisons.has(atomOf(reason));
    return componentOf(this.closure.graph.terms[node] as Term) === "arithmetic";
  }

  private anchor(first: Node, number: Node): void {
    let member = first;
    do {
      this.anchors[member] = number;
      this.anchored.push(member, this.closure.mergeCount);
      member = this.closure.classes.next[member];
    } while (member !== first);
  }

  private forgetUndone(): void {
    const { anchored, waiting } = this;
    const { mergeCount } = this.closure;
    while (anchored.length > 0 && anchored[anchored.length - 1] >= mergeCount) {
      anchored.pop();
      this.anchors[anchored.pop() as Node] = NONE;
    }
    while (waiting.length > 0 && waiting[waiting.length - 3] >= mergeCount) waiting.length -= 3;
  }
}
