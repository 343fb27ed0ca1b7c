import { definitionOf, elementSortOf, indexSortOf } from "../../../../logic/sort.ts";
import { BOOL, isNumeric, type Sort, type Term } from "../../../../logic/term.ts";
import { isArraySort } from "../../../arrays/signature.ts";
import { headParts, literalValue, OP, type WordOperatorName, widthOf } from "../../signature.ts";
import type { WordBuilder } from "./builder.ts";
import type { WordNode } from "./node.ts";

/** 0 for all but words and Bool. */
const bitsIn = (sort: Sort): number => (sort === BOOL ? 1 : widthOf(sort));

/** One that the script declares. A model needs no more elements of it than there are terms, so words can stand for them. */
const isDeclared = (sort: Sort): boolean => sort !== BOOL && !isNumeric(sort) && !definitionOf(sort);

const isScalar = (sort: Sort): boolean => bitsIn(sort) > 0 || isDeclared(sort);

/** Whether there are words, and beside them only formulas, flat arrays of both, and functions of both and of declared sorts. */
export const areAllWords = (terms: readonly Term[]): boolean =>
  terms.some(({ sort }) => widthOf(sort) > 0) &&
  terms.every(({ op, sort, args }) => {
    if (op === "apply" && args.length > 0) return isScalar(sort) && args.every((arg) => isScalar(arg.sort));
    if (op[0] === "@" && op !== OP) return false;
    return isScalar(sort) || (isArraySort(sort) && bitsIn(indexSortOf(sort)) && bitsIn(elementSortOf(sort)));
  });

type Reduction = (w: WordBuilder, a: WordNode, b: WordNode, indices: readonly number[]) => WordNode;

const signOf = (w: WordBuilder, a: WordNode): WordNode => w.extract(a, a.width - 1, a.width - 1);

const signedLess = (w: WordBuilder, a: WordNode, b: WordNode): WordNode => w.make("bvslt", [a, b], 1);

function rotated(w: WordBuilder, a: WordNode, left: number): WordNode {
  const cut = (a.width - (left % a.width)) % a.width;
  return cut === 0 ? a : w.concat(w.extract(a, cut - 1, 0), w.extract(a, a.width - 1, cut));
}

/** The operators that others express, so that the rules need not know them. */
const REDUCTIONS: Partial<Record<WordOperatorName, Reduction>> = {
  bvor: (w, a, b) => w.or(a, b),
  bvnand: (w, a, b) => w.not(w.and(a, b)),
  bvnor: (w, a, b) => w.not(w.or(a, b)),
  bvxnor: (w, a, b) => w.not(w.op("bvxor", a, b)),
  bvcomp: (w, a, b) => w.equal(a, b),
  bvredor: (w, a) => w.not(w.equal(a, w.literal(0n, a.width))),
  bvredand: (w, a) => w.equal(a, w.literal(-1n, a.width)),
  extract: (w, a, _, [high, low]) => w.extract(a, high, low),
  zero_extend: (w, a, _, [more]) => w.zeroExtend(a, more),
  sign_extend: (w, a, _, [more]) => w.signExtend(a, more),
  rotate_left: (w, a, _, [by]) => rotated(w, a, by),
  rotate_right: (w, a, _, [by]) => rotated(w, a, -by),
  bvule: (w, a, b) => w.not(w.less(b, a)),
  bvugt: (w, a, b) => w.less(b, a),
  bvuge: (w, a, b) => w.not(w.less(a, b)),
  bvsle: (w, a, b) => w.not(signedLess(w, b, a)),
  bvsgt: (w, a, b) => signedLess(w, b, a),
  bvsge: (w, a, b) => w.not(signedLess(w, a, b)),
  bvsmod(w, a, b) {
    const rest = w.op("bvsrem", a, b);
    const zero = w.literal(0n, a.width);
    const hasOtherSign = w.and(w.op("bvxor", signOf(w, a), signOf(w, b)), w.not(w.equal(rest, zero)));
    return w.op("bvadd", rest, w.ite(hasOtherSign, b, zero));
  },
};

export interface TranslatedWords {
  /** By the id of the term. */
  readonly words: readonly WordNode[];
  /** An application of each function, by the function's number. */
  readonly functions: readonly Term[];
}

/** Precondition: `areAllWords`, and arguments come first. */
export function fromTerms(w: WordBuilder, terms: readonly Term[]): TranslatedWords {
  const words: WordNode[] = [];
  const functions: Term[] = [];
  const numbers = new Map<string, number>();
  const counts = new Map<Sort, number>();
  for (const { op, sort } of terms) if (op === "apply") counts.set(sort, (counts.get(sort) ?? 0) + 1);

  function symbol(term: Term, args: readonly WordNode[]): WordNode {
    const { name, sort } = term;
    if (isArraySort(sort)) return w.unknown(bitsIn(elementSortOf(sort)), bitsIn(indexSortOf(sort)));
    const width = bitsIn(sort) || 32 - Math.clz32(counts.get(sort) as number);
    if (args.length === 0) return w.unknown(width);
    if (!numbers.has(name)) numbers.set(name, functions.push(term) - 1);
    return w.make("apply", args, width, [numbers.get(name) as number]);
  }

  function operator(term: Term, args: readonly WordNode[]): WordNode {
    if (args.length === 0) return w.literal(literalValue(term) as bigint, bitsIn(term.sort));
    const [name, indices] = headParts(term.name) as [WordOperatorName, number[]];
    return REDUCTIONS[name]?.(w, args[0], args[1], indices) ?? w.make(name, args, bitsIn(term.sort), indices);
  }

  function wordFor(term: Term): WordNode {
    const args = term.args.map(({ id }) => words[id]);
    const [a, b, c] = args;
    switch (term.op) {
      case "apply":
        return symbol(term, args);
      case "true":
      case "false":
        return w.truth(term.op === "true");
      case "not":
        return w.not(a);
      case "and":
        return args.reduce((left, right) => w.and(left, right), w.truth(true));
      case "or":
        return args.reduce((left, right) => w.or(left, right), w.truth(false));
      case "=>":
        return w.or(w.not(a), b);
      case "xor":
        return w.op("bvxor", a, b);
      case "=":
        return w.equal(a, b);
      case "ite":
        return w.ite(a, b, c);
      case "select":
        return w.select(a, b);
      case "store":
        return w.store(a, b, c);
      case "const":
        return w.fill(a, bitsIn(indexSortOf(term.sort)));
      default:
        return operator(term, args);
    }
  }

  for (const term of terms) words[term.id] = wordFor(term);
  return { words, functions };
}
