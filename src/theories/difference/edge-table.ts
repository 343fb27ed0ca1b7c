import { type Atom, atomOf, type Literal } from "../../logic/clause.ts";
import { AT_LEAST, AT_MOST, type DifferenceBound, isEquality } from "./bounds.ts";
import type { Edge } from "./edges.ts";

/** Numbers the edges. An atom's are consecutive, in the order of `boundsOf`. */
export class EdgeTable {
  readonly atoms: Atom[] = [];
  /** By edge. */
  readonly bounds: DifferenceBound[] = [];
  /** By edge: the literal that asserts it, or the disequality of which it is one case. */
  readonly literals: Literal[] = [];
  /** By atom. */
  readonly firstEdges: Edge[] = [];
  readonly isEquality: boolean[] = [];

  /** Precondition: atoms come in ascending order. */
  enter(atom: Atom, bounds: readonly DifferenceBound[]): void {
    while (this.firstEdges.length <= atom) {
      this.firstEdges.push(this.bounds.length);
      this.isEquality.push(isEquality(bounds));
    }
    this.atoms.push(atom);
    for (let place = 0; place < bounds.length; place++) {
      this.bounds.push(bounds[place]);
      this.literals.push(place === AT_MOST || place === AT_LEAST ? atom : -atom);
    }
  }

  literalsOf(edges: readonly Edge[]): Literal[] {
    return edges.map((edge) => this.literals[edge]);
  }

  atomOf(edge: Edge): Atom {
    return atomOf(this.literals[edge]);
  }
}
