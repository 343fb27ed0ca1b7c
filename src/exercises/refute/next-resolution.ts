import type { State } from "../../kernel/state.ts";
import type { Evidence, StepWith } from "../../kernel/step.ts";
import { type Clause, isSubset } from "../../logic/clause.ts";
import { clashes, resolvent } from "../../systems/resolution/rules/resolvent.ts";

export type ResolutionStep = StepWith<"literal" | "premises" | "clause">;

/** The clauses that no other subsumes. */
export function strongest({ clauses }: State): Clause[] {
  const kept: Clause[] = [];
  for (const { clause } of clauses.members().toSorted((a, b) => a.clause.length - b.clause.length))
    if (!kept.some((other) => isSubset(other, clause))) kept.push(clause);
  return kept;
}

/** The first step of a refutation whose resolvent is new. Precondition: its premises are the state's clauses. */
export function firstNewStep({ clauses }: State, refutation: Evidence): ResolutionStep | undefined {
  const results: Clause[] = [];
  for (const chain of refutation) {
    const [start, ...others] = chain.map((premise) =>
      typeof premise === "object" && "chain" in premise
        ? results[premise.chain]
        : (premise as { clause: Clause }).clause,
    );
    let current = start;
    for (const other of others) {
      const [literal] = clashes(current, other);
      if (!literal) continue;
      const clause = resolvent(current, other, literal);
      if (!clauses.find(clause)) return { rule: "Resolve", literal, premises: [current, other], clause };
      current = clause;
    }
    results.push(current);
  }
  return undefined;
}
