import type { EufAtoms } from "./atoms.ts";
import { type PackedLists, packLists } from "./lists.ts";
import { FALSE, NONE, type TermGraph, TRUE } from "./term-graph.ts";

/** No atom has this number. It stands for true = false, which is false without being on the stack. */
export const TRUE_IS_FALSE = 0;

/** What each atom says about the nodes of the term graph. */
export class AtomTable {
  /** One more than the greatest atom. */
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

  constructor(atoms: EufAtoms, graph: TermGraph) {
    this.size = 1;
    for (const atom of atoms.keys()) this.size = Math.max(this.size, atom + 1);
    this.left = new Int32Array(this.size).fill(NONE);
    this.right = this.left.slice();
    this.node = this.left.slice();

    const { left, right, node } = this;
    left[TRUE_IS_FALSE] = TRUE;
    right[TRUE_IS_FALSE] = FALSE;
    for (const [atom, term] of atoms) {
      node[atom] = graph.nodeOf(term);
      if (term.op !== "=") continue;
      left[atom] = graph.nodeOf(term.args[0]);
      right[atom] = graph.nodeOf(term.args[1]);
    }

    this.equalities = packLists(graph.size, (append) => {
      const list = (atom: number, side: number, otherSide: number): void => {
        append(side, atom);
        append(side, otherSide);
      };
      for (const atom of atoms.keys()) {
        if (node[atom] !== NONE) list(atom, node[atom], TRUE);
        if (left[atom] === NONE) continue;
        list(atom, left[atom], right[atom]);
        list(atom, right[atom], left[atom]);
      }
    });
  }
}
