import { membersOf } from "../../analysis/clause-status.ts";
import type { ClauseSet } from "../../kernel/clause-set.ts";
import type { AnyStep } from "../../kernel/step.ts";
import { count } from "../../logic/print.ts";
import type { RuleCandidates, Suggestion } from "../family.ts";
import { nextElimination } from "./davis-putnam.ts";
import type { RULES } from "./rules/index.ts";
import { type Resolvent, resolvent } from "./rules/resolvent.ts";
import { newResolventIn, redundantIn } from "./saturation.ts";
import type { ModelRecord } from "./state.ts";

export const resolveStep = ({ literal, first, second }: Omit<Resolvent, "clause">): AnyStep => ({
  rule: "Resolve",
  literal,
  premises: [first.clause, second.clause],
  clause: resolvent(first.clause, second.clause, literal),
});

function suggestResolve(clauses: ClauseSet): Suggestion {
  const found = newResolventIn(clauses);
  if (found) {
    const summary = `${clauses.nameOf(found.first)} with ${clauses.nameOf(found.second)}`;
    return { step: resolveStep(found), summary };
  }
  // A step that adds nothing of use is still legal.
  const members = membersOf(clauses);
  const literals = members.flatMap(({ clause }) => clause);
  const literal = literals.find((each) => clauses.occurs(-each)) ?? literals[0];
  const [first, second] = [literal, -literal].map(
    (wanted) => members.find(({ clause }) => clause.includes(wanted)) ?? members.at(-1),
  );
  return {
    step: literal && first && second ? resolveStep({ literal, first, second }) : undefined,
    summary: "gives nothing new",
    otherwise: "no two clauses clash",
  };
}

export const CANDIDATES: Record<keyof typeof RULES, RuleCandidates<ModelRecord>> = {
  Resolve: { suggest: ({ state }) => suggestResolve(state.clauses) },
  Eliminate: {
    suggest({ state }) {
      const choice = nextElimination(state.clauses);
      return {
        step: choice && { rule: "Eliminate", literal: choice.atom },
        summary: choice?.pairs ? `${count(choice.pairs, "pair")} to resolve` : "a pure literal",
        otherwise: "no atom is left",
      };
    },
  },
  Delete: {
    suggest({ state: { clauses } }) {
      const [redundant] = redundantIn(clauses);
      const member = redundant ?? membersOf(clauses)[0];
      return {
        step: member && { rule: "Delete", clause: member.clause },
        summary: member && `${clauses.nameOf(member)} is redundant`,
        otherwise: "no clause is redundant",
      };
    },
  },
};
