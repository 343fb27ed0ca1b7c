import type { Atom } from "../../logic/clause.ts";
import { PairTable } from "./pair-table.ts";
import { NONE, type Node } from "./term-graph.ts";

/**
 * The pairs of classes that must stay apart, by their roots, each with a witness: a false equality that
 * has a side in either. As with signatures, entries for former roots stay, ready for backtracking.
 */
export class Disequalities extends PairTable {
  /** The witness that keeps two classes apart, or NONE. */
  between(a: Node, b: Node): Atom {
    const entry = this.find(Math.min(a, b), Math.max(a, b));
    return entry === NONE ? NONE : this.valueAt(entry);
  }

  separate(a: Node, b: Node, witness: Atom): void {
    this.add(Math.min(a, b), Math.max(a, b), witness);
  }
}
