// The steps that deal with a conflict clause, for the strategy and for the suggestions alike.
import { analyse, splitByLevel, stageOf } from "../../analysis/analysis.ts";
import { membersOf } from "../../analysis/clause-status.ts";
import { effectsOf } from "../../kernel/rule.ts";
import type { State } from "../../kernel/state.ts";
import type { AnyStep } from "../../kernel/step.ts";
import type { Trail } from "../../kernel/trail.ts";
import type { Clause, Literal } from "../../logic/clause.ts";
import type { TranslationContext } from "../family.ts";
import { falseBefore } from "./rules/explain.ts";
import type { ConflictClause, ConflictState } from "./state.ts";

/** The literals of M that make the clause false, newest first. */
export const causesOfFalse = (trail: Trail, clause: Clause): Literal[] =>
  clause.map((it) => -it).sort((a, b) => (trail.entryOf(b)?.index ?? 0) - (trail.entryOf(a)?.index ?? 0));

/** The step that explains a literal of M by its reason, unless that is neither in N nor the theory's. */
export function byReason(state: State, literal: Literal): AnyStep | undefined {
  const entry = state.trail.entryOf(literal);
  const clause = entry?.reason?.clause;
  if (!clause) return undefined;
  if (effectsOf(state, entry).byTheory) return { rule: "TheoryExplain", literal, clause };
  return state.clauses.find(clause) && { rule: "Explain", literal, clause };
}

/** Explain with a clause of N that fits: the literal's reason if possible. */
export function byMember({ trail, clauses }: State, literal: Literal): AnyStep | undefined {
  const reason = trail.entryOf(literal)?.reason;
  const member =
    (reason && clauses.find(reason.clause)) ??
    membersOf(clauses).find(
      ({ clause }) => clause.includes(literal) && falseBefore(trail, literal, clause).holds,
    );
  return member && { rule: "Explain", literal, clause: member.clause };
}

export const explanationOf = (state: State, literal: Literal): AnyStep | undefined =>
  byReason(state, literal) ?? byMember(state, literal);

/** Learn of a literal's reason, so that it can explain the literal. */
export function learnReason({ trail, calculus }: State, literal: Literal): AnyStep | undefined {
  const reason = calculus.learnWhat === "conflict" ? undefined : trail.entryOf(literal)?.reason;
  return reason && { rule: "Learn", clause: reason.clause, evidence: [[literal]] };
}

export const learnConflict = ({ own, clauses }: ConflictState): AnyStep | undefined =>
  own && !clauses.find(own.clause) ? { rule: "Learn", clause: own.clause } : undefined;

/** The longest Backjump, if C has one literal at its highest level and that is above 0. */
export function longestJump({ trail, own }: ConflictState): AnyStep | undefined {
  const { level, newest, below } = splitByLevel(trail, own?.clause ?? []);
  return level > 0 && newest.length === 1
    ? { rule: "Backjump", literal: newest[0], level: below }
    : undefined;
}

/** If only C may be learned, a jump without it could leave a literal that nothing can ever explain. */
export const learnsConflict = ({ calculus }: State, { learns }: TranslationContext): boolean =>
  learns || calculus.learnWhat === "conflict";

/** The strategy's step while C is a clause. A run of these always ends in C = no or in `fail`. */
export function nextAtConflict(state: ConflictState, context: TranslationContext): AnyStep {
  const own = state.own as ConflictClause;
  if (state.trail.level === 0) return explanationBeforeFail(state, own, context) ?? { rule: "Fail" };
  const analysis = analyse(state.trail, own.clause);
  if (analysis.level > 0 && stageOf(analysis, context.settings.scheme) > 0) {
    const literal = analysis.stages[1].pivot?.literal as Literal;
    const step = explanationOf(state, literal) ?? learnReason(state, literal);
    if (step) return step;
  }
  const jump = longestJump(state);
  if (jump && !learnsConflict(state, context)) return jump;
  return learnConflict(state) ?? jump ?? { rule: "Restart" };
}

function explanationBeforeFail(
  state: State,
  { clause, first, explanations }: ConflictClause,
  { settings: { beforeFail } }: TranslationContext,
): AnyStep | undefined {
  if (beforeFail === "never") return undefined;
  const isDue = (literal: Literal): boolean =>
    clause.includes(-literal) && !explanations.some((done) => done.literal === literal);
  const literals =
    beforeFail === "to-empty"
      ? causesOfFalse(state.trail, clause)
      : first.clause.map((it) => -it).filter(isDue);
  for (const literal of literals) {
    const step = explanationOf(state, literal);
    if (step) return step;
  }
  return undefined;
}
