import type { Wire } from "../gates.ts";
import { coneOf, simulate } from "./bits/simulation.ts";
import type { WordBits } from "./word-bits.ts";
import { calculate, type WordNode } from "./words/node.ts";
import type { WordModel } from "./words/values.ts";

/** A model of the circuit, which may still break the laws of arrays, of functions, or of a postponed operator. */
export class CircuitModel {
  private readonly signals: Int32Array;
  private readonly values = new Map<WordNode, bigint>();

  constructor(
    readonly bits: WordBits,
    isTrue: (input: number) => boolean,
  ) {
    const { inputs, inner } = coneOf(bits.netlist);
    this.signals = new Int32Array(bits.netlist.size);
    for (const input of inputs) if (isTrue(input)) this.signals[input] = 1;
    simulate(bits.netlist, inner, this.signals);
  }

  valueOf(word: WordNode): bigint {
    let value = this.values.get(word);
    if (value === undefined) {
      value = this.bits.valueOf(word, this.signals);
      this.values.set(word, value);
    }
    return value;
  }

  /** Precondition: the word applies an operator of the signature to two arguments. */
  isRightAbout(word: WordNode): boolean {
    return this.valueOf(word) === calculate(word, this.valueOf(word.args[0]), this.valueOf(word.args[1]));
  }

  /** Of the unknown words and the functions among these. */
  modelOf(words: readonly WordNode[]): WordModel {
    const { unknowns, functions }: WordModel = { unknowns: new Map(), functions: new Map() };
    for (const word of words) {
      if (word.op === "unknown" && word.indexWidth === 0) unknowns.set(word, this.valueOf(word));
      if (word.op !== "apply") continue;
      const [number] = word.indices;
      const row = word.args.map((arg) => this.valueOf(arg)).join();
      functions.set(number, (functions.get(number) ?? new Map()).set(row, this.valueOf(word)));
    }
    return { unknowns, functions };
  }

  /** The formula's wire or its negation, whichever is true. */
  trueWire(formula: WordNode): Wire {
    const [wire] = this.bits.of(formula);
    return this.valueOf(formula) ? wire : -wire;
  }

  /**
   * The words whose values make the assertions true. Others may be wrong without harm: a branch that is not taken,
   * or a conjunct beside a false one. `differences` has, for each equation between arrays, what shows it false.
   */
  relevantTo(assertions: readonly WordNode[], differences: ReadonlyMap<WordNode, WordNode>): Set<WordNode> {
    const relevant = new Set(assertions);
    for (const word of relevant) {
      const { op, args, width } = word;
      if (op === "ite") relevant.add(args[0]).add(args[this.valueOf(args[0]) ? 1 : 2]);
      else if (op === "bvand" && width === 1 && !this.valueOf(word))
        relevant.add(args[this.valueOf(args[0]) ? 1 : 0]);
      else if (differences.has(word) && !this.valueOf(word)) relevant.add(differences.get(word) as WordNode);
      else for (const arg of args) relevant.add(arg);
    }
    return relevant;
  }
}
