// The rules that apply while C is a clause.
import { type Condition, withLiteralIn } from "../../../kernel/condition.ts";
import type { Proof } from "../../../kernel/proof.ts";
import type { Implied } from "../../../kernel/resolution.ts";
import type { Rule } from "../../../kernel/rule.ts";
import { moveTo } from "../../../kernel/state.ts";
import type { Trail } from "../../../kernel/trail.ts";
import { type Clause, type Literal, sortedByAtom, without } from "../../../logic/clause.ts";
import { listedLiterals, type Phrase, say } from "../../../logic/phrase.ts";
import {
  highestLevel,
  learnedCopy,
  levelOf,
  type PendingConflict,
  type SkipResolveState,
  withConflict,
} from "../state.ts";

type Own = PendingConflict | undefined;

/** The other conditions speak of C, so they are judged only where it is a clause. */
function inConflict({ own }: SkipResolveState, others: (clause: Clause) => Condition[]): Condition[] {
  const schema = "$C$ is neither $⊤$ nor $⊥$";
  if (!own) return [{ schema, holds: false, detail: () => say`$C$ is $⊤$: Conflict has to come first` }];
  const { clause } = own.proof;
  return [{ schema, holds: true, detail: () => say`$C$ is ${{ clause }}` }, ...others(clause)];
}

function endsInPropagated(schema: string, { last }: Trail): Condition {
  const detail = (): Phrase => {
    if (!last) return say`$M$ is empty`;
    const { literal, reason } = last;
    return reason
      ? say`$L$ is ${{ literal }}, with the clause ${{ clause: reason.clause }}`
      : say`$M$ ends in the decision ${{ literal }}`;
  };
  return { schema, holds: !!last?.reason, detail };
}

function hasNegation(schema: string, clause: Clause, literal: Literal, wanted: boolean): Condition {
  const has = clause.includes(-literal);
  return {
    schema,
    holds: has === wanted,
    detail: () => say`${{ literal: -literal }} is ${has ? "" : "not "}in $C$`,
  };
}

function aboutLevels(trail: Trail, rest: Clause): Phrase {
  const level = highestLevel(trail, rest);
  if (rest.length === 0) return say`$D$ is empty, which counts as level 0, and $k$ is ${trail.level}`;
  const highest = rest.filter((literal) => levelOf(trail, literal) === level);
  return say`${listedLiterals(highest)} ${highest.length > 1 ? "have" : "has"} level ${level}, and $k$ is ${trail.level}`;
}

/** Precondition: C is a clause, and M is not empty, as it makes C false. */
const lastOf = ({ trail }: SkipResolveState): Implied => trail.last as Implied;

export const skip: Rule<never, Own> = {
  transition: "(M L; N; U; k; C) ⟹ (M; N; U; k; C)",
  fields: {},
  does: { undoes: "last-literal" },
  conditions: (state) =>
    inConflict(state, (clause) => [
      endsInPropagated("the trail ends in a propagated $L$", state.trail),
      hasNegation("$¬L ∉ C$", clause, lastOf(state).literal, false),
    ]),
  effect: (state) => moveTo(state, state.trail.pop()),
};

export const resolve: Rule<never, Own> = {
  transition: "(M L; N; U; k; D ∨ ¬L) ⟹ (M; N; U; k; D ∨ E)",
  fields: {},
  does: { undoes: "last-literal", explains: true },
  conditions: (state) =>
    inConflict(state, (clause) => {
      const { trail } = state;
      const { literal } = lastOf(state);
      const rest = without(clause, -literal);
      return [
        endsInPropagated("the trail ends in $L$ with the clause $E ∨ L$", trail),
        hasNegation("$C = D ∨ ¬L$", clause, literal, true),
        {
          schema: "the highest level in $D$ is $k$",
          holds: highestLevel(trail, rest) === trail.level,
          detail: () => aboutLevels(trail, rest),
        },
      ];
    }),
  effect(state) {
    const own = state.own as PendingConflict;
    const { literal, reason } = lastOf(state);
    const clause = sortedByAtom(
      new Set([...without(own.proof.clause, -literal), ...without(reason.clause, literal)]),
    );
    // One chain for the whole analysis, so that a proof has one line for each learned clause.
    const isFirst = own.proof === own.origin?.member.proof;
    const earlier = own.proof.kind === "resolution" && !isFirst ? own.proof.premises : [own.proof];
    const proof: Proof = { kind: "resolution", clause, premises: [...earlier, reason] };
    return withConflict(moveTo(state, state.trail.pop()), { ...own, proof });
  },
};

export const backtrack: Rule<"literal", Own> = {
  transition: "(M; N; U; k; D ∨ L) ⟹ (M[i] L; N; U ∪ {D ∨ L}; i; ⊤)",
  fields: { literal: "forced" },
  does: { undoes: "to-level", addsLiteral: "jump", addsClause: true },
  conditions: (state, { literal }) =>
    inConflict(state, (clause) => {
      const { trail } = state;
      const rest = without(clause, literal);
      return [
        withLiteralIn(clause, literal, {
          schema: "$C = D ∨ L$, and $L$ has level $k$",
          holds: levelOf(trail, literal) === trail.level,
          detail: () => say`${{ literal }} has level ${levelOf(trail, literal)}, and $k$ is ${trail.level}`,
        }),
        {
          schema: "the highest level $i$ in $D$ is below $k$",
          holds: highestLevel(trail, rest) < trail.level,
          detail: () => aboutLevels(trail, rest),
        },
      ];
    }),
  effect(state, { literal, rule }) {
    const { proof } = state.own as PendingConflict;
    const { trail, clauses } = state;
    const kept = trail.upToLevel(highestLevel(trail, without(proof.clause, literal)));
    const learned = learnedCopy(state, proof.clause) ? clauses : clauses.add(proof.clause, proof);
    return { ...moveTo(state, kept.push(literal, rule, proof), learned), own: undefined };
  },
};
