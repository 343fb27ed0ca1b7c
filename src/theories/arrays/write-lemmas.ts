// Instances of the array axioms in batches. A failed model asks only for the instances on one path of writes, and the
// next model mostly fails one write further on. So an index that has mattered once is carried along all the writes
// that are connected with that path, as in the eager procedure of de Moura and Bjørner (2009).
import { growthOf } from "../../logic/growth.ts";
import type { Problem } from "../../logic/problem.ts";
import { subtermsOf, type Term } from "../../logic/term.ts";
import { instanceOf, type TermClause } from "../combination/axiom.ts";
import type { CandidateModel } from "../combination/candidate.ts";
import type { Node } from "../euf/term-graph.ts";
import { READ_OF_WRITE, READ_OVER_WRITE } from "./axioms.ts";
import { partsOf } from "./reads.ts";

/** One failed model brings at most this many instances beyond those that it asks for. */
const BATCH = 500;

export class WriteLemmas {
  private readonly writes: Term[];
  private waiting: TermClause[];
  /** By index: the writes that it has been carried over. */
  private readonly carried = new Map<Term, Set<Term>>();

  constructor(private readonly problem: Problem) {
    const hasWrites = problem.terms.some(isWrite);
    this.writes = hasWrites ? subtermsOf(problem.atoms.values()).filter(isWrite) : [];
    this.waiting = this.writes.map((write) =>
      instanceOf(growthOf(problem).table, READ_OF_WRITE, partsOf(write)),
    );
  }

  take(): TermClause[] | undefined {
    return this.waiting.length > 0 ? this.waiting.splice(0) : undefined;
  }

  follow({ classes, crossings }: CandidateModel): void {
    if (crossings.length === 0) return;
    const endsOf = (write: Term): Node[] => [classes.classOf(write), classes.classOf(write.args[0])];
    const writesAt = new Map<Node, Term[]>();
    for (const write of this.writes)
      for (const end of endsOf(write)) writesAt.get(end)?.push(write) ?? writesAt.set(end, [write]);
    const { table } = growthOf(this.problem);
    for (const { write: start, index } of crossings) {
      const done = this.carried.get(index) ?? new Set();
      this.carried.set(index, done);
      if (done.has(start)) continue;
      const reached = new Set([start]);
      for (const write of reached) {
        if (this.waiting.length >= BATCH) return;
        for (const end of endsOf(write)) for (const next of writesAt.get(end) ?? []) reached.add(next);
        if (done.size < done.add(write).size && write.args[1] !== index)
          this.waiting.push(instanceOf(table, READ_OVER_WRITE, { ...partsOf(write), j: index }));
      }
    }
  }
}

const isWrite = ({ op }: Term): boolean => op === "store";
