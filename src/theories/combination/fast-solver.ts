import type { Atom, Clause, Literal } from "../../logic/clause.ts";
import { growthOf } from "../../logic/growth.ts";
import type { Problem } from "../../logic/problem.ts";
import { WriteLemmas } from "../arrays/write-lemmas.ts";
import { equalityOf } from "../euf/dynamic-ackermann.ts";
import { FastEufSolver } from "../euf/fast-solver.ts";
import { partitionEagerly, partitionOf } from "./atom-partition.ts";
import { EqualityPassing } from "./equality-passing.ts";
import { CombinedSolver } from "./solver.ts";

/** The combination for a search that wants only the verdict. It does early what the final check would ask for one by one. */
export class FastCombinedSolver extends CombinedSolver {
  declare protected readonly closure: FastEufSolver;
  private readonly writes: WriteLemmas;

  constructor(problem: Problem) {
    partitionEagerly(problem);
    const partition = partitionOf(problem);
    const atomsNow = () => partition.catchUp().closureAtoms;
    super(
      problem,
      new FastEufSolver(problem, atomsNow, (closure) => new EqualityPassing(closure, partition)),
    );
    this.writes = new WriteLemmas(problem);
  }

  volunteer(): Clause[] | undefined {
    const instances = this.writes.take();
    if (instances) return instances.map((lemma) => this.clauseFor(lemma));
    const pairs = (this.closure.current.closure.observer as EqualityPassing).takePairs();
    if (!pairs) return this.closure.volunteer();
    for (const [a, b] of pairs) equalityOf(growthOf(this.problem), a, b);
    return [];
  }

  override splits(): Clause[] {
    const splits = super.splits();
    this.writes.follow(this.attempted().candidate);
    return splits;
  }

  canStayUndefined(atom: Atom): boolean {
    return this.arithmetic.current.solver?.canStayUndefined?.(atom) ?? false;
  }

  suggestPhase(atom: Atom): Literal {
    const part = this.arithmetic.current;
    return (part.knows(atom) && part.solver?.suggestPhase?.(atom)) || 0;
  }
}
