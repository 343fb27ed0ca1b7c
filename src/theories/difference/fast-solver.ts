import { type Atom, atomOf, type Clause, type Literal } from "../../logic/clause.ts";
import type { DifferenceAtoms } from "./atoms.ts";
import { ABOVE, AT_MOST, BELOW } from "./bounds.ts";
import { NOW } from "./graph.ts";
import { DifferenceSolver, FEW_NODES } from "./solver.ts";

/** For a search that wants only the verdict. It makes more of the potential, which is a model of the stack's edges. */
export class FastDifferenceSolver extends DifferenceSolver {
  /** By atom of the input. */
  private readonly wasSet: Uint8Array;

  constructor(
    atoms: DifferenceAtoms,
    readonly wantsOnlyOccurring: boolean,
  ) {
    super(atoms, true);
    this.wasSet = new Uint8Array(atoms.problem.atomCount + 1);
  }

  /**
   * The value that the potential gives an inequality cannot close a cycle. That makes up for the consequences that
   * are missed in a large graph. Once an atom has had a value, the saved phase does better.
   */
  suggestPhase(atom: Atom): Literal {
    const { firstEdges, literals, isEquality } = this.table;
    if (this.graph.edges.variables.length <= FEW_NODES || atom >= firstEdges.length) return 0;
    if (literals[firstEdges[atom]] !== atom || isEquality[atom] || this.wasSet[atom]) return 0;
    return this.graph.slackOf(firstEdges[atom] + AT_MOST) >= 0 ? atom : -atom;
  }

  override setTrue(literal: Literal): boolean {
    if (atomOf(literal) < this.wasSet.length) this.wasSet[atomOf(literal)] = 1;
    return super.setTrue(literal);
  }

  override splits(): Clause[] {
    this.separateSides();
    return super.splits();
  }

  /** Most disequalities fail by chance. Each in turn is given one of its cases, for as long as it takes to move the potential. */
  private separateSides(): void {
    const { graph } = this;
    const tried = new Set<Atom>();
    for (let before = -1; before < tried.size; ) {
      before = tried.size;
      for (const atom of this.disequalities) {
        if (!this.hasEqualSides(atom) || tried.has(atom)) continue;
        tried.add(atom);
        const first = this.table.firstEdges[atom];
        if (!graph.add(first + BELOW, NOW)) graph.add(first + ABOVE, NOW);
      }
    }
    graph.backtrack(NOW);
  }
}
