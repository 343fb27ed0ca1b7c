import { subtermsOf, type Term } from "../../logic/term.ts";
import type { TermRef } from "./certificate.ts";
import { type PackedLists, packLists } from "./lists.ts";

/** A term's index in a term graph. */
export type Node = number;

export const TRUE: Node = 0;
export const FALSE: Node = 1;

/** No node, no entry. */
export const NONE = -1;

/**
 * The terms that congruence closure works on: the two truth values, the predicate atoms, and everything
 * below an atom. An equality is a node only where it is an argument, and then counts as a Bool constant.
 * Any other operator is just a function symbol, and a number is a constant.
 */
export class TermGraph {
  readonly size: number;
  /** By node. The truth values have no entry, as the problem need not mention them. */
  readonly terms: (Term | undefined)[] = [undefined, undefined];
  /** By node: a number for its function symbol, if it has arguments. */
  readonly symbol: Int32Array;
  readonly args: PackedLists;
  /** By node: the applications that have it as an argument. */
  readonly uses: PackedLists;
  private readonly nodeById = new Map<number, Node>();

  constructor(atoms: Iterable<Term>) {
    const roots: Term[] = [];
    for (const atom of atoms) {
      if (atom.op === "=") roots.push(atom.args[0], atom.args[1]);
      else roots.push(atom);
    }

    const applications: { node: Node; term: Term; args: Node[] }[] = [];
    for (const term of subtermsOf(roots)) {
      const node = term.op === "true" ? TRUE : term.op === "false" ? FALSE : this.terms.push(term) - 1;
      this.nodeById.set(term.id, node);
      if (term.op !== "=" && term.args.length > 0) {
        applications.push({ node, term, args: term.args.map((arg) => this.nodeOf(arg)) });
      }
    }
    this.size = this.terms.length;

    this.symbol = new Int32Array(this.size);
    const symbols = new Map<string, number>();
    for (const { node, term } of applications) {
      const key = JSON.stringify([term.op, term.name, term.args.length, term.sort]);
      this.symbol[node] = symbols.get(key) ?? symbols.size;
      symbols.set(key, this.symbol[node]);
    }
    this.args = packLists(this.size, (append) => {
      for (const { node, args } of applications) for (const arg of args) append(node, arg);
    });
    this.uses = packLists(this.size, (append) => {
      for (const { node, args } of applications) for (const arg of args) append(arg, node);
    });
  }

  /** NONE for a term that is not in the graph. */
  nodeOf(term: Term): Node {
    return this.nodeById.get(term.id) ?? NONE;
  }

  refOf(node: Node): TermRef {
    return this.terms[node]?.id ?? node === TRUE;
  }

  argsOf(node: Node): Node[] {
    const { start, items } = this.args;
    const args: Node[] = [];
    for (let i = start[node]; i < start[node + 1]; i++) args.push(items[i]);
    return args;
  }
}
