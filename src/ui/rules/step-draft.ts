import { splitByLevel } from "../../analysis/analysis.ts";
import { readClause, readLiterals } from "../../input/clause.ts";
import { InputError } from "../../input/error.ts";
import { effectsOf, type Fields, ruleOf } from "../../kernel/rule.ts";
import { passesEqualities } from "../../kernel/state.ts";
import type { RuleName, Step } from "../../kernel/step.ts";
import type { Clause, Literal } from "../../logic/clause.ts";
import { resolvent } from "../../systems/resolution/rules/resolvent.ts";
import { familyOf } from "../../systems/systems.ts";
import { readSplit } from "../../teaching/read-split.ts";
import type { Scene } from "../../teaching/scene.ts";

/** What the user has entered. A choice that is absent follows from the others. */
export interface StepDraft {
  /** A clause, or its name in N. */
  readonly clause: string;
  readonly literal?: Literal | string;
  readonly level?: number;
  /** Their names in N. */
  readonly premises?: readonly string[];
}

/** Combined theories may propagate an equality between shared constants that is no atom yet. */
export const takesNewEquality = ({ state }: Scene, rule: RuleName): boolean =>
  effectsOf(state, { rule }).addsLiteral === "theory" && passesEqualities(state.calculus);

function clauseIn({ problem, state }: Scene, text: string, kind: Fields["clause"], newAtoms = false): Clause {
  const name = text.trim();
  const member = state.clauses.named(name);
  if (member && kind === "member") return member.clause;
  // In a typed clause, a reading as literals comes first: an atom may have the name of a clause.
  try {
    return newAtoms ? readSplit(text, problem) : readClause(text, problem);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (member) return member.clause;
    const stemOf = (word: string): string => word.normalize("NFKC").replace(/_?\d+$/, "#");
    const looksLikeName = ["C1", state.clauses.nameOf({ id: 1 })].some((it) => stemOf(it) === stemOf(name));
    throw looksLikeName ? new InputError(`there is no clause ${name}`) : error;
  }
}

/** The literal that is not false, or else the one that became false last. */
function likeliest({ state }: Scene, clause: Clause, rule: RuleName): Literal | undefined {
  const { trail } = state;
  const propagates = effectsOf(state, { rule }).addsLiteral === "unit";
  const age = (literal: Literal): number =>
    trail.isUndefined(literal) || (propagates && trail.isTrue(literal))
      ? trail.size + (trail.isUndefined(literal) ? 1 : 0)
      : (trail.entryOf(literal)?.index ?? 0);
  return clause.toSorted((a, b) => age(b) - age(a))[0];
}

/** Undefined while something is still to be entered. Throws an InputError for text that cannot be read. */
export function stepFrom(scene: Scene, rule: RuleName, draft: StepDraft): Step | undefined {
  const { state } = scene;
  const { fields, does } = ruleOf(state, { rule });
  const newAtoms = does.addsAtoms || does.excludesModels || takesNewEquality(scene, rule);
  const blank = draft.clause.trim() === "";
  // Outside an exercise, the premises give the clause that is left out.
  const isResolvent = blank && fields.premises === 2 && !scene.task;
  if (blank && !isResolvent && (fields.clause === "member" || fields.clause === "any")) return undefined;
  const given = fields.clause && !blank ? clauseIn(scene, draft.clause, fields.clause, newAtoms) : undefined;

  let literal =
    typeof draft.literal !== "string"
      ? draft.literal
      : draft.literal.trim()
        ? (newAtoms ? readSplit : readLiterals)(draft.literal, scene.problem)[0]
        : undefined;
  if (given && fields.literal === "of-clause") {
    literal = literal && given.includes(literal) ? literal : likeliest(scene, given, rule);
    if (!literal) throw new InputError("the empty clause has no literal to add to the trail");
  }
  if (fields.literal === "forced")
    literal = familyOf(state.calculus.system).candidates[rule].forcedLiteral?.(state);
  if (fields.literal && !literal) return undefined;

  const names = Array.from({ length: fields.premises ?? 0 }, (_, i) => draft.premises?.[i] ?? "");
  if (names.some((name) => name.trim() === "")) return undefined;
  const premises = names.map((name) => clauseIn(scene, name, "member"));
  const derived = isResolvent && literal ? resolvent(premises[0], premises[1], literal) : undefined;
  const { trail } = state;
  const others = (given ?? []).filter((other) => other !== literal && trail.isFalse(other));
  const lowest = Math.min(splitByLevel(trail, others).level, Math.max(0, trail.level - 1));
  return {
    rule,
    ...(fields.literal && { literal }),
    ...(fields.premises && { premises }),
    ...(fields.clause && { clause: given ?? derived ?? [literal] }),
    ...(fields.level && { level: draft.level ?? lowest }),
  } as Step;
}
