import { belongsTo, type Condition, entailed, falseIn, withLiteralIn } from "../../../kernel/condition.ts";
import { fromTheory, proofFrom } from "../../../kernel/evidence.ts";
import type { Proof } from "../../../kernel/proof.ts";
import { effectsOf, type Rule } from "../../../kernel/rule.ts";
import { moveTo, type State } from "../../../kernel/state.ts";
import type { StepWith } from "../../../kernel/step.ts";
import type { Trail } from "../../../kernel/trail.ts";
import {
  type Clause,
  clauseOf,
  type Literal,
  sameClause,
  sortedByAtom,
  without,
} from "../../../logic/clause.ts";
import { listedLiterals, say } from "../../../logic/phrase.ts";
import type { ConflictClause, ConflictOrNo, ConflictState, UsedClause } from "../state.ts";
import { conflictHas } from "./conditions.ts";

type ExplainStep = StepWith<"literal" | "clause">;

export function falseBefore(trail: Trail, literal: Literal, clause: Clause): Condition {
  const schema = "all of $E$ is false before $l$ in $M$";
  const rest = without(clause, literal);
  const allFalse = falseIn(schema, trail, rest);
  if (!allFalse.holds || rest.length === 0) return allFalse;
  if (!trail.isTrue(literal))
    return { schema, holds: false, detail: () => say`${{ literal }} is not in $M$` };
  const indexOf = (each: Literal): number => trail.entryOf(each)?.index ?? 0;
  const late = rest.find((other) => indexOf(other) >= indexOf(literal));
  return {
    schema,
    holds: late === undefined,
    detail: () =>
      late === undefined
        ? say`${listedLiterals(rest)} ${rest.length === 1 ? "is" : "are"} false earlier`
        : say`${{ literal: -late }} does not come before ${{ literal }}`,
  };
}

const conditionsWith = (state: ConflictState, step: ExplainStep, source: Condition): Condition[] => [
  conflictHas("$C = D ∨ ¬l$", state, -step.literal),
  withLiteralIn(step.clause, step.literal, source),
  falseBefore(state.trail, step.literal, step.clause),
];

function resolve(state: ConflictState, literal: Literal, by: UsedClause): ConflictState {
  const { clause, first, explanations } = state.own as ConflictClause;
  const resolvent = sortedByAtom(clauseOf([...without(clause, -literal), ...without(by.clause, literal)]));
  return {
    ...moveTo(state, state.trail),
    own: { clause: resolvent, first, explanations: [...explanations, { literal, by, resolvent }] },
  };
}

export const explain: Rule<"literal" | "clause", ConflictOrNo> = {
  transition: "⟨M, N, D ∨ ¬l⟩ ⟹ ⟨M, N, D ∨ E⟩",
  fields: { literal: "of-clause", clause: "member" },
  does: { explains: true },
  conditions: (state, step) =>
    conditionsWith(state, step, belongsTo("$E ∨ l ∈ N$", state.clauses, step.clause)),
  effect: (state, { literal, clause }) => resolve(state, literal, { clause }),
};

/** The lemma by which the theory propagated the literal was checked then, and needs no evidence again. */
function checkedLemma(state: State, { literal, clause }: ExplainStep): Proof | undefined {
  const entry = state.trail.entryOf(literal);
  const reason = effectsOf(state, entry).addsLiteral === "theory" ? entry?.reason : undefined;
  return reason && sameClause(reason.clause, clause) ? reason : undefined;
}

const IS_LEMMA = "$⊨_T E ∨ l$";

export const theoryExplain: Rule<"literal" | "clause", ConflictOrNo> = {
  transition: explain.transition,
  theoryName: "T-Explain",
  fields: { literal: "any", clause: "explanation" },
  does: { explains: true, byTheory: true },
  entailedBy: "theory",
  conditions: (state, step) =>
    conditionsWith(
      state,
      step,
      checkedLemma(state, step)
        ? {
            schema: IS_LEMMA,
            holds: true,
            detail: () => say`${{ clause: step.clause }}, the lemma that propagated it`,
          }
        : entailed(IS_LEMMA, fromTheory(state), step),
    ),
  effect: (state, step) => {
    const { literal, clause, evidence } = step;
    const lemma = checkedLemma(state, step) ?? proofFrom(evidence, clause, fromTheory(state));
    return resolve(state, literal, { clause, lemma });
  },
};
