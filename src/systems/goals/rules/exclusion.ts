import { type Condition, satisfiesAll } from "../../../kernel/condition.ts";
import type { Rule } from "../../../kernel/rule.ts";
import { type Calculus, moveTo, type State } from "../../../kernel/state.ts";
import type { ModelEvidence, StepWith } from "../../../kernel/step.ts";
import { Trail } from "../../../kernel/trail.ts";
import { atomOf, type Literal } from "../../../logic/clause.ts";
import { evaluate, type Model } from "../../../logic/model.ts";
import { isInteger, isNumeral, rationalOf } from "../../../logic/number.ts";
import { INT, subtermsOf, type Term } from "../../../logic/term.ts";

/**
 * A rule that, at a model, adds a clause that N does not entail. The clause is essential, so it is not free to
 * forget. M is emptied, as it may rest on pure literals that the clause contradicts.
 */
export const excluding = (
  transition: string,
  role: "blocking" | "bound",
  conditions: (state: State, step: StepWith<"clause">) => Condition[],
): Rule<"clause"> => ({
  transition,
  fields: { clause: "any" },
  does: { addsClause: true, undoes: "all", excludesModels: true },
  conditions: (state, step) => [satisfiesAll(state), ...conditions(state, step)],
  effect: (state, { rule, clause, witness }) =>
    moveTo(state, Trail.empty, state.clauses.exclude(clause, role, rule, (witness as ModelEvidence).model)),
});

export const termsBehind = ({ problem }: Calculus, literals: readonly Literal[]): Term[] =>
  literals.flatMap((literal) => problem?.atoms.get(atomOf(literal)) ?? []);

/** Whether the literals hold together in the model, and its integers are whole, also below the further terms. */
export function isModelOf(
  calculus: Calculus,
  model: Model,
  literals: readonly Literal[],
  further: readonly Term[] = [],
): boolean {
  const terms = subtermsOf([...termsBehind(calculus, literals), ...further]);
  const values = evaluate(terms, model);
  const claimed = new Set(literals);
  const isWhole = (value: unknown): boolean => isNumeral(value) && isInteger(rationalOf(value));
  return (
    terms.every(({ id, sort }) => sort !== INT || isWhole(values[id])) &&
    literals.every((literal) => {
      const term = calculus.problem?.atoms.get(atomOf(literal));
      return !claimed.has(-literal) && (!term || values[term.id] === literal > 0);
    })
  );
}
