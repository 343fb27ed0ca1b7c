import { membersOf } from "../../analysis/clause-status.ts";
import { isLegal } from "../../kernel/reducer.ts";
import { count } from "../../logic/print.ts";
import { CANDIDATES as DPLL } from "../abstract-dpll/candidates.ts";
import type { RuleCandidates, StateScene, Suggestion } from "../family.ts";
import type { SkipResolveRule } from "./rules/index.ts";
import type { PendingConflict } from "./state.ts";
import { isDeadEnd, newestLiteral } from "./strategy.ts";

type Own = PendingConflict | undefined;

const withoutConflict = (suggest: (scene: StateScene<Own>) => Suggestion): RuleCandidates<Own> => ({
  suggest: (scene) =>
    scene.state.own ? { step: suggest(scene).step, otherwise: "a conflict is pending" } : suggest(scene),
});

function suggestConflict(scene: StateScene<Own>): Suggestion {
  const { state, conflict, classified } = scene;
  const clause =
    (!state.own && conflict?.member.clause) ||
    DPLL.Fail.suggest({ ...scene, conflict: undefined }).step?.clause;
  return {
    step: clause && { rule: "Conflict", clause },
    summary: count(classified.conflicting.length, "false clause"),
    otherwise: "no clause is false",
  };
}

function suggestForget({ state }: StateScene<Own>): Suggestion {
  const members = membersOf(state.clauses);
  const steps = members.filter(({ learned }) => learned).map(({ clause }) => ({ rule: "Forget", clause }));
  if (steps.length === 0)
    return {
      step: members[0] && { rule: "Forget", clause: members[0].clause },
      otherwise: "nothing is learned",
    };
  return {
    step: steps.find((step) => isLegal(state, step)) ?? steps[0],
    summary: "a learned clause",
    otherwise: "each learned clause is in use",
  };
}

/** Why Skip or Resolve does not apply, if it does not. */
function obstacle({ state: { own, trail } }: StateScene<Own>): string {
  if (!own) return "there is no conflict";
  if (!trail.last?.reason) return "the last literal is a decision";
  return own.proof.clause.includes(-trail.last.literal)
    ? "the conflict needs the last literal"
    : "the conflict does not need the last literal";
}

export const CANDIDATES: Readonly<Record<SkipResolveRule, RuleCandidates<Own>>> = {
  UnitPropagate: withoutConflict(DPLL.UnitPropagate.suggest),
  Decide: withoutConflict(DPLL.Decide.suggest),
  Conflict: withoutConflict(suggestConflict),
  Skip: { suggest: (scene) => ({ step: { rule: "Skip" }, otherwise: obstacle(scene) }) },
  Resolve: {
    suggest(scene) {
      const { own, trail } = scene.state;
      const atUip = trail.last?.reason && own?.proof.clause.includes(-trail.last.literal);
      return { step: { rule: "Resolve" }, otherwise: atUip ? "the first UIP is reached" : obstacle(scene) };
    },
  },
  Backtrack: {
    suggest({ state }) {
      const step = { rule: "Backtrack", literal: newestLiteral(state) };
      if (!state.own) return { step, otherwise: "there is no conflict" };
      if (state.trail.level === 0) return { step, otherwise: "the trail has no decision" };
      const how = isDeadEnd(state, state.own.proof.clause) ? "no literal has" : "several literals have";
      return { step, otherwise: `${how} level ${state.trail.level}` };
    },
    forcedLiteral: newestLiteral,
  },
  Restart: withoutConflict(DPLL.Restart.suggest),
  Forget: withoutConflict(suggestForget),
};
