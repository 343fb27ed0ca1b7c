import { subtermsOf, type Term } from "../../logic/term.ts";
import type { TermRef } from "./certificate.ts";
import { PackedLists } from "./lists.ts";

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
  /** How many nodes it has room for. */
  readonly capacity: number;
  /** By node. The truth values have no entry, as the problem need not mention them. */
  readonly terms: (Term | undefined)[] = [undefined, undefined];
  /** By node: a number for its function symbol, if it has arguments. */
  readonly symbol: Int32Array;
  readonly args: PackedLists;
  /** By node: the applications that have it as an argument. */
  readonly uses: PackedLists;
  private readonly nodeById = new Map<number, Node>();
  private readonly symbols = new Map<string, number>();

  /** @param room For this many nodes to be added later. */
  constructor(atoms: Iterable<Term>, room = 0) {
    const applications: { node: Node; term: Term; args: Node[] }[] = [];
    for (const term of subtermsOf(rootsOf(atoms))) {
      const node = this.number(term);
      if (isApplication(term))
        applications.push({ node, term, args: term.args.map((arg) => this.nodeOf(arg)) });
    }
    this.capacity = this.size + room;

    this.symbol = new Int32Array(this.capacity);
    for (const { node, term } of applications) this.symbol[node] = this.symbolOf(term);
    this.args = new PackedLists(this.capacity, (append) => {
      for (const { node, args } of applications) for (const arg of args) append(node, arg);
    });
    this.uses = new PackedLists(this.capacity, (append) => {
      for (const { node, args } of applications) for (const arg of args) append(arg, node);
    });
  }

  get size(): number {
    return this.terms.length;
  }

  /** The terms that these atoms would add, arguments first. */
  missingFor(atoms: Iterable<Term>): Term[] {
    const missing = new Set(rootsOf(atoms).filter((term) => this.nodeOf(term) === NONE));
    for (const term of missing) for (const arg of term.args) if (this.nodeOf(arg) === NONE) missing.add(arg);
    return [...missing].sort((a, b) => a.id - b.id);
  }

  /** Precondition: there is room, and the arguments are nodes. */
  add(term: Term): void {
    const node = this.number(term);
    if (!isApplication(term)) return;
    this.symbol[node] = this.symbolOf(term);
    for (const arg of term.args) {
      this.args.append(node, this.nodeOf(arg));
      this.uses.append(this.nodeOf(arg), node);
    }
  }

  /** NONE for a term that is not in the graph. */
  nodeOf(term: Term): Node {
    return this.nodeById.get(term.id) ?? NONE;
  }

  refOf(node: Node): TermRef {
    return this.terms[node]?.id ?? node === TRUE;
  }

  argsOf(node: Node): Node[] {
    const { start, end, items } = this.args;
    const args: Node[] = [];
    for (let i = start[node]; i < end[node]; i++) args.push(items[i]);
    return args;
  }

  private number(term: Term): Node {
    const node = term.op === "true" ? TRUE : term.op === "false" ? FALSE : this.terms.push(term) - 1;
    this.nodeById.set(term.id, node);
    return node;
  }

  private symbolOf({ op, name, args, sort }: Term): number {
    const key = `${op} ${args.length} ${sort.length} ${sort}${name}`;
    if (!this.symbols.has(key)) this.symbols.set(key, this.symbols.size);
    return this.symbols.get(key) as number;
  }
}

const isApplication = ({ op, args }: Term): boolean => op !== "=" && args.length > 0;

function rootsOf(atoms: Iterable<Term>): Term[] {
  const roots: Term[] = [];
  for (const atom of atoms) {
    if (atom.op === "=") roots.push(atom.args[0], atom.args[1]);
    else roots.push(atom);
  }
  return roots;
}
