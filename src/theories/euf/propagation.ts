import type { Atom } from "../../logic/clause.ts";
import { type AtomTable, TRUE_IS_FALSE } from "./atom-table.ts";
import { type ImpliedEqualities, SEPARATES } from "./consequences.ts";
import type { Disequalities } from "./disequalities.ts";
import { FALSE, NONE, type Node, TRUE } from "./term-graph.ts";
import type { UnionFind } from "./union-find.ts";

/**
 * A new disequality is not searched for consequences if both its classes weigh more than this.
 * Without a bound, n distinct constants would cost n³.
 */
const MAX_SEARCH_WEIGHT = 1024;

/**
 * Theory propagation: an equality is true once its sides are in one class, and false once their classes
 * must stay apart. The same pass over a class's equalities keeps the disequalities up to date.
 */
export class EqualityPropagation {
  constructor(
    private readonly atoms: AtomTable,
    private readonly classes: UnionFind,
    private readonly disequalities: Disequalities,
    private readonly consequences: ImpliedEqualities,
  ) {
    disequalities.separate(TRUE, FALSE, TRUE_IS_FALSE);
    // Some atoms, such as a = a, follow from nothing.
    for (let node = 0; node < classes.root.length; node++) this.visitEqualities(node);
  }

  /** After a merge that broke no disequality. Only an equality with a side that moved can have changed. */
  afterMerge(absorbed: Node): void {
    const { root, next } = this.classes;
    for (let member = root[absorbed]; member !== absorbed; ) {
      member = next[member];
      this.visitEqualities(member);
    }
  }

  /** Keeps apart the two classes that hold the sides of a false equality. */
  separate(witness: Atom): void {
    const { classes, disequalities } = this;
    const a = classes.root[this.atoms.left[witness]];
    const b = classes.root[this.atoms.right[witness]];
    if (disequalities.between(a, b) !== NONE) return;
    disequalities.separate(a, b, witness);
    this.consequences.status[witness] |= SEPARATES;
    if (classes.isLighter(a, b)) this.refuteEqualities(a, b, witness);
    else this.refuteEqualities(b, a, witness);
  }

  /** For an open atom that is true just if these two nodes are equal. */
  review(atom: Atom, node: Node, other: Node): void {
    const { root } = this.classes;
    if (root[node] === root[other]) this.consequences.imply(atom, node, other, NONE);
    else {
      const witness = this.disequalities.between(root[node], root[other]);
      if (witness !== NONE) this.refute(atom, node, other, witness);
    }
  }

  private visitEqualities(node: Node): void {
    const { start, end: ends, items } = this.atoms.equalities;
    const { status } = this.consequences;
    for (let i = start[node], end = ends[node]; i < end; i += 2) {
      const atom = items[i];
      if (status[atom] === 0) this.review(atom, node, items[i + 1]);
      else if (status[atom] & SEPARATES) this.separate(atom);
    }
  }

  /** Implies the negation of every open equality between two classes. */
  private refuteEqualities(lighter: Node, heavier: Node, witness: Atom): void {
    const { start, end: ends, items } = this.atoms.equalities;
    const { root, next, weight } = this.classes;
    const { status } = this.consequences;
    if (weight[lighter] > MAX_SEARCH_WEIGHT) return;
    let member = lighter;
    do {
      for (let i = start[member], end = ends[member]; i < end; i += 2) {
        const other = items[i + 1];
        if (root[other] === heavier && status[items[i]] === 0) this.refute(items[i], member, other, witness);
      }
      member = next[member];
    } while (member !== lighter);
  }

  private refute(atom: Atom, a: Node, b: Node, witness: Atom): void {
    const { root } = this.classes;
    if (root[a] === root[this.atoms.left[witness]]) this.consequences.imply(-atom, a, b, witness);
    else this.consequences.imply(-atom, b, a, witness);
  }
}
