// Where arrays are only written and read, a read becomes a choice among the writes before it (McCarthy 1962), and an
// array that is left becomes a function. The search then needs no lemmas about arrays.

import { defaultValue } from "../../logic/model.ts";
import { elementSortOf, indexSortOf } from "../../logic/sort.ts";
import type { Term } from "../../logic/term.ts";
import { tableValue } from "../../logic/value.ts";
import { isArraySort, READ, WRITE } from "../../theories/arrays/signature.ts";
import type { NormalTerms } from "./normal-terms.ts";
import { type Restorer, setConstant } from "./restorer.ts";
import { Rewriter } from "./rewriter.ts";

export const isArray = ({ sort }: Term): boolean => isArraySort(sort);

/** Whether the term neither compares arrays, nor nests them, nor passes one to or from a function. */
export function onlyWritesOrReads(term: Term): boolean {
  const { op, args } = term;
  if (op === READ || op === WRITE) return !isArray(args[1]) && !isArraySort(elementSortOf(args[0].sort));
  if (op === "ite" || op === "const") return true;
  return args.length === 0 || !(isArray(term) || args.some(isArray));
}

/** a ≠ b becomes a[k] ≠ b[k], for a new k. Any other conjunct stays. */
export function withWitness(normal: NormalTerms, conjunct: Term): Term {
  if (conjunct.op !== "not" || conjunct.args[0].op !== "=") return conjunct;
  const sides = conjunct.args[0].args;
  if (!isArray(sides[0])) return conjunct;
  const index = normal.fresh(indexSortOf(sides[0].sort));
  const [left, right] = sides.map((array) => normal.table.build(READ, [array, index]));
  return normal.not(normal.equal(left, right));
}

/** Precondition: each term `onlyWritesOrReads`. */
export class ArrayRemoval extends Rewriter {
  /** How many more steps the reads may take. Once it is negative, the images are of no use. */
  budget = 20_000 + this.size;
  /** By index, and then by array. */
  private readonly reads = new Map<Term, Map<Term, Term>>();
  /** For each array constant, the name of its function. */
  private readonly functions = new Map<Term, string>();

  restorer(): Restorer {
    const { functions } = this;
    return (model) => {
      for (const [{ name, sort }, own] of functions) {
        const entries = (model.get(own)?.rows ?? []).map(({ args, value }) => [args[0], value] as const);
        setConstant(model, name, tableValue(entries, defaultValue(elementSortOf(sort))));
      }
    };
  }

  protected override finish(_term: Term, image: Term): Term {
    return image.op === READ ? this.read(image.args[0], image.args[1]) : image;
  }

  private read(root: Term, index: Term): Term {
    const { normal } = this;
    const known = this.reads.get(index) ?? new Map<Term, Term>();
    this.reads.set(index, known);
    const todo = [root];
    for (let array = todo.at(-1); array; array = todo.at(-1)) {
      if (--this.budget < 0) return normal.fresh(elementSortOf(root.sort));
      const { op, args } = array;
      const sources = op === WRITE ? [args[0]] : op === "ite" ? args.slice(1) : [];
      const missing = sources.find((source) => !known.has(source));
      if (missing) todo.push(missing);
      else {
        const [first, second] = sources.map((source) => known.get(source) as Term);
        if (op === WRITE) known.set(array, normal.ite(normal.equal(args[1], index), args[2], first));
        else if (op === "ite") known.set(array, normal.ite(args[0], first, second));
        else if (!known.has(array)) known.set(array, op === "const" ? args[0] : this.apply(array, index));
        todo.pop();
      }
    }
    return known.get(root) as Term;
  }

  private apply(array: Term, index: Term): Term {
    const { normal } = this;
    const name = this.functions.get(array) ?? normal.freshName();
    this.functions.set(array, name);
    return normal.table.apply(name, [index], elementSortOf(array.sort));
  }
}
