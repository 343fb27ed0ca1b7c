import { type Bits, CIRCUITS, type CircuitName, choose, constantBits, equal } from "../circuits.ts";
import type { Wire } from "../gates.ts";
import type { Netlist } from "./bits/netlist.ts";
import { product } from "./bits/products.ts";
import { signalOf } from "./bits/simulation.ts";
import { bitLength, type WordNode } from "./words/node.ts";

/** The wires of each word. Those of a read, an application or an equation between arrays are new inputs. */
export class WordBits {
  private readonly bits = new Map<WordNode, Bits>();

  /** Precondition: arguments come first. The words that are `postponed` are new inputs too. */
  constructor(
    readonly netlist: Netlist,
    words: readonly WordNode[],
    postponed: ReadonlySet<WordNode>,
  ) {
    // With all unknowns before all gates, two circuits order their operands alike.
    const isUnknown = ({ op }: WordNode): boolean => op === "unknown";
    for (const word of words.filter(isUnknown).concat(words.filter((it) => !isUnknown(it)))) {
      if (word.indexWidth > 0) continue;
      const bits = postponed.has(word) ? this.inputsFor(word) : this.circuitFor(word);
      // The leading bits that the bounds share are known.
      const open = bitLength(word.least ^ word.most);
      const known = open < word.width && constantBits(word.least, word.width).slice(open);
      this.bits.set(word, known ? bits.slice(0, open).concat(known) : bits);
    }
  }

  /** A literal need not be among the words. */
  of(word: WordNode): Bits {
    return this.bits.get(word) ?? constantBits(word.least, word.width);
  }

  equal(a: WordNode, b: WordNode): Wire {
    return equal(this.netlist, this.of(a), this.of(b));
  }

  /** In the lowest bit of the signals. */
  valueOf(word: WordNode, signals: Int32Array): bigint {
    if (word.op === "literal") return word.least;
    const bits = this.of(word);
    let value = 0n;
    for (let end = bits.length; end > 0; end -= 30) {
      let digit = 0;
      for (let i = end - 1; i >= 0 && i >= end - 30; i--)
        digit = 2 * digit + (signalOf(signals, bits[i]) & 1);
      value = (value << BigInt(Math.min(end, 30))) | BigInt(digit);
    }
    return value;
  }

  private inputsFor({ width }: WordNode): Bits {
    return Array.from({ length: width }, () => this.netlist.input());
  }

  private circuitFor(word: WordNode): Bits {
    const [a, b, c] = word.args;
    switch (word.op) {
      case "literal":
        return [];
      case "unknown":
      case "select":
      case "apply":
        return this.inputsFor(word);
      case "ite":
        return choose(this.netlist, this.of(a)[0], this.of(b), this.of(c));
      case "bvmul":
        return product(this.netlist, this.of(a), this.of(b));
      case "=":
        return a.indexWidth > 0 ? this.inputsFor(word) : [this.equal(a, b)];
      default:
        return CIRCUITS[word.op as CircuitName](this.netlist, this.of(a), b && this.of(b), word.indices);
    }
  }
}
