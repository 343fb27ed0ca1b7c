import type { Atom } from "../../logic/clause.ts";
import type { Problem } from "../../logic/problem.ts";
import { isConstant, type Sort, type Term } from "../../logic/term.ts";
import { boundsOf, type DifferenceBound } from "./bounds.ts";

/** The difference constraints among a problem's atoms. It follows the problem as that grows. */
export class DifferenceAtoms {
  /** Whether some atom is neither propositional nor a difference constraint over constants of one sort. */
  hasForeign = false;
  private readonly atoms: Atom[] = [];
  private readonly bounds = new Map<Atom, readonly DifferenceBound[]>();
  private sort: Sort | undefined;
  private atomsRead = 0;

  constructor(readonly problem: Problem) {
    // One foreign atom settles that the problem is not difference logic.
    while (this.atomsRead < problem.atomCount && !this.hasForeign) this.readNext();
  }

  get all(): readonly Atom[] {
    this.catchUp();
    return this.atoms;
  }

  boundsOf(atom: Atom): readonly DifferenceBound[] | undefined {
    this.catchUp();
    return this.bounds.get(atom);
  }

  private catchUp(): void {
    while (this.atomsRead < this.problem.atomCount) this.readNext();
  }

  private readNext(): void {
    const term = this.problem.atoms.get(++this.atomsRead);
    if (term && !isConstant(term)) this.read(this.atomsRead, term);
  }

  private read(atom: Atom, term: Term): void {
    const bounds = boundsOf(term);
    const variables = [bounds?.[0].minuend, bounds?.[0].subtrahend].filter((each) => each !== undefined);
    this.sort ??= variables[0]?.sort;
    if (bounds && variables.every((variable) => isConstant(variable) && variable.sort === this.sort)) {
      this.atoms.push(atom);
      this.bounds.set(atom, bounds);
    } else this.hasForeign = true;
  }
}
