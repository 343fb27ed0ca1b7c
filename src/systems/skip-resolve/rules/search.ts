// The rules that apply while C is ⊤.
import type { Member } from "../../../kernel/clause-set.ts";
import { belongsTo, type Condition, falseIn, nameOf } from "../../../kernel/condition.ts";
import type { Rule } from "../../../kernel/rule.ts";
import { moveTo } from "../../../kernel/state.ts";
import { type Clause, sameClause } from "../../../logic/clause.ts";
import { type Phrase, say } from "../../../logic/phrase.ts";
import { RULES as DPLL } from "../../abstract-dpll/rules/index.ts";
import { learnedCopy, type PendingConflict, type SkipResolveState, withConflict } from "../state.ts";

type Own = PendingConflict | undefined;

const noConflict = ({ own }: SkipResolveState): Condition => ({
  schema: "$C = ⊤$",
  holds: !own,
  detail: () => (own ? say`$C$ is ${{ clause: own.proof.clause }}` : say`there is no conflict`),
});

/** Abstract DPLL's rule, with its conditions under the schemas of this calculus, in which C is taken. */
const borrowed = (rule: Rule, transition: string, schemas: readonly string[]): Rule<never, Own> => ({
  ...(rule as Rule<never, Own>),
  transition,
  conditions: (state, step) => [
    noConflict(state),
    ...rule.conditions(state, step).map((condition, i) => ({ ...condition, schema: schemas[i] })),
  ],
});

export const unitPropagate = borrowed(DPLL.UnitPropagate, "(M; N; U; k; ⊤) ⟹ (M L; N; U; k; ⊤)", [
  "$E ∨ L ∈ N ∪ U$",
  "$M ⊨ ¬E$",
  "$L$ is undefined in $M$",
]);

export const decide = borrowed(DPLL.Decide, "(M; N; U; k; ⊤) ⟹ (M Lᵈ; N; U; k + 1; ⊤)", [
  "$L$ or $¬L$ occurs in $N ∪ U$",
  "$L$ is undefined in $M$",
]);

export const restart = borrowed(DPLL.Restart, "(M; N; U; k; ⊤) ⟹ (∅; N; U; 0; ⊤)", []);

export const conflict: Rule<"clause", Own> = {
  transition: "(M; N; U; k; ⊤) ⟹ (M; N; U; k; D)",
  fields: { clause: "member" },
  does: { opensConflict: true },
  conditions: (state, { clause }) => [
    noConflict(state),
    belongsTo("$D ∈ N ∪ U$", state.clauses, clause),
    falseIn("$M ⊨ ¬D$", state.trail, clause),
  ],
  effect(state, { clause }) {
    const member = state.clauses.find(clause) as Member;
    return withConflict(state, { proof: member.proof, origin: { member, trail: state.trail } });
  },
};

export const forget: Rule<"clause", Own> = {
  transition: "(M; N; U ∪ {D}; k; ⊤) ⟹ (M; N; U; k; ⊤)",
  fields: { clause: "member" },
  does: { removesClause: true },
  conditions: (state, { clause }) => [noConflict(state), isLearned(state, clause), isUnused(state, clause)],
  effect: (state, { clause }) =>
    moveTo(state, state.trail, state.clauses.remove(learnedCopy(state, clause) as Member)),
};

function isLearned(state: SkipResolveState, clause: Clause): Condition {
  const { clauses } = state;
  const member = learnedCopy(state, clause);
  const detail = (): Phrase => {
    if (member) return say`${clauses.nameOf(member)} was learned`;
    return clauses.find(clause)
      ? say`${nameOf(clauses, clause)} is in $N$, which never changes`
      : say`${{ clause }} is not in $U$`;
  };
  return { schema: "$D ∈ U$", holds: !!member, detail };
}

function isUnused({ trail }: SkipResolveState, clause: Clause): Condition {
  const user = clause.find((literal) => {
    const reason = trail.entryOf(literal)?.reason;
    return trail.isTrue(literal) && reason && sameClause(reason.clause, clause);
  });
  return {
    schema: "$D$ is no literal’s clause in $M$",
    holds: !user,
    detail: () => (user ? say`${{ literal: user }} carries it` : say`no literal carries it`),
  };
}
