import { classifyClauses } from "../../analysis/clause-status.ts";
import type { State } from "../../kernel/state.ts";
import type { Step } from "../../kernel/step.ts";
import { atomOf, without } from "../../logic/clause.ts";
import type { Mistake } from "../feedback.ts";
import { nearlyUnit, pureLiterals, undefinedIn } from "../generate/random-run.ts";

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

  "long-jump": ({ trail }, [next]) => {
    if (next?.rule !== "Backjump") return [];
    const levels = without(next.clause, next.literal).map((literal) => trail.entryOf(literal)?.level ?? 0);
    const level = Math.max(0, ...levels) - 1;
    return level < 0 ? [] : [{ rule: "Backjump", literal: next.literal, clause: next.clause, level }];
  },

  "asserted-as-decision": (_, [next]) =>
    next?.rule === "Backjump" || next?.rule === "Backtrack"
      ? [{ rule: "Decide", literal: next.literal }]
      : [],

  "pure-under-theory": (state) =>
    pureLiterals(state)
      .filter((literal) => state.calculus.theory?.atoms.includes(atomOf(literal)))
      .map((literal) => ({ rule: "PureLiteral", literal })),

  "too-new": ({ trail }, ahead) =>
    ahead.flatMap((step): Step[] => {
      if (step.rule !== "TheoryPropagate") return [];
      const { rule, literal, clause } = step;
      const missing = without(clause, literal).filter((cause) => !trail.isFalse(cause));
      return missing.length === 1 ? [{ rule, literal, clause }] : [];
    }),
} satisfies Partial<Record<Mistake, IllegalSteps>>;
