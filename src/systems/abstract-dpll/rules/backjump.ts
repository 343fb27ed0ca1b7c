import {
  atomsOccur,
  type Condition,
  entailed,
  falseIn,
  nameOf,
  undefinedIn,
  withLiteralIn,
} from "../../../kernel/condition.ts";
import { fromClauses, proofFrom } from "../../../kernel/evidence.ts";
import type { Rule } from "../../../kernel/rule.ts";
import { moveTo, type State } from "../../../kernel/state.ts";
import type { Trail } from "../../../kernel/trail.ts";
import { type Clause, without } from "../../../logic/clause.ts";
import { type Phrase, say } from "../../../logic/phrase.ts";
import { count } from "../../../logic/print.ts";
import { pureLiteralsKept } from "./pure-kept.ts";

/** It does not learn: C′ ∨ l′ becomes the reason of l′ and stays outside N. */
export const backjump: Rule<"literal" | "clause" | "level"> = {
  transition: "M lᵈ M′ ‖ N ⟹ M l′ ‖ N",
  theoryName: "T-Backjump",
  fields: { literal: "of-clause", clause: "any", level: true, conflict: true },
  does: { undoes: "to-level", addsLiteral: "jump" },
  entailedBy: "clauses",
  conditions: (state, step) => {
    const { clause, literal, level, conflict } = step;
    const kept = state.trail.upToLevel(level);
    return [
      // Even where no conflict is needed, a step must not name one that is none.
      ...(conflict || state.calculus.backjumpWhen === "conflict" ? [inConflict(state, conflict)] : []),
      undoesDecision(state.trail, level),
      withLiteralIn(clause, literal, entailed("$N ⊨_T C′ ∨ l′$", fromClauses(state), step)),
      falseIn("$M ⊨ ¬C′$", kept, without(clause, literal)),
      undefinedIn("$l′$ is undefined in $M$", kept, literal),
      atomsOccur("its atom is in $N$ or $M lᵈ M′$", [literal], state.clauses, state.trail),
      ...pureLiteralsKept(kept, clause),
    ];
  },
  effect: (state, { clause, literal, level, evidence, rule }) =>
    moveTo(
      state,
      state.trail.upToLevel(level).push(literal, rule, proofFrom(evidence, clause, fromClauses(state))),
    ),
};

function inConflict({ trail, clauses }: State, conflict: Clause | undefined): Condition {
  const holds = conflict !== undefined && clauses.find(conflict) !== undefined && trail.falsifies(conflict);
  const detail = (): Phrase => {
    if (!conflict) return say`no clause is false`;
    return holds
      ? say`$C$ is ${nameOf(clauses, conflict)}`
      : say`${{ clause: conflict }} is not a false clause of $N$`;
  };
  return { schema: "$M lᵈ M′ ⊨ ¬C$ for some $C ∈ N$", holds, detail };
}

function undoesDecision(trail: Trail, level: number): Condition {
  const holds = Number.isInteger(level) && level >= 0 && level < trail.level;
  return {
    schema: "a decision $lᵈ$ is undone",
    holds,
    detail: () =>
      holds
        ? say`$lᵈ$ is ${{ literal: trail.decisionOf(level + 1).literal, decision: true }}, so $M$ ends at level ${level}`
        : say`the trail has ${count(trail.level, "decision")}, so a jump to level ${level} undoes none`,
  };
}
