import { type Clause, isTautology, type Literal, sortedByAtom } from "../logic/clause.ts";
import { listed, listedLiterals, type Phrase, say } from "../logic/phrase.ts";
import { count } from "../logic/print.ts";
import type { ClauseSet } from "./clause-set.ts";
import { type Grounds, resolventOf, shows } from "./evidence.ts";
import type { State } from "./state.ts";
import type { Evidence } from "./step.ts";
import { isDecision, type Trail } from "./trail.ts";

/** One side condition of a rule, judged in one state. */
export interface Condition {
  /** As the papers write it, with mathematics between `$`. */
  readonly schema: string;
  readonly holds: boolean;
  /** Why it holds or fails, with this state's literals. Lazy, because most steps are never shown. */
  readonly detail: () => Phrase;
  /** Set where only a search can tell whether missing evidence could be found. */
  readonly needsEvidence?: boolean;
}

/** The name of a clause of N, or else the clause itself. */
export function nameOf(clauses: ClauseSet, clause: Clause): Phrase {
  const member = clauses.find(clause);
  return member ? [clauses.nameOf(member)] : [{ clause }];
}

export function belongsTo(schema: string, clauses: ClauseSet, clause: Clause): Condition {
  const member = clauses.find(clause);
  return {
    schema,
    holds: member !== undefined,
    detail: () =>
      member ? say`${clauses.nameOf(member)} is ${{ clause }}` : say`${{ clause }} is not in $N$`,
  };
}

/** For a rule that writes its clause as C ∨ l: the condition, once l is indeed part of the clause. */
export function withLiteralIn(clause: Clause, literal: Literal, condition: Condition): Condition {
  if (clause.includes(literal)) return condition;
  return {
    schema: condition.schema,
    holds: false,
    detail: () => say`${{ literal }} is not in ${{ clause }}`,
  };
}

export function falseIn(schema: string, trail: Trail, clause: Clause): Condition {
  const detail = (): Phrase => {
    const literal = clause.find((l) => trail.isTrue(l)) ?? clause.find((l) => trail.isUndefined(l));
    if (literal) return say`${{ literal }} is ${trail.isTrue(literal) ? "true" : "undefined"}, not false`;
    if (clause.length === 0) return say`there is no literal that has to be false`;
    return say`${listedLiterals(clause)} ${clause.length === 1 ? "is" : "are"} false`;
  };
  return { schema, holds: trail.falsifies(clause), detail };
}

export function undefinedIn(schema: string, trail: Trail, literal: Literal): Condition {
  const entry = trail.entryOf(literal);
  return {
    schema,
    holds: !entry,
    detail: () =>
      entry
        ? say`${{ literal }} is already ${entry.literal === literal ? "true" : "false"}, at level ${entry.level}`
        : say`${{ literal }} has no value`,
  };
}

/** Each literal's atom occurs in N, or on the trail if one is given. */
export function atomsOccur(schema: string, literals: Clause, clauses: ClauseSet, trail?: Trail): Condition {
  const stranger = literals.find((literal) => !clauses.hasAtomOf(literal) && !trail?.entryOf(literal));
  const detail = (): Phrase => {
    if (stranger === undefined)
      return literals.length === 1
        ? say`the atom is ${{ literal: Math.abs(literals[0]) }}`
        : say`none is new`;
    return say`${{ literal: Math.abs(stranger) }} occurs in no clause${trail ? " and is not on the trail" : ""}`;
  };
  return { schema, holds: stranger === undefined, detail };
}

export function noDecisionIn(schema: string, trail: Trail): Condition {
  const detail = (): Phrase => {
    const decisions = trail.entries().filter(isDecision);
    if (decisions.length === 0) return say`the trail is at level 0`;
    return say`the trail has ${listed(decisions.map(({ literal }) => ({ literal, decision: true })))}`;
  };
  return { schema, holds: trail.level === 0, detail };
}

export function entailed(
  schema: string,
  grounds: Grounds,
  step: { clause: Clause; evidence?: Evidence },
): Condition {
  const { clause, evidence } = step;
  const holds = shows(evidence, clause, grounds);
  const detail = (): Phrase => {
    if (holds) {
      const part = evidence?.length ? sortedByAtom(resolventOf(evidence, grounds) ?? clause) : clause;
      const how = describe(clause, evidence ?? []);
      if (part.length === clause.length) return say`${{ clause }}, ${how}`;
      return say`${{ clause: part }} follows, ${how}, and so does ${part.length === 0 ? "any clause" : "a clause with more literals"}`;
    }
    return evidence ? say`the evidence does not prove ${{ clause }}` : say`${{ clause }} does not follow`;
  };
  return { schema, holds, detail, needsEvidence: true };
}

function describe(clause: Clause, evidence: Evidence): string {
  if (evidence.length === 0 || isTautology(clause)) return "a tautology";
  const resolutions = evidence.reduce((sum, chain) => sum + chain.length - 1, 0);
  if (resolutions > 0) return `by ${count(resolutions, "resolution")}`;
  const [[premise]] = evidence;
  if (typeof premise === "number") return "derived before, as a reason on the trail";
  return "lemma" in premise ? "a theory lemma" : "by a clause that is already there";
}

/** M ⊨ N */
export function satisfiesAll({ trail, clauses }: State): Condition {
  const open = clauses.members().find(({ clause }) => !clause.some((literal) => trail.isTrue(literal)));
  return {
    schema: "$M ⊨ N$",
    holds: !open,
    detail: () => (open ? say`${clauses.nameOf(open)} is not true` : say`every clause is true`),
  };
}
