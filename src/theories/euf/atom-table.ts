import type { Atom } from "../../logic/clause.ts";
import type { Term } from "../../logic/term.ts";
import type { EufAtoms } from "./atoms.ts";
import { PackedLists } from "./lists.ts";
import { FALSE, NONE, type TermGraph, TRUE } from "./term-graph.ts";

/** No atom has this number. It stands for true = false, which is false without being on the stack. */
export const TRUE_IS_FALSE = 0;

/** What each atom says about the nodes of the term graph. */
export class AtomTable {
  /** One more than the greatest atom that it has room for. */
  readonly size: number;
  /** By atom: the sides of an equality, or NONE. */
  readonly left: Int32Array;
  readonly right: Int32Array;
  /** By atom: the node that takes its truth value, or NONE for an equality that is not an argument. */
  readonly node: Int32Array;
  /**
   * By node: pairs of an atom and another node, where the atom is true just if the two nodes are equal.
   * A predicate p counts as p = true, so one kind of propagation serves both kinds of atom.
   */
  readonly equalities: PackedLists;

  constructor(
    atoms: EufAtoms,
    private readonly graph: TermGraph,
    room: number,
  ) {
    let greatest = 0;
    for (const atom of atoms.keys()) greatest = Math.max(greatest, atom);
    this.size = greatest + 1 + room;
    this.left = new Int32Array(this.size).fill(NONE);
    this.right = this.left.slice();
    this.node = this.left.slice();
    this.left[TRUE_IS_FALSE] = TRUE;
    this.right[TRUE_IS_FALSE] = FALSE;
    atoms.forEach((term, atom) => void this.read(atom, term));
    this.equalities = new PackedLists(graph.capacity, (append) => {
      for (const atom of atoms.keys()) this.list(atom, append);
    });
  }

  /** Precondition: there is room, and the graph has the atom's terms. */
  add(atom: Atom, term: Term): void {
    this.read(atom, term);
    this.list(atom, (node, item) => this.equalities.append(node, item));
  }

  private read(atom: Atom, term: Term): void {
    const { graph } = this;
    this.node[atom] = graph.nodeOf(term);
    if (term.op !== "=") return;
    this.left[atom] = graph.nodeOf(term.args[0]);
    this.right[atom] = graph.nodeOf(term.args[1]);
  }

  private list(atom: Atom, append: (node: number, item: number) => void): void {
    const { left, right, node } = this;
    if (node[atom] !== NONE) {
      append(node[atom], atom);
      append(node[atom], TRUE);
    }
    if (left[atom] === NONE) return;
    append(left[atom], atom);
    append(left[atom], right[atom]);
    append(right[atom], atom);
    append(right[atom], left[atom]);
  }
}
