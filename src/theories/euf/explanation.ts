import { atomOf, type Literal } from "../../logic/clause.ts";
import type { CongruenceClosure } from "./congruence.ts";
import { PairTable } from "./pair-table.ts";
import { CONGRUENCE } from "./proof-forest.ts";
import type { Shortcuts } from "./shortcuts.ts";
import { NONE, type Node } from "./term-graph.ts";

/** Hears of the inferences in each explanation. */
export interface InferenceObserver {
  noteCongruence(a: Node, b: Node): void;
  /** From start = middle and middle = end. */
  noteTransitivity(start: Node, middle: Node, end: Node): void;
}

/** Collects the literals behind equalities: `require` each of them, then `collect`. */
export class Explainer {
  observer: InferenceObserver | undefined;
  /** Pairs of nodes still to explain. */
  private readonly todo: Node[] = [];
  /** Terms are shared, so without this a pair could be explained exponentially often. */
  private readonly required = new PairTable();
  /** By atom. */
  private readonly isCollected: Uint8Array;

  constructor(
    private readonly closure: CongruenceClosure,
    private readonly shortcuts: Shortcuts,
    atomLimit: number,
  ) {
    this.isCollected = new Uint8Array(atomLimit);
  }

  /** Of two nodes in one class. */
  require(a: Node, b: Node): void {
    const low = Math.min(a, b);
    const high = Math.max(a, b);
    if (low === high || this.required.find(low, high) !== NONE) return;
    this.required.add(low, high, 0);
    this.todo.push(a, b);
  }

  /**
   * Literals that entail the required equalities, from among the first `stackSize`, which must entail
   * them. A newer literal could itself rest on what is being explained, and close a cycle of reasons.
   */
  collect(stackSize: number): Literal[] {
    const literals: Literal[] = [];
    while (this.todo.length > 0) {
      const to = this.todo.pop() as Node;
      const from = this.todo.pop() as Node;
      this.followPath(from, to, stackSize, literals);
    }
    this.required.truncate(0);
    for (const literal of literals) this.isCollected[atomOf(literal)] = 0;
    return literals;
  }

  private followPath(from: Node, to: Node, stackSize: number, literals: Literal[]): void {
    const { forest } = this.closure;
    const { pathNodes, pathReasons } = forest;
    const { reach } = this.shortcuts;
    const length = forest.trace(from, to);
    this.shortcuts.findAlong(forest, length, stackSize);

    for (let index = 0; index < length; ) {
      const first = pathNodes[index];
      if (reach[index] !== NONE) {
        this.take(this.shortcuts.literals[index], literals);
        index = reach[index];
      } else if (pathReasons[index] !== CONGRUENCE) this.take(pathReasons[index++], literals);
      else {
        // Congruences in a row are one: f(a) = f(b) = f(c) needs a = c, which may not involve b.
        index++;
        while (index < length && pathReasons[index] === CONGRUENCE && reach[index] === NONE) index++;
        this.requireArguments(first, pathNodes[index]);
        this.observer?.noteCongruence(first, pathNodes[index]);
      }
      if (first !== from) this.observer?.noteTransitivity(from, first, pathNodes[index]);
    }
  }

  private requireArguments(a: Node, b: Node): void {
    const { start, end, items } = this.closure.graph.args;
    for (let i = start[a], j = start[b]; i < end[a]; i++, j++) this.require(items[i], items[j]);
  }

  private take(literal: Literal, literals: Literal[]): void {
    if (this.isCollected[atomOf(literal)]) return;
    this.isCollected[atomOf(literal)] = 1;
    literals.push(literal);
  }
}
