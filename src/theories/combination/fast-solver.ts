import type { Atom, Clause, Literal } from "../../logic/clause.ts";
import { growthOf } from "../../logic/growth.ts";
import type { Problem } from "../../logic/problem.ts";
import { subtermsOf, type Term } from "../../logic/term.ts";
import { READ_OF_WRITE } from "../arrays/axioms.ts";
import { equalityOf } from "../euf/dynamic-ackermann.ts";
import { FastEufSolver } from "../euf/fast-solver.ts";
import { partitionEagerly, partitionOf } from "./atom-partition.ts";
import { instanceOf } from "./axiom.ts";
import { EqualityPassing } from "./equality-passing.ts";
import { CombinedSolver } from "./solver.ts";

const isWrite = ({ op }: Term): boolean => op === "store";

/** The combination for a search that wants only the verdict. It does early what the final check would ask for one by one. */
export class FastCombinedSolver extends CombinedSolver {
  declare protected readonly closure: FastEufSolver;
  /** Those whose read-of-write, a unit clause, has yet to be stated. */
  private readonly writes: Term[];

  constructor(problem: Problem) {
    partitionEagerly(problem);
    const partition = partitionOf(problem);
    const atomsNow = () => partition.catchUp().closureAtoms;
    super(
      problem,
      new FastEufSolver(problem, atomsNow, (closure) => new EqualityPassing(closure, partition)),
    );
    this.writes = problem.terms.some(isWrite) ? subtermsOf(problem.atoms.values()).filter(isWrite) : [];
  }

  volunteer(): Clause[] | undefined {
    if (this.writes.length > 0) return this.writes.splice(0).map((write) => this.readOfWrite(write));
    const pairs = (this.closure.current.closure.observer as EqualityPassing).takePairs();
    if (!pairs) return this.closure.volunteer();
    for (const [a, b] of pairs) equalityOf(growthOf(this.problem), a, b);
    return [];
  }

  canStayUndefined(atom: Atom): boolean {
    return this.arithmetic.current.solver?.canStayUndefined?.(atom) ?? false;
  }

  suggestPhase(atom: Atom): Literal {
    const part = this.arithmetic.current;
    return (part.knows(atom) && part.solver?.suggestPhase?.(atom)) || 0;
  }

  private readOfWrite({ args: [a, i, v] }: Term): Clause {
    return this.clauseFor(instanceOf(growthOf(this.problem).table, READ_OF_WRITE, { a, i, v }));
  }
}
