import { atomOf, type Literal } from "../../logic/clause.ts";
import { BOOL, type Term } from "../../logic/term.ts";
import type { CongruenceClosure } from "../euf/congruence.ts";
import { NONE, type Node, TRUE } from "../euf/term-graph.ts";
import type { AtomPartition } from "./atom-partition.ts";

/** The congruence classes of the terms that a stack of literals speaks of. Other terms do not matter to it. */
export class CongruenceClasses {
  /** Arguments first. Numbers that concern arithmetic alone are left out. */
  readonly terms: Term[] = [];
  /** The false equalities that arithmetic does not see to. */
  readonly disequalities: Term[] = [];
  /** By atom: 1 if true, −1 if false. */
  private readonly signs: Int8Array;

  constructor(
    readonly partition: AtomPartition,
    private readonly closure: CongruenceClosure,
    stack: readonly Literal[],
  ) {
    const { problem, closureAtoms, comparisons } = partition;
    this.signs = new Int8Array(problem.atomCount + 1);
    const isMentioned = new Uint8Array(problem.terms.length);
    for (const literal of stack) {
      this.signs[atomOf(literal)] = Math.sign(literal);
      const atom = closureAtoms.get(atomOf(literal));
      if (!atom) continue;
      isMentioned[atom.id] = 1;
      if (literal < 0 && atom.op === "=" && !comparisons.has(-literal)) this.disequalities.push(atom);
    }
    for (let id = isMentioned.length - 1; id >= 0; id--) {
      if (!isMentioned[id]) continue;
      const term = problem.terms[id];
      for (const arg of term.args) isMentioned[arg.id] = 1;
      const isArithmeticAlone =
        term.sort !== BOOL && partition.isArithmetic(term) && !partition.isSharedNumber(term);
      if (!isArithmeticAlone && this.nodeOf(term) !== NONE) this.terms.push(term);
    }
    this.terms.reverse();
  }

  nodeOf(term: Term): Node {
    return this.closure.graph.nodeOf(term);
  }

  classOf(term: Term): Node {
    return this.closure.classes.root[this.nodeOf(term)];
  }

  isTrue(term: Term): boolean {
    return this.classOf(term) === TRUE;
  }

  /** Of an atom or its `not`, on the stack: 1 if true, −1 if false, or else 0. */
  signOf(term: Term): number {
    if (term.op === "not") return -this.signOf(term.args[0]);
    return this.signs[this.partition.atomsFor(term).at(-1) ?? 0];
  }
}
