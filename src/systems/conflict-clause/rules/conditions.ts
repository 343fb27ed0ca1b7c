import type { Condition } from "../../../kernel/condition.ts";
import { type Phrase, say } from "../../../logic/phrase.ts";
import type { ConflictState } from "../state.ts";

export const valueOfC = ({ own }: ConflictState): Phrase =>
  own ? say`$C$ is ${{ clause: own.clause }}` : say`$C$ is $no$`;

export const noConflict = (state: ConflictState): Condition => ({
  schema: "$C = no$",
  holds: !state.own,
  detail: () => valueOfC(state),
});

export const someConflict = (state: ConflictState): Condition => ({
  schema: "$C ≠ no$",
  holds: !!state.own,
  detail: () => valueOfC(state),
});

/** C is a clause, and has this literal. */
export function conflictHas(schema: string, state: ConflictState, literal: number): Condition {
  const { own } = state;
  const holds = !!own?.clause.includes(literal);
  return {
    schema,
    holds,
    detail: () => (own && !holds ? say`${{ literal }} is not in ${{ clause: own.clause }}` : valueOfC(state)),
  };
}
