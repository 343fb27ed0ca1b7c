import { WORD_OPERATORS, type WordOperatorName, wrap } from "../../signature.ts";

/** `fill` is a constant array, and `apply` an uninterpreted function with arguments. */
export type WordOp =
  WordOperatorName | "literal" | "unknown" | "ite" | "=" | "select" | "store" | "fill" | "apply";

/** A word or an array of words. A formula is a word of one bit, so one set of rules serves both. */
export interface WordNode {
  /** Arguments have lower ids. */
  readonly id: number;
  readonly op: WordOp;
  readonly args: readonly WordNode[];
  /** Those of an indexed operator, or the number of a function. */
  readonly indices: readonly number[];
  /** Of an array, that of its elements. */
  readonly width: number;
  /** 0 for all but an array. */
  readonly indexWidth: number;
  /** Bounds on the unsigned value. They meet just in a literal. */
  readonly least: bigint;
  readonly most: bigint;
}

export const NO_INDICES: readonly number[] = [];

export const ones = (width: number): bigint => (1n << BigInt(width)) - 1n;

export const bitLength = (value: bigint): number => (value ? value.toString(2).length : 0);

export const isLiteral = (word: WordNode): boolean => word.op === "literal";

export const isZero = (word: WordNode): boolean => word.most === 0n;

export const isOnes = (word: WordNode): boolean => isLiteral(word) && word.least === ones(word.width);

export const areComplements = (a: WordNode, b: WordNode): boolean =>
  (a.op === "bvnot" && a.args[0] === b) || (b.op === "bvnot" && b.args[0] === a);

/** The value of an operator of the signature, on the values of its arguments. */
export function calculate(
  { op, args, indices, width }: Pick<WordNode, "op" | "args" | "indices" | "width">,
  a: bigint,
  b = 0n,
): bigint {
  const { meaning } = WORD_OPERATORS[op as WordOperatorName];
  return wrap(BigInt(meaning(a, b, args[args.length - 1].width, indices)), width);
}

/** The roots and all that they depend on, each once and after its parts. Precondition: there is no circle. */
export function partsFirst(
  roots: readonly WordNode[],
  partsOf: (word: WordNode) => readonly WordNode[] = (word) => word.args,
): WordNode[] {
  const order: WordNode[] = [];
  const isPlaced = new Map<WordNode, boolean>();
  const todo = roots.toReversed();
  while (todo.length > 0) {
    const word = todo[todo.length - 1];
    const state = isPlaced.get(word);
    if (state === undefined) {
      isPlaced.set(word, false);
      const parts = partsOf(word);
      for (let i = parts.length - 1; i >= 0; i--) if (!isPlaced.has(parts[i])) todo.push(parts[i]);
      continue;
    }
    todo.pop();
    if (state) continue;
    isPlaced.set(word, true);
    order.push(word);
  }
  return order;
}
