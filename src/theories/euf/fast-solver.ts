import type { Atom, Clause, Literal } from "../../logic/clause.ts";
import type { Problem } from "../../logic/problem.ts";
import type { Term } from "../../logic/term.ts";
import { type EufAtoms, eufAtomsOf } from "./atoms.ts";
import type { CongruenceClosure, MergeObserver } from "./congruence.ts";
import { DynamicAckermann } from "./dynamic-ackermann.ts";
import { Rebuilding } from "./rebuilding.ts";
import { EufSolver } from "./solver.ts";

const LEAST_ROOM = 1000;

/** The atoms of a problem that gains only this solver's equalities. */
export function followingAtoms(problem: Problem): () => EufAtoms {
  const atoms = new Map(eufAtomsOf(problem));
  let atomsRead = problem.atomCount;
  return () => {
    while (atomsRead < problem.atomCount) atoms.set(++atomsRead, problem.atoms.get(atomsRead) as Term);
    return atoms;
  };
}

/** A congruence closure that takes new atoms in place, and volunteers the inferences that it uses most. */
export class FastEufSolver extends Rebuilding<EufSolver> {
  /**
   * @param atomsNow More may join them as the problem grows.
   * @param observerFor Called for each closure that is built.
   */
  constructor(
    problem: Problem,
    atomsNow: () => EufAtoms,
    observerFor?: (closure: CongruenceClosure) => MergeObserver,
  ) {
    let atomsRead = 0;
    super(problem, (old) => {
      const atoms = atomsNow();
      const news = new Map<Atom, Term>();
      for (let atom = atomsRead + 1; old && atom <= problem.atomCount; atom++)
        if (atoms.has(atom)) news.set(atom, atoms.get(atom) as Term);
      atomsRead = problem.atomCount;
      // The counts differ if an old atom has joined, which may be on the stack already.
      if (old && old.atomCount + news.size === atoms.size && old.extend(news)) return old;
      const solver = new EufSolver(atoms, LEAST_ROOM + problem.atomCount);
      solver.explainer.observer = new DynamicAckermann(solver.closure.graph);
      solver.closure.observer = observerFor?.(solver.closure);
      return solver;
    });
  }

  override conflict(): Literal[] {
    this.ackermann.noteExplanation();
    return super.conflict();
  }

  override explain(literal: Literal): Literal[] {
    this.ackermann.noteExplanation();
    return super.explain(literal);
  }

  volunteer(): Clause[] | undefined {
    const { ackermann } = this;
    return ackermann.isDue ? ackermann.takeLemmas(this.problem) : undefined;
  }

  private get ackermann(): DynamicAckermann {
    return this.current.explainer.observer as DynamicAckermann;
  }
}
