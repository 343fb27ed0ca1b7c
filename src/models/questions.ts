import { evaluate, type Model } from "../logic/model.ts";
import { type Numeral, numeralOf, type Rational, rationalOf } from "../logic/number.ts";
import { type Relation, subtermsOf, type Term, type TermTable } from "../logic/term.ts";

/** A formula, and a solver that can be asked about it again and again. */
export interface Questions {
  /** Holds the formula's terms, and takes new ones. */
  readonly table: TermTable;
  readonly assertions: readonly Term[];
  /** An evaluated model of the assertions and these further ones, or nothing if there is none. It may stop. */
  modelWith(further: readonly Term[]): Model | undefined;
}

export const numberIn = (model: Model, term: Term): Rational =>
  rationalOf(evaluate(subtermsOf([term]), model)[term.id] as Numeral);

/** Precondition: the number is whole if the term is an integer. */
export const compared = (table: TermTable, term: Term, relation: Relation | "=", number: Rational): Term =>
  table.build(relation, [term, table.number(numeralOf(number), term.sort)]);
