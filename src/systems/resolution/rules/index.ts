import type { ClauseSet, Member } from "../../../kernel/clause-set.ts";
import { atomsOccur, belongsTo, type Condition, nameOf } from "../../../kernel/condition.ts";
import type { Rule } from "../../../kernel/rule.ts";
import { atomOf, type Clause, isTautology, type Literal, sameClause } from "../../../logic/clause.ts";
import { listedLiterals, type Phrase, say } from "../../../logic/phrase.ts";
import { type ModelRecord, withClauses } from "../state.ts";
import { clashes, type Resolvent, resolvent, resolventsOn, subsumerOf } from "./resolvent.ts";

/** N is a set, so a clause that it has is not added again. */
const withResolvent = (
  clauses: ClauseSet,
  { first, second, clause }: Omit<Resolvent, "literal">,
): ClauseSet =>
  clauses.find(clause)
    ? clauses
    : clauses.add(
        clause,
        { kind: "resolution", clause, premises: [first.proof, second.proof] },
        { essential: true },
      );

function hasLiteral(schema: string, clauses: ClauseSet, clause: Clause, literal: Literal): Condition {
  const holds = clause.includes(literal);
  return {
    schema,
    holds,
    detail: () => say`${{ literal }} is ${holds ? "" : "not "}in ${nameOf(clauses, clause)}`,
  };
}

function isResolvent(clause: Clause, first: Clause, second: Clause, literal: Literal): Condition {
  const right = resolvent(first, second, literal);
  const holds = sameClause(clause, right);
  const detail = (): Phrase => {
    if (holds) return say`the resolvent is ${{ clause }}`;
    const isLost = (each: Literal): boolean => right.includes(each) && !clause.includes(each);
    const other = clashes(first, second).find(
      (each) => atomOf(each) !== atomOf(literal) && isLost(each) && isLost(-each),
    );
    if (other)
      return say`this resolves on two literals at once, ${{ literal }} and ${{ literal: other }}, which is unsound. Only one pair goes, so ${{ literal: other }} and ${{ literal: -other }} both stay and the resolvent is a tautology`;
    const [lost, extra] = [right.filter(isLost), clause.filter((each) => !right.includes(each))];
    if (lost.length > 0) return say`${{ clause }} lacks ${listedLiterals(lost)}`;
    return say`${listedLiterals(extra)} ${extra.length === 1 ? "is" : "are"} not in the resolvent`;
  };
  return { schema: "$C$ is $A$ without $l$, joined with $B$ without $¬l$", holds, detail };
}

const resolve: Rule<"literal" | "premises" | "clause", ModelRecord> = {
  transition: "N, A, B ⟹ N, A, B, C",
  fields: { literal: "any", premises: 2, clause: "any" },
  does: { addsClause: true },
  conditions: ({ clauses }, { literal, premises, clause }) => {
    if (premises.length !== 2) {
      const detail = (): Phrase => say`the step names ${premises.length}`;
      return [{ schema: "there are two premises", holds: false, detail }];
    }
    const [first, second] = premises;
    return [
      belongsTo("$A ∈ N$", clauses, first),
      belongsTo("$B ∈ N$", clauses, second),
      hasLiteral("$l ∈ A$", clauses, first, literal),
      hasLiteral("$¬l ∈ B$", clauses, second, -literal),
      isResolvent(clause, first, second, literal),
    ];
  },
  effect: (state, { premises, clause }) => {
    const [first, second] = premises.map((premise) => state.clauses.find(premise) as Member);
    return withClauses(state, withResolvent(state.clauses, { first, second, clause }), state.own);
  },
};

const eliminate: Rule<"literal", ModelRecord> = {
  transition: "N, the clauses with l or ¬l ⟹ N, their resolvents on l",
  fields: { literal: "any" },
  does: { addsClause: true, removesClause: true },
  conditions: ({ clauses }, { literal }) => [atomsOccur("$l$ or $¬l$ occurs in $N$", [literal], clauses)],
  effect: (state, { literal }) => {
    const atom = atomOf(literal);
    const leaving = state.clauses
      .members()
      .filter(({ clause }) => clause.includes(atom) || clause.includes(-atom));
    let { clauses } = state;
    for (const member of leaving) clauses = clauses.remove(member);
    for (const each of resolventsOn(leaving, atom)) clauses = withResolvent(clauses, each);
    const eliminations = [...state.own.eliminations, { atom, clauses: leaving.map(({ clause }) => clause) }];
    return withClauses(state, clauses, { ...state.own, eliminations });
  },
};

function isRedundant(clauses: ClauseSet, clause: Clause): Condition {
  const member = clauses.findNewest(clause);
  const schema = "$C$ is a tautology, or another clause of $N$ subsumes it";
  if (isTautology(clause)) return { schema, holds: true, detail: () => say`${{ clause }} is a tautology` };
  const subsumer = member && subsumerOf(clauses.members(), member);
  const detail = (): Phrase =>
    subsumer
      ? say`every literal of ${clauses.nameOf(subsumer)} is in ${{ clause }}`
      : say`${{ clause }} is no tautology, and no other clause is a part of it`;
  return { schema, holds: !!subsumer, detail };
}

const deleteClause: Rule<"clause", ModelRecord> = {
  transition: "N, C ⟹ N",
  fields: { clause: "member" },
  does: { removesClause: true },
  conditions: ({ clauses }, { clause }) => [
    belongsTo("$C ∈ N$", clauses, clause),
    isRedundant(clauses, clause),
  ],
  effect: (state, { clause }) =>
    withClauses(state, state.clauses.remove(state.clauses.findNewest(clause) as Member), state.own),
};

export const RULES = { Resolve: resolve, Eliminate: eliminate, Delete: deleteClause };
