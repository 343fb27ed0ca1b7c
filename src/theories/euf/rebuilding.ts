import { type Atom, atomOf, type Literal } from "../../logic/clause.ts";
import type { Model } from "../../logic/model.ts";
import type { Problem } from "../../logic/problem.ts";
import type { TheorySolver } from "../theory.ts";

/** A solver that can say which atoms it was made for. */
export interface SubSolver extends TheorySolver {
  knows(atom: Atom): boolean;
}

/**
 * Lets a solver whose tables have a fixed size follow a growing problem: it is built anew, and told the stack
 * again. That costs about as much as the final check that brought the new atoms, and keeps growth out of the
 * inner loops. Literals that the solver does not know are on the stack too, as a later one may know them.
 */
export class Rebuilding<Solver extends SubSolver> implements TheorySolver {
  readonly stack: Literal[] = [];
  private solver: Solver;
  private atomCount: number;
  /** For each literal on the solver's own stack, its position on this one. */
  private readonly positions: number[] = [];
  /** The stack before this position has been told to the solver. */
  private told = 0;
  private isConsistent = true;
  /** The consequences given so far, and the size of the stack at the time. */
  private readonly given: Literal[] = [];
  private readonly givenAt: number[] = [];
  /** For the first of `given`, which came from an earlier solver. The present one might not find them. */
  private readonly explanations = new Map<Literal, Literal[]>();
  private explained = 0;

  /** @param build Called whenever the problem has grown. It gives the old solver back if that will still do. */
  constructor(
    protected readonly problem: Problem,
    private readonly build: (old?: Solver) => Solver,
  ) {
    this.atomCount = problem.atomCount;
    this.solver = build();
  }

  /** Up to date after any call but `backtrack`, `conflict` and `explain`. */
  get current(): Solver {
    return this.solver;
  }

  setTrue(literal: Literal): boolean {
    this.stack.push(literal);
    return this.catchUp();
  }

  checkPartial(): boolean {
    return this.catchUp() && (this.solver.checkPartial?.() ?? true);
  }

  backtrack(size: number): void {
    const { stack, positions, given, givenAt } = this;
    while (stack.length > size) stack.pop();
    while (givenAt.length > 0 && givenAt[givenAt.length - 1] > size) {
      givenAt.pop();
      const literal = given.pop() as Literal;
      if (given.length >= this.explained) continue;
      this.explained = given.length;
      this.explanations.delete(literal);
    }
    this.told = Math.min(this.told, size);
    const before = positions.length;
    while (positions.length > 0 && positions[positions.length - 1] >= size) positions.pop();
    if (positions.length === before) return;
    this.solver.backtrack(positions.length);
    this.isConsistent = true;
  }

  finalCheck(): boolean {
    return this.catchUp() && this.solver.finalCheck();
  }

  conflict(): Literal[] {
    return this.solver.conflict();
  }

  nextConsequence(): Literal {
    if (!this.catchUp()) return 0;
    let literal = this.solver.nextConsequence();
    while (this.explained > 0 && this.explanations.has(literal)) literal = this.solver.nextConsequence();
    if (literal === 0) return 0;
    this.given.push(literal);
    this.givenAt.push(this.stack.length);
    return literal;
  }

  explain(literal: Literal): Literal[] {
    return (this.explained > 0 && this.explanations.get(literal)?.slice()) || this.solver.explain(literal);
  }

  model(): Model {
    this.catchUp();
    return this.solver.model();
  }

  private catchUp(): boolean {
    if (this.atomCount !== this.problem.atomCount) this.rebuild();
    const { stack, solver } = this;
    for (; this.isConsistent && this.told < stack.length; this.told++) {
      if (!solver.knows(atomOf(stack[this.told]))) continue;
      this.positions.push(this.told);
      this.isConsistent = solver.setTrue(stack[this.told]);
    }
    return this.isConsistent;
  }

  private rebuild(): void {
    const { solver: old, given } = this;
    this.atomCount = this.problem.atomCount;
    this.solver = this.build(old);
    if (this.solver === old) return;
    for (const literal of given.slice(this.explained)) this.explanations.set(literal, old.explain(literal));
    this.explained = given.length;
    this.positions.length = 0;
    this.told = 0;
    this.isConsistent = true;
  }
}
