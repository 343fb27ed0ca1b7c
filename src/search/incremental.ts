import { atomOf, type Literal } from "../logic/clause.ts";
import { propositionalProblem } from "../logic/problem.ts";
import { PERMANENT } from "./engine/clause-store.ts";
import { type Code, codeOf } from "./engine/code.ts";
import { Engine, type Verdict } from "./engine/engine.ts";
import type { Statistics } from "./engine/statistics.ts";
import { TUNED_SETTINGS } from "./settings.ts";
import { Simplifier } from "./simplify/simplifier.ts";
import { startOf } from "./snapshot.ts";
import { stopIfAsked } from "./stop.ts";
import { STRATEGIES } from "./strategies.ts";

/** The engine for propositional clauses that come a few at a time. It keeps what it has learned, and checks no model. */
export class IncrementalSolver {
  readonly statistics: Statistics;
  private readonly engine = new Engine({
    problem: propositionalProblem([], 0),
    theory: undefined,
    strategy: STRATEGIES.cdcl,
    settings: TUNED_SETTINGS,
    from: startOf([], "learning"),
  });
  private simplifier: Simplifier | undefined;
  /** Clauses have been added since the last search. */
  private hasGrown = false;
  /** By code, after `sat` if atoms may have been eliminated. */
  private extended: Uint8Array | undefined;

  /** With `mayEliminate`, all clauses must come before the first search, and there are no assumptions. */
  constructor(private readonly mayEliminate: boolean) {
    this.statistics = this.engine.statistics;
  }

  /** The literals are copied, and may repeat. */
  add(literals: readonly Literal[]): void {
    if (this.simplifier) throw new Error("a clause came after atoms may have been eliminated");
    const { space } = this.engine;
    const codes = this.codesOf(literals);
    space.addClause(codes, PERMANENT);
    for (let i = 0; i < codes.length; i++) space.decider.reconsider(codes[i] >> 1);
    this.hasGrown = true;
  }

  /** `unsat` holds under the assumptions. Undefined after about this many more conflicts; another call goes on. */
  solve(maxConflicts = Number.POSITIVE_INFINITY, assumptions: readonly Literal[] = []): Verdict | undefined {
    const { engine, statistics } = this;
    if (this.mayEliminate) {
      if (assumptions.length > 0) throw new Error("an assumption's atom may have been eliminated");
      this.simplifier ??= engine.simplifyWith((search) => new Simplifier(search));
    }
    engine.assume(this.codesOf(assumptions), this.hasGrown);
    this.hasGrown = false;
    const limit = statistics.conflicts + maxConflicts;
    while (!engine.run(64) && statistics.conflicts < limit) stopIfAsked();
    if (engine.verdict === "sat" && this.simplifier) {
      this.extended = new Uint8Array(engine.space.assignment.values.length);
      for (const literal of this.simplifier.extend(engine.space.assignment.literals()))
        this.extended[codeOf(literal)] = 1;
    }
    return engine.verdict;
  }

  /** After `sat`. An atom that is in no clause is false. */
  isTrue(literal: Literal): boolean {
    const values = this.extended ?? this.engine.space.assignment.values;
    return (values[codeOf(atomOf(literal))] === 1) === literal > 0;
  }

  private codesOf(literals: readonly Literal[]): Code[] {
    const codes: Code[] = [];
    for (let i = 0; i < literals.length; i++) {
      const code = codeOf(literals[i]);
      this.engine.makeRoomFor(code >> 1);
      if (!codes.includes(code)) codes.push(code);
    }
    return codes;
  }
}
