import type { WordDefinitions } from "./equations.ts";
import { calculate, partsFirst, type WordNode } from "./node.ts";

export interface WordTable {
  readonly entries: ReadonlyMap<bigint, bigint>;
  readonly otherwise: bigint;
}

export type WordValue = bigint | WordTable;

/** Where it says nothing, all is 0. */
export interface WordModel {
  readonly unknowns: Map<WordNode, WordValue>;
  /** By the function's number, and then by the arguments, joined by commas. */
  readonly functions: Map<number, Map<string, bigint>>;
}

const read = ({ entries, otherwise }: WordTable, index: bigint): bigint => entries.get(index) ?? otherwise;

function areEqual(a: WordTable, b: WordTable, indexWidth: number): boolean {
  const indexes = [...new Set([...a.entries.keys(), ...b.entries.keys()])];
  if (a.otherwise !== b.otherwise && indexes.length < 2 ** indexWidth) return false;
  return indexes.every((index) => read(a, index) === read(b, index));
}

/** The values of the roots and their parts, where an unknown that was removed has that of its definition. */
export function valuesOf(
  roots: readonly WordNode[],
  { unknowns, functions }: WordModel,
  definitions: WordDefinitions,
): Map<WordNode, WordValue> {
  const values = new Map<WordNode, WordValue>();
  const partsOf = (word: WordNode): readonly WordNode[] =>
    definitions.has(word) ? [definitions.get(word) as WordNode] : word.args;

  function evaluate(word: WordNode): WordValue {
    const args = partsOf(word).map((arg) => values.get(arg));
    const [a, b, c] = args as bigint[];
    const [table, other] = args as WordTable[];
    switch (word.op) {
      case "literal":
        return word.least;
      case "unknown":
        return a ?? unknowns.get(word) ?? (word.indexWidth > 0 ? { entries: new Map(), otherwise: 0n } : 0n);
      case "apply":
        return functions.get(word.indices[0])?.get(args.join()) ?? 0n;
      case "ite":
        return a ? b : c;
      case "=":
        return BigInt(
          word.args[0].indexWidth > 0 ? areEqual(table, other, word.args[0].indexWidth) : a === b,
        );
      case "select":
        return read(table, b);
      case "store":
        return { entries: new Map(table.entries).set(b, c), otherwise: table.otherwise };
      case "fill":
        return { entries: new Map(), otherwise: a };
      default:
        return calculate(word, a, b);
    }
  }

  for (const word of partsFirst(roots, partsOf)) values.set(word, evaluate(word));
  return values;
}
