import { effectsOf } from "../../kernel/rule.ts";
import type { State } from "../../kernel/state.ts";
import type { AnyStep, RuleName, StepWith } from "../../kernel/step.ts";

/** A step with what its rule does in one word. Feedback goes by this, as systems name their rules differently. */
export type StepWithRole =
  | ({ role: "decision" | "pure" } & StepWith<"literal">)
  | ({ role: "unit" | "flip" | "theory" } & StepWith<"literal" | "clause">)
  | ({ role: "jump" } & StepWith<"literal" | "clause" | "level">)
  | ({ role: "fail" | "forget" | "learn" | "split" | "lemma" | "lemma-and-restart" } & StepWith<"clause">)
  | ({ role: "restart" | "other" } & AnyStep);

export type RuleRole = StepWithRole["role"];

/** The rules that can add a theory lemma, the most specific first. */
export const LEMMA_ROLES = ["lemma", "lemma-and-restart", "learn", "split"] as const;

export function roleOf(
  state: Pick<State, "calculus">,
  step: { readonly rule: string } | undefined,
): RuleRole {
  const { addsLiteral, fails, removesClause, addsClause, addsAtoms, byTheory, undoes } = effectsOf(
    state,
    step,
  );
  if (addsLiteral) return addsLiteral;
  if (fails) return "fail";
  if (removesClause) return "forget";
  if (!addsClause) return undoes === "all" ? "restart" : "other";
  if (addsAtoms) return "split";
  if (!byTheory) return "learn";
  return undoes ? "lemma-and-restart" : "lemma";
}

/** A jump or a Fail that takes its clause from the state has none of the fields of its role. */
export function withRole(state: Pick<State, "calculus">, step: AnyStep): StepWithRole {
  const role = roleOf(state, step);
  const namesNoClause = (role === "jump" || role === "fail") && !step.clause;
  return { ...step, role: namesNoClause ? "other" : role } as StepWithRole;
}

/** The system's rules, as the settings have them. */
export const rulesIn = ({ calculus }: Pick<State, "calculus">): readonly RuleName[] =>
  calculus.definition.rules as readonly RuleName[];

export const hasRule = (state: State, rule: RuleName): boolean => rulesIn(state).includes(rule);

/** The system's rules that have these roles, in the order of the roles. */
export const rulesWith = (state: State, ...roles: readonly RuleRole[]): RuleName[] =>
  roles.flatMap((role) => rulesIn(state).filter((rule) => roleOf(state, { rule }) === role));
