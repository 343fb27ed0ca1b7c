import type { Condition } from "../../../kernel/condition.ts";
import type { Rule } from "../../../kernel/rule.ts";
import { moveTo } from "../../../kernel/state.ts";
import type { Trail } from "../../../kernel/trail.ts";
import { type Clause, type Literal, without } from "../../../logic/clause.ts";
import { type Phrase, say } from "../../../logic/phrase.ts";
import { type ConflictClause, type ConflictOrNo, proofOfConflict } from "../state.ts";
import { conflictHas } from "./conditions.ts";

/** It does not learn: C becomes the reason of l, whether or not it is in N. */
export const backjump: Rule<"literal" | "level", ConflictOrNo> = {
  transition: "⟨M, N, D ∨ l⟩ ⟹ ⟨M[i] l, N, no⟩",
  fields: { literal: "forced", level: true },
  does: { undoes: "to-level", addsLiteral: "jump" },
  conditions: (state, { literal, level }) => {
    const { trail, own } = state;
    const hasLiteral = conflictHas("$C = D ∨ l$", state, literal);
    if (!own || !hasLiteral.holds) return [hasLiteral];
    return [hasLiteral, atMost(trail, without(own.clause, literal), level), above(trail, literal, level)];
  },
  effect: (state, { literal, level, rule }) => {
    const reason = proofOfConflict(state, state.own as ConflictClause);
    return { ...moveTo(state, state.trail.upToLevel(level).push(literal, rule, reason)), own: undefined };
  },
};

const levelOf = (trail: Trail, literal: Literal): number => trail.entryOf(literal)?.level ?? 0;

function atMost(trail: Trail, rest: Clause, level: number): Condition {
  const isLevel = Number.isInteger(level) && level >= 0;
  const higher = rest.find((literal) => levelOf(trail, literal) > level);
  const detail = (): Phrase => {
    if (!isLevel) return say`there is no level ${level}`;
    if (higher) return say`${{ literal: higher }} has level ${levelOf(trail, higher)}, and $i$ is ${level}`;
    return rest.length === 0 ? say`$D$ is empty` : say`none of ${{ clause: rest }} is above level ${level}`;
  };
  return { schema: "every literal of $D$ has a level $≤ i$", holds: isLevel && !higher, detail };
}

const above = (trail: Trail, literal: Literal, level: number): Condition => ({
  schema: "$l$ has a level $> i$",
  holds: levelOf(trail, literal) > level,
  detail: () => say`${{ literal }} has level ${levelOf(trail, literal)}, and $i$ is ${level}`,
});
