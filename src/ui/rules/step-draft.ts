import { splitByLevel } from "../../analysis/analysis.ts";
import { readClause, readLiterals } from "../../input/clause.ts";
import { InputError } from "../../input/error.ts";
import type { RuleName, Step } from "../../kernel/step.ts";
import type { Clause, Literal } from "../../logic/clause.ts";
import { readSplit } from "../../teaching/read-split.ts";
import type { Scene } from "../../teaching/scene.ts";

/** What the user has entered. A choice that is absent follows from the others. */
export interface StepDraft {
  /** A clause, or its name in N. */
  readonly clause: string;
  readonly literal?: Literal | string;
  readonly level?: number;
}

export interface Fields {
  readonly clause?: "member" | "typed" | "explanation";
  readonly literal?: "any" | "of-clause";
  readonly level?: true;
  readonly newAtoms?: true;
}

export const FIELDS: Readonly<Record<RuleName, Fields>> = {
  UnitPropagate: { clause: "member", literal: "of-clause" },
  Decide: { literal: "any" },
  Fail: { clause: "member" },
  PureLiteral: { literal: "any" },
  Backtrack: { clause: "member" },
  Backjump: { clause: "typed", literal: "of-clause", level: true },
  Learn: { clause: "typed" },
  Forget: { clause: "member" },
  Restart: {},
  TheoryPropagate: { literal: "any", clause: "explanation" },
  LazyTheoryLearn: { clause: "typed" },
  VeryLazyTheoryLearn: { clause: "typed" },
  ExtendedLearn: { clause: "typed", newAtoms: true },
};

/** Combined theories may propagate an equality between shared constants that is no atom yet. */
export const takesNewEquality = ({ state: { calculus } }: Scene, rule: RuleName): boolean =>
  rule === "TheoryPropagate" && calculus.system === "extended" && !!calculus.theory?.isSharedEquality;

function clauseIn({ problem, state }: Scene, text: string, fields: Fields): Clause {
  const name = text.trim();
  const member = state.clauses.named(name);
  if (member && fields.clause === "member") return member.clause;
  // In a typed clause, a reading as literals comes first: an atom may have the name of a clause.
  try {
    return fields.newAtoms ? readSplit(text, problem) : readClause(text, problem);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (member) return member.clause;
    const stemOf = (word: string): string => word.normalize("NFKC").replace(/_?\d+$/, "#");
    const looksLikeName = ["C1", state.clauses.nameOf({ id: 1 })].some((it) => stemOf(it) === stemOf(name));
    throw looksLikeName ? new InputError(`there is no clause ${name}`) : error;
  }
}

/** The literal that is not false, or else the one that became false last. */
function likeliest({ state: { trail } }: Scene, clause: Clause, rule: RuleName): Literal | undefined {
  const age = (literal: Literal): number =>
    trail.isUndefined(literal) || (rule === "UnitPropagate" && trail.isTrue(literal))
      ? trail.size + (trail.isUndefined(literal) ? 1 : 0)
      : (trail.entryOf(literal)?.index ?? 0);
  return clause.toSorted((a, b) => age(b) - age(a))[0];
}

/** Undefined while something is still to be entered. Throws an InputError for text that cannot be read. */
export function stepFrom(scene: Scene, rule: RuleName, draft: StepDraft): Step | undefined {
  const fields: Fields = takesNewEquality(scene, rule) ? { ...FIELDS[rule], newAtoms: true } : FIELDS[rule];
  const { trail } = scene.state;
  const blank = draft.clause.trim() === "";
  if (blank && (fields.clause === "member" || fields.clause === "typed")) return undefined;
  const given = fields.clause && !blank ? clauseIn(scene, draft.clause, fields) : undefined;

  let literal =
    typeof draft.literal !== "string"
      ? draft.literal
      : draft.literal.trim()
        ? (fields.newAtoms ? readSplit : readLiterals)(draft.literal, scene.problem)[0]
        : undefined;
  if (given && fields.literal === "of-clause") {
    literal = literal && given.includes(literal) ? literal : likeliest(scene, given, rule);
    if (!literal) throw new InputError("the empty clause has no literal to add to the trail");
  }
  if (rule === "Backtrack") literal = trail.level > 0 ? -trail.decisionOf(trail.level).literal : 1;
  if (fields.literal && !literal) return undefined;

  if (rule === "Decide" || rule === "PureLiteral") return { rule, literal } as Step;
  if (rule === "TheoryPropagate") return { rule, literal, clause: given ?? [literal] } as Step;
  if (rule !== "Backjump")
    return (
      fields.literal || rule === "Backtrack" ? { rule, literal, clause: given } : { rule, clause: given }
    ) as Step;
  const others = (given ?? []).filter((other) => other !== literal && trail.isFalse(other));
  const lowest = Math.min(splitByLevel(trail, others).level, Math.max(0, trail.level - 1));
  return { rule, literal, clause: given, level: draft.level ?? lowest } as Step;
}
