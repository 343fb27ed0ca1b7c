import type { Member } from "../../../kernel/clause-set.ts";
import {
  type Clause,
  isSubset,
  isTautology,
  type Literal,
  sortedByAtom,
  without,
} from "../../../logic/clause.ts";

/** `first` without the literal, joined with `second` without its negation. */
export const resolvent = (first: Clause, second: Clause, literal: Literal): Clause =>
  sortedByAtom(new Set([...without(first, literal), ...without(second, -literal)]));

/** The literals of `first` whose negations are in `second`. */
export const clashes = (first: Clause, second: Clause): Literal[] =>
  first.filter((literal) => second.includes(-literal));

/** Another member that is a part of this one. A second copy counts. */
export const subsumerOf = (members: readonly Member[], member: Member): Member | undefined =>
  members.find(
    (other) =>
      other !== member &&
      other.clause.length <= member.clause.length &&
      isSubset(other.clause, member.clause),
  );

/** A resolvent and where it comes from. `first` has the literal and `second` its negation. */
export interface Resolvent {
  readonly literal: Literal;
  readonly first: Member;
  readonly second: Member;
  readonly clause: Clause;
}

/** Every resolvent on the literal, less tautologies. A tautology is no premise: it would bring the atom back. */
export function* resolventsOn(members: readonly Member[], literal: Literal): Generator<Resolvent> {
  const having = (wanted: Literal): Member[] =>
    members.filter(({ clause }) => clause.includes(wanted) && !isTautology(clause));
  const seconds = having(-literal);
  for (const first of having(literal)) {
    for (const second of seconds) {
      const clause = resolvent(first.clause, second.clause, literal);
      if (!isTautology(clause)) yield { literal, first, second, clause };
    }
  }
}
