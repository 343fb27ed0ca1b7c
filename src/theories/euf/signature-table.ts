import { PairTable } from "./pair-table.ts";
import { NONE, type Node, type TermGraph } from "./term-graph.ts";

/**
 * Finds congruent applications. The signature of f(t₁, …, tₙ) is f with the roots of the tᵢ, and two
 * applications are congruent when their signatures agree. An entry that a merge makes stale stays in the
 * table: nothing asks for it, and it is right again once the merge is undone.
 */
export class SignatureTable {
  /** From a symbol and a hash of roots to an application. */
  private readonly table = new PairTable();
  /** Applications found congruent to one in the table, which from then on stands in for them. */
  private readonly isRetired: Uint8Array;
  /** Each change: an application that retired, or NONE for a new entry. */
  private readonly undoLog: Node[] = [];

  constructor(
    private readonly graph: TermGraph,
    private readonly root: Int32Array,
  ) {
    this.isRetired = new Uint8Array(graph.capacity);
    for (let node = 0; node < graph.size; node++) if (graph.args.lengthOf(node) > 0) this.update(node);
  }

  get changeCount(): number {
    return this.undoLog.length;
  }

  /** Files an application under its present signature. Returns one it is newly congruent to, or NONE. */
  update(application: Node): Node {
    const { table, isRetired } = this;
    if (isRetired[application]) return NONE;
    const symbol = this.graph.symbol[application];
    const hash = this.hashArguments(application);
    for (let entry = table.find(symbol, hash); entry !== NONE; entry = table.findOlder(entry)) {
      const other = table.valueAt(entry);
      if (other !== application && !isRetired[other] && this.haveEqualArguments(application, other)) {
        isRetired[application] = 1;
        this.undoLog.push(application);
        return other;
      }
    }
    table.add(symbol, hash, application);
    this.undoLog.push(NONE);
    return NONE;
  }

  undoTo(changeCount: number): void {
    let size = this.table.size;
    while (this.undoLog.length > changeCount) {
      const retired = this.undoLog.pop() as Node;
      if (retired === NONE) size--;
      else this.isRetired[retired] = 0;
    }
    this.table.truncate(size);
  }

  private hashArguments(application: Node): number {
    const { start, end, items } = this.graph.args;
    let hash = 0;
    for (let i = start[application]; i < end[application]; i++) {
      hash = (Math.imul(hash, 0x01000193) + this.root[items[i]]) | 0;
    }
    return hash;
  }

  private haveEqualArguments(a: Node, b: Node): boolean {
    const { start, end, items } = this.graph.args;
    for (let i = start[a], j = start[b]; i < end[a]; i++, j++) {
      if (this.root[items[i]] !== this.root[items[j]]) return false;
    }
    return true;
  }
}
