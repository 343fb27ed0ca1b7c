import type { Member } from "../../../kernel/clause-set.ts";
import { type Condition, undefinedIn } from "../../../kernel/condition.ts";
import type { Rule } from "../../../kernel/rule.ts";
import { type Calculus, extend, type State } from "../../../kernel/state.ts";
import type { Literal } from "../../../logic/clause.ts";
import { say } from "../../../logic/phrase.ts";

/** It keeps satisfiability but not entailment, so its literal has no reason. */
export const pureLiteral: Rule<"literal"> = {
  transition: "M ‖ N ⟹ M l ‖ N",
  fields: { literal: "any" },
  does: { addsLiteral: "pure" },
  conditions: (state, { literal }) => [
    ...(isBarredByTheory(state.calculus) ? [noTheory] : []),
    occurs(state, literal),
    negationAbsent(state, literal),
    undefinedIn("$l$ is undefined in $M$", state.trail, literal),
  ],
  effect: (state, step) => extend(state, step),
};

/** With a theory it may act only on the abstraction, in a system that starts again after each blocking clause. */
export const isBarredByTheory = ({ theory, definition }: Calculus): boolean =>
  !!theory && !definition.rules.includes("VeryLazyTheoryLearn");

const noTheory: Condition = {
  schema: "there is no theory",
  holds: false,
  detail: () => say`a literal that is harmless to the clauses may still contradict others in the theory`,
};

const occurs = ({ clauses }: State, literal: Literal): Condition => ({
  schema: "$l$ occurs in $N$",
  holds: clauses.occurs(literal),
  detail: () => say`${{ literal }} is in ${clauses.occurs(literal) ? "a" : "no"} clause`,
});

function negationAbsent({ calculus, clauses, trail }: State, literal: Literal): Condition {
  const inAll = calculus.pureIn === "all";
  const counts = ({ clause }: Member): boolean =>
    clause.includes(-literal) && (inAll || !clause.some((other) => trail.isTrue(other)));
  const witness = clauses.occurs(-literal) ? clauses.members().find(counts) : undefined;
  return {
    schema: inAll ? "$¬l$ does not occur in $N$" : "$¬l$ occurs in no clause that is not yet true",
    holds: !witness,
    detail: () =>
      say`${{ literal: -literal }} is in ${witness ? clauses.nameOf(witness) : inAll ? "no clause" : "no clause that is not yet true"}`,
  };
}
