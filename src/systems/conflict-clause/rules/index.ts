import { noDecisionIn } from "../../../kernel/condition.ts";
import type { Rule } from "../../../kernel/rule.ts";
import { type Calculus, moveTo } from "../../../kernel/state.ts";
import { RULES as DPLL } from "../../abstract-dpll/rules/index.ts";
import { type ConflictClause, type ConflictOrNo, proofOfConflict } from "../state.ts";
import { backjump } from "./backjump.ts";
import { noConflict, someConflict } from "./conditions.ts";
import { conflict, theoryConflict } from "./conflict.ts";
import { explain, theoryExplain } from "./explain.ts";
import { learn } from "./learn.ts";

type ConflictRule = Rule<never, ConflictOrNo>;

/** A rule of Abstract DPLL, which leaves C as it is. Its own clause is called D here, as C is taken. */
function borrowed(
  rule: Rule,
  transition: string,
  needsNoConflict: (calculus: Calculus) => boolean,
): ConflictRule {
  return {
    ...(rule as ConflictRule),
    transition,
    conditions: (state, step) => [
      ...(needsNoConflict(state.calculus) ? [noConflict(state)] : []),
      ...rule.conditions(state, step).map((it) => ({ ...it, schema: it.schema.replaceAll("C", "D") })),
    ],
  };
}

const byVariant = ({ propagateWhen }: Calculus): boolean => propagateWhen === "no-conflict";

const EXTENDS = "⟨M, N, C⟩ ⟹ ⟨M l, N, C⟩";

const fail: ConflictRule = {
  transition: "⟨M, N, C⟩ ⟹ fail",
  fields: {},
  does: { fails: true },
  conditions: (state) => [someConflict(state), noDecisionIn("no decision in $M$", state.trail)],
  effect: (state) => {
    const own = state.own as ConflictClause;
    // The refutation goes on from C, so it holds the resolutions that were steps.
    const failedOn = state.clauses.find(own.clause) ?? {
      id: 0,
      clause: own.clause,
      learned: true,
      proof: proofOfConflict(state, own),
    };
    return { ...state, failedOn };
  },
};

const restart: ConflictRule = {
  transition: "⟨M, N, C⟩ ⟹ ⟨M[0], N, no⟩",
  fields: {},
  does: { undoes: "all" },
  conditions: () => [],
  effect: (state) => ({ ...moveTo(state, state.trail.upToLevel(0)), own: undefined }),
};

export const RULES = {
  UnitPropagate: borrowed(DPLL.UnitPropagate, EXTENDS, byVariant),
  PureLiteral: borrowed(DPLL.PureLiteral, EXTENDS, () => false),
  Decide: borrowed(DPLL.Decide, "⟨M, N, C⟩ ⟹ ⟨M lᵈ, N, C⟩", byVariant),
  TheoryPropagate: borrowed(DPLL.TheoryPropagate, EXTENDS, byVariant),
  Conflict: conflict,
  TheoryConflict: theoryConflict,
  Explain: explain,
  TheoryExplain: theoryExplain,
  Backjump: backjump,
  Fail: fail,
  Learn: learn,
  Forget: { ...borrowed(DPLL.Forget, "⟨M, N ∪ {D}, no⟩ ⟹ ⟨M, N, no⟩", () => true), theoryName: undefined },
  Restart: restart,
};

export type ConflictRuleName = keyof typeof RULES;
