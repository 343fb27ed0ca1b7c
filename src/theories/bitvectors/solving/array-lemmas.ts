// Lemmas on demand for arrays (Brummayer and Biere, JSAT 2009). A read is carried along the writes, choices and
// equations that the candidate lets it pass. Where it meets another element for its index, the path is a lemma.
import type { Wire } from "../gates.ts";
import type { CircuitModel } from "./candidate.ts";
import type { WordBuilder } from "./words/builder.ts";
import { isLiteral, type WordNode } from "./words/node.ts";
import type { WordModel } from "./words/values.ts";

/** Two arrays agree because of this write, choice or equation: at all indexes, but that of a write. */
interface Edge {
  readonly to: WordNode;
  readonly cause: WordNode;
}

/** The array has this element at this index, or without one, at the indexes that nothing names. */
interface Arrival {
  readonly array: WordNode;
  readonly index: WordNode | undefined;
  readonly element: WordNode;
  readonly from?: Arrival;
  readonly cause?: WordNode;
}

export class ArrayLemmas {
  /** Each is false in the candidate. */
  readonly lemmas: Wire[] = [];
  private readonly edges = new Map<WordNode, Edge[]>();
  /** The first arrival, by the value of the index and then by the array. */
  private readonly arrivals = new Map<bigint | undefined, Map<WordNode, Arrival>>();

  constructor(
    w: WordBuilder,
    private readonly candidate: CircuitModel,
    relevant: readonly WordNode[],
  ) {
    const ofKind = (kind: WordNode["op"]): WordNode[] => relevant.filter(({ op }) => op === kind);
    const equations = ofKind("=").filter((word) => word.args[0].indexWidth > 0 && candidate.valueOf(word));
    const writes = ofKind("store");
    // Without equations, an array is defined by those below it, and nothing need be carried upwards.
    const isTwoWay = equations.length > 0;
    for (const word of writes) this.connect(word, word.args[0], word, isTwoWay);
    for (const word of ofKind("ite"))
      if (word.indexWidth > 0)
        this.connect(word, word.args[candidate.valueOf(word.args[0]) ? 1 : 2], word, isTwoWay);
    for (const word of equations) this.connect(word.args[0], word.args[1], word, true);

    for (const read of ofKind("select"))
      this.carry({ array: read.args[0], index: read.args[1], element: read });
    if (!isTwoWay) return;
    for (const array of writes) this.carry({ array, index: array.args[1], element: array.args[2] });
    for (const array of ofKind("fill")) {
      const [element] = array.args;
      const size = 2 ** array.indexWidth;
      if (size > writes.length) this.carry({ array, index: undefined, element });
      else
        for (let i = 0; i < size; i++)
          this.carry({ array, index: w.literal(BigInt(i), array.indexWidth), element });
    }
  }

  /** Precondition: there is no lemma. */
  addTo({ unknowns }: WordModel): void {
    const tables = new Map<WordNode, { entries: Map<bigint, bigint>; otherwise: bigint }>();
    for (const [index, arrivals] of this.arrivals) {
      for (const { array, element } of arrivals.values()) {
        if (array.op !== "unknown") continue;
        const table = tables.get(array) ?? { entries: new Map(), otherwise: 0n };
        tables.set(array, table);
        unknowns.set(array, table);
        if (index === undefined) table.otherwise = this.candidate.valueOf(element);
        else table.entries.set(index, this.candidate.valueOf(element));
      }
    }
  }

  private connect(from: WordNode, to: WordNode, cause: WordNode, isTwoWay: boolean): void {
    const edges = this.edges.get(from) ?? [];
    edges.push({ to, cause });
    this.edges.set(from, edges);
    if (isTwoWay) this.connect(to, from, cause, false);
  }

  /** Breadth first, so that paths and lemmas are short. */
  private carry(start: Arrival): void {
    const { candidate } = this;
    const { index, element } = start;
    const at = index && candidate.valueOf(index);
    const isWrittenBy = (word: WordNode): boolean =>
      word.op === "store" && candidate.valueOf(word.args[1]) === at;
    const arrivals = this.arrivals.get(at) ?? new Map<WordNode, Arrival>();
    this.arrivals.set(at, arrivals);
    const queue = [start];
    for (const arrival of queue) {
      const { array } = arrival;
      const earlier = arrivals.get(array);
      if (array.op === "fill") this.compare(arrival, { array, index, element: array.args[0] });
      else if (isWrittenBy(array))
        this.compare(arrival, { array, index: array.args[1], element: array.args[2] });
      else if (earlier) this.compare(arrival, earlier);
      if (earlier) continue;
      arrivals.set(array, arrival);
      for (const { to, cause } of this.edges.get(array) ?? [])
        if (to !== arrival.from?.array && !isWrittenBy(cause))
          queue.push({ array: to, index, element, from: arrival, cause });
    }
  }

  private compare(a: Arrival, b: Arrival): void {
    const { candidate } = this;
    const { bits } = candidate;
    if (candidate.valueOf(a.element) === candidate.valueOf(b.element)) return;
    const premises: Wire[] = [];
    // The indexes are equal, and with a literal most comparisons fold.
    const fixed = [a.index, b.index].find((index) => index && isLiteral(index));
    for (const end of [a, b]) {
      const causes: WordNode[] = [];
      for (let step: Arrival | undefined = end; step?.cause; step = step.from) causes.push(step.cause);
      // From the read onwards, so that its lemmas share their gates.
      for (const cause of causes.reverse()) {
        if (cause.op !== "store")
          premises.push(candidate.trueWire(cause.op === "ite" ? cause.args[0] : cause));
        else if (end.index) premises.push(-bits.equal(fixed ?? end.index, cause.args[1]));
      }
    }
    if (a.index && b.index) premises.push(bits.equal(a.index, b.index));
    this.lemmas.push(bits.netlist.or(-bits.netlist.all(premises), bits.equal(a.element, b.element)));
  }
}
