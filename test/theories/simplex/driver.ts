import assert from "node:assert/strict";
import { atomOf, type Clause, type Literal, negateAll } from "../../../src/logic/clause.ts";
import { evaluate } from "../../../src/logic/model.ts";
import type { Problem } from "../../../src/logic/problem.ts";
import { INT } from "../../../src/logic/term.ts";
import { arithmeticTheory } from "../../../src/theories/simplex/arithmetic.ts";

/** Drives a solver as the engine would, and holds it to its contract at every call. */
export class Driver {
  readonly theory;
  readonly solver;
  readonly stack: Literal[] = [];
  readonly lemmas: { clause: Clause; certificate: unknown }[] = [];
  readonly splits: Clause[] = [];
  /** Consequences whose causes are still on the stack. */
  private given = new Map<Literal, Literal[]>();

  /** By consequence: the size of the stack when it was given. */
  private readonly depths = new Map<Literal, number>();

  constructor(
    readonly problem: Problem,
    private readonly isFast = false,
  ) {
    this.theory = arithmeticTheory(problem);
    this.solver = isFast ? this.theory.createFastSolver() : this.theory.createSolver();
  }

  has(literal: Literal) {
    return this.stack.includes(literal) || this.stack.includes(-literal);
  }

  push(literal: Literal, checks = true) {
    this.stack.push(literal);
    if (!this.solver.setTrue(literal) || (checks && !this.solver.checkPartial())) return this.noteConflict();
    if (checks) this.drain();
    return true;
  }

  backtrack(size: number) {
    this.solver.backtrack(size);
    this.stack.length = size;
    this.given = new Map([...this.given].filter(([, causes]) => this.holds(causes)));
    // As the engine does, the fast solver forgets a consequence with the stack on which it was found.
    if (this.isFast) for (const [literal, depth] of this.depths) if (depth > size) this.given.delete(literal);
    for (const [literal, causes] of this.given) assert.deepEqual(this.solver.explain(literal), causes);
  }

  drain() {
    const found: Literal[] = [];
    for (
      let literal = this.solver.nextConsequence();
      literal !== 0;
      literal = this.solver.nextConsequence()
    ) {
      const causes = this.solver.explain(literal);
      assert(!this.has(literal) && !this.given.has(literal) && this.holds(causes));
      this.given.set(literal, causes);
      this.depths.set(literal, this.stack.length);
      this.certify([...negateAll(causes), literal]);
      found.push(literal);
    }
    return found;
  }

  /** Whether the stack has a model, by trying the cases of each split. The stack stays as it is. */
  decide(): boolean {
    if (!this.solver.finalCheck()) return this.noteConflict();
    const splits = this.solver.splits();
    if (splits.length === 0) {
      const values = evaluate(this.problem.terms, this.solver.model());
      for (const { id, sort } of this.problem.terms) assert(sort !== INT || !`${values[id]}`.includes("/"));
      for (const literal of this.stack)
        assert.equal(values[this.problem.atoms.get(atomOf(literal)).id], literal > 0);
      return true;
    }
    for (const split of splits) {
      assert(!split.some((literal) => this.stack.includes(literal)));
      assert(split.some((literal) => !this.has(literal)));
      assert(split.every((literal) => this.theory.atoms.includes(atomOf(literal))));
      assert(this.theory.explainSplit(split).length > 0);
      this.certify(split);
      assert(this.splits.push(split) < 300, "the splits do not end");
    }
    const size = this.stack.length;
    return splits[0]
      .filter((literal) => !this.has(literal))
      .some((literal) => {
        const hasModel = this.push(literal) && this.decide();
        this.backtrack(size);
        return hasModel;
      });
  }

  decideAll(literals: readonly Literal[] = this.problem.clauses.flat()) {
    return literals.every((literal) => this.push(literal)) && this.decide();
  }

  private holds(literals: readonly Literal[]) {
    return literals.every((literal) => this.stack.includes(literal));
  }

  private noteConflict() {
    const conflict = this.solver.conflict();
    assert(this.holds(conflict));
    this.certify(negateAll(conflict));
    return false;
  }

  private certify(clause: Clause) {
    assert.equal(new Set(clause).size, clause.length);
    const certificate = JSON.parse(JSON.stringify(this.theory.certify([...clause].reverse()) ?? null));
    assert(this.theory.check(clause, certificate), `no certificate for ${clause}`);
    this.lemmas.push({ clause, certificate });
  }
}
