import type { Member } from "../../kernel/clause-set.ts";
import { nameOf } from "../../kernel/condition.ts";
import type { Implied } from "../../kernel/resolution.ts";
import type { Clause } from "../../logic/clause.ts";
import { say } from "../../logic/phrase.ts";
import { WORDING as DPLL } from "../abstract-dpll/wording.ts";
import type { RuleWording } from "../family.ts";
import type { SkipResolveRule } from "./rules/index.ts";
import { learnedCopy, type PendingConflict, type SkipResolveState } from "./state.ts";

type Own = PendingConflict | undefined;

const conflictClause = ({ own }: SkipResolveState): Clause => (own as PendingConflict).proof.clause;

const lastOf = ({ trail }: SkipResolveState): Implied => trail.last as Implied;

const conflict: RuleWording<"clause", Own> = {
  tone: "conflict",
  narrate: ({ clause }, { state }) =>
    clause.length === 0
      ? say`${nameOf(state.clauses, clause)} is the empty clause.`
      : say`${nameOf(state.clauses, clause)} is false, so $C$ becomes ${{ clause }}.`,
  comment: DPLL.Fail.comment,
  action: ({ clause }, title, { clauses }) => say`${title} with ${nameOf(clauses, clause)}`,
};

const skip: RuleWording<never, Own> = {
  tone: "cut",
  narrate(_, { before }) {
    const { literal } = lastOf(before());
    return say`${{ literal: -literal }} is not in $C$, so ${{ literal }} just leaves $M$.`;
  },
  comment: (_, { before }) => [{ literal: lastOf(before).literal }],
};

const resolve: RuleWording<never, Own> = {
  tone: "cut",
  narrate(_, { before, state }) {
    const { literal, reason } = lastOf(before());
    return say`${{ literal }} leaves $M$, and resolving with its clause ${nameOf(state.clauses, reason.clause)} gives ${{ clause: conflictClause(state) }}.`;
  },
  comment(_, { before, shown }) {
    const { literal, reason } = lastOf(before);
    return say`on ${{ literal }} with ${shown(reason.clause)}`;
  },
};

const backtrack: RuleWording<"literal", Own> = {
  tone: "cut",
  narrate({ literal }, { state, before }) {
    const { clause } = lastOf(state).reason;
    const name = state.clauses.nameOf(learnedCopy(state, clause) as Member);
    const how = learnedCopy(before(), clause) ? say`is in $U$ already,` : say`joins $U$`;
    return say`${{ clause }} ${how} as ${name}. Back at level ${state.trail.level} it is unit, and gives ${{ literal }}.`;
  },
  comment(_, { before, after, shown }) {
    const clause = conflictClause(before);
    return say`to level ${String(after.trail.level)}; ${shown(clause, learnedCopy(after, clause))} is ${{ clause }}`;
  },
};

const forget: RuleWording<"clause", Own> = {
  ...DPLL.Forget,
  narrate: ({ clause }) => say`${{ clause }} leaves $U$. It follows from $N$, so no model is gained.`,
};

export const WORDING: Readonly<Record<SkipResolveRule, RuleWording<never, Own>>> = {
  UnitPropagate: DPLL.UnitPropagate,
  Decide: DPLL.Decide,
  Conflict: conflict,
  Skip: skip,
  Resolve: resolve,
  Backtrack: backtrack,
  Restart: { tone: "plain", narrate: () => say`The trail is emptied, and $U$ keeps what was learned.` },
  Forget: forget,
};
