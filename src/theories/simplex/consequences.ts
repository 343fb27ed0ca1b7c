import { type Atom, atomOf, type Literal } from "../../logic/clause.ts";
import type { Variable } from "./sum.ts";
import type { Meaning } from "./variables.ts";

interface Consequence {
  readonly literal: Literal;
  readonly because: readonly Literal[];
}

/** The stack of literals, and what has been found to follow from it. An atom that is in neither is open. */
export class ImpliedBounds {
  readonly stack: Literal[] = [];
  /** By variable: how many of its atoms are open. */
  private readonly openCounts: number[] = [];
  /** By atom, as are the next two. */
  private readonly variables: (Variable | undefined)[] = [];
  /** The size of the stack once the atom was on it, or 0. */
  private readonly depths: number[] = [];
  private readonly found: (Consequence | undefined)[] = [];
  /** By depth: the atoms whose newest cause lies there. */
  private readonly resting: Atom[][] = [[]];
  private queue: Consequence[] = [];
  private given = 0;

  addAtom({ atom, ifTrue }: Meaning): void {
    while (this.depths.length <= atom) {
      this.depths.push(0);
      this.found.push(undefined);
      this.variables.push(undefined);
    }
    const variable = ifTrue.at(0)?.variable;
    while (this.openCounts.length <= (variable ?? -1)) this.openCounts.push(0);
    this.variables[atom] = variable;
    this.countIfOpen(atom, 1);
  }

  isOpen(atom: Atom): boolean {
    return this.depths[atom] === 0 && this.found[atom] === undefined;
  }

  hasOpenAtom(variable: Variable): boolean {
    return variable < this.openCounts.length && this.openCounts[variable] > 0;
  }

  isOnStack(literal: Literal): boolean {
    const depth = this.depths[atomOf(literal)];
    return depth > 0 && this.stack[depth - 1] === literal;
  }

  push(literal: Literal): void {
    this.countIfOpen(atomOf(literal), -1);
    this.depths[atomOf(literal)] = this.stack.push(literal);
    if (this.resting.length === this.stack.length) this.resting.push([]);
  }

  /** Precondition: the literal's atom is open. */
  imply(literal: Literal, because: readonly Literal[]): void {
    let depth = 0;
    for (const cause of because) depth = Math.max(depth, this.depths[atomOf(cause)]);
    const consequence = { literal, because };
    this.countIfOpen(atomOf(literal), -1);
    this.found[atomOf(literal)] = consequence;
    this.resting[depth].push(atomOf(literal));
    this.queue.push(consequence);
  }

  next(): Literal {
    while (this.given < this.queue.length) {
      const { literal } = this.queue[this.given++];
      if (this.depths[atomOf(literal)] === 0) return literal;
    }
    return 0;
  }

  explain(literal: Literal): Literal[] {
    return [...(this.found[atomOf(literal)] as Consequence).because];
  }

  shrinkTo(size: number): void {
    for (let depth = this.stack.length; depth > size; depth--) {
      const atoms = this.resting[depth];
      for (let atom = atoms.pop(); atom !== undefined; atom = atoms.pop()) {
        this.found[atom] = undefined;
        this.countIfOpen(atom, 1);
      }
      const atom = atomOf(this.stack.pop() as Literal);
      this.depths[atom] = 0;
      this.countIfOpen(atom, 1);
    }
    this.queue = this.queue.slice(this.given).filter((each) => this.found[atomOf(each.literal)] === each);
    this.given = 0;
  }

  private countIfOpen(atom: Atom, change: number): void {
    const variable = this.variables[atom];
    if (variable !== undefined && this.isOpen(atom)) this.openCounts[variable] += change;
  }
}
