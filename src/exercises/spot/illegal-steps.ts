import { classifyClauses } from "../../analysis/clause-status.ts";
import type { State } from "../../kernel/state.ts";
import type { Step } from "../../kernel/step.ts";
import { atomOf, without } from "../../logic/clause.ts";
import type { Mistake } from "../feedback.ts";
import { nearlyUnit, pureLiterals, undefinedIn } from "../generate/random-run.ts";
import { withRole } from "../judging/roles.ts";

/** The illegal steps with which a mistake could be made in this state, given the legal steps ahead. */
type IllegalSteps = (state: State, ahead: readonly Step[]) => Step[];

export const ILLEGAL_STEPS = {
  "true-clause": (state) =>
    nearlyUnit(state).map((clause) => ({
      rule: "UnitPropagate",
      clause,
      literal: undefinedIn(state, clause)[0],
    })),

  "fail-with-decisions": (state) =>
    state.trail.level > 0
      ? classifyClauses(state).conflicting.map(({ clause }) => ({ rule: "Fail", clause }))
      : [],

  "long-jump": (state, [next]) => {
    const jump = next && withRole(state, next);
    if (jump?.role !== "jump") return [];
    const { literal, clause } = jump;
    const levels = without(clause, literal).map((other) => state.trail.entryOf(other)?.level ?? 0);
    const level = Math.max(0, ...levels) - 1;
    return level < 0 ? [] : [{ rule: "Backjump", literal, clause, level }];
  },

  "asserted-as-decision": (state, [next]) => {
    const step = next && withRole(state, next);
    return step?.role === "jump" || step?.role === "flip" ? [{ rule: "Decide", literal: step.literal }] : [];
  },

  "pure-under-theory": (state) =>
    pureLiterals(state)
      .filter((literal) => state.calculus.theory?.atoms.includes(atomOf(literal)))
      .map((literal) => ({ rule: "PureLiteral", literal })),

  "too-new": (state, ahead) =>
    ahead.flatMap((next): Step[] => {
      const step = withRole(state, next);
      if (step.role !== "theory") return [];
      const { literal, clause } = step;
      const missing = without(clause, literal).filter((cause) => !state.trail.isFalse(cause));
      return missing.length === 1 ? [{ rule: "TheoryPropagate", literal, clause }] : [];
    }),
} satisfies Partial<Record<Mistake, IllegalSteps>>;
