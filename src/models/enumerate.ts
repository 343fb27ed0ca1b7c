import { enumerationOf, isConstructor, isEnumeration } from "../logic/enumeration.ts";
import { linearOf } from "../logic/linear.ts";
import { operatorOf } from "../logic/lowered.ts";
import { evaluate, type Model, type Value } from "../logic/model.ts";
import { type Numeral, ONE, ratio } from "../logic/number.ts";
import { polyhedronAround } from "../logic/polyhedron.ts";
import { definitionOf } from "../logic/sort.ts";
import { BOOL, INT, isConstant, type Sort, subtermsOf, type Term, type TermTable } from "../logic/term.ts";
import { maximise } from "../theories/simplex/maximise.ts";
import { compared, type Questions } from "./questions.ts";

/** Two models count as one if they agree on these terms. None is the encoding's. */
export interface Projection {
  readonly over: "symbols" | "terms" | "atoms";
  readonly terms: readonly Term[];
}

const canBeWritten = (sort: Sort): boolean =>
  sort === BOOL || sort === INT || isEnumeration(sort) || !!operatorOf(sort);

/** Precondition: `canBeWritten(sort)`, and it is not Bool. */
export function termFor(table: TermTable, value: Value, sort: Sort): Term {
  const enumeration = enumerationOf(sort);
  if (enumeration) return table.apply(enumeration.constructors[value as number], [], sort);
  const op = operatorOf(sort);
  const literal = definitionOf(sort)?.smtlibValue?.(value, sort, String);
  return op && literal ? table.lowered(op, literal, [], sort) : table.number(value as Numeral, sort);
}

/** The constants and the applications of functions, if they take finitely many values in the models. Otherwise the atoms. */
export function projectionOf(questions: Questions, written: readonly Term[]): Projection {
  const terms = subtermsOf(written);
  const symbols = terms.filter(({ op }) => op === "apply").filter((term) => !isConstructor(term));
  const areFinitelyMany =
    symbols.every((term) => canBeWritten(term.sort)) &&
    areBounded(
      questions,
      symbols.filter(({ sort }) => sort === INT),
    );
  if (areFinitelyMany) return { over: symbols.every(isConstant) ? "symbols" : "terms", terms: symbols };
  return { over: "atoms", terms: terms.filter(isAtom) };
}

export const isAtom = ({ op, sort, args }: Term): boolean =>
  sort === BOOL && (op === "apply" || args.some((arg) => arg.sort !== BOOL));

function areBounded({ table, assertions, modelWith }: Questions, integers: readonly Term[]): boolean {
  if (integers.length === 0) return true;
  const sizes = integers.map((term) => table.build("abs", [term]));
  const total = table.build("+", sizes);
  for (let limit = ratio(1024n); ; ) {
    const beyond = integers.flatMap((term) => [
      compared(table, term, ">", limit),
      compared(table, term, "<", limit.neg()),
    ]);
    const model = modelWith([table.build("or", beyond)]);
    if (!model) return true;
    const { constraints } = polyhedronAround(model, [...assertions, total]);
    const supremum = maximise(linearOf([total, ONE]), constraints);
    if (!supremum) return false;
    limit = supremum.value.ceil().mul(2);
  }
}

export interface FoundModel {
  readonly model: Model;
  /** What it says of each term of the projection. */
  readonly literals: readonly Term[];
  /** The members of its blocking clause. */
  readonly negations: readonly Term[];
}

/** One model for each way to give the terms values. A blocking clause rules out each before the next is sought. */
export function* allModels({ table, modelWith }: Questions, terms: readonly Term[]): Generator<FoundModel> {
  const below = subtermsOf(terms);
  const negation = (term: Term): Term => (term.op === "not" ? term.args[0] : table.build("not", [term]));
  const blocking: Term[] = [];
  for (let model = modelWith([]); model; model = modelWith(blocking)) {
    const values = evaluate(below, model);
    const literals = terms.map((term) => {
      const value = values[term.id];
      if (term.sort === BOOL) return value ? term : negation(term);
      return table.build("=", [term, termFor(table, value, term.sort)]);
    });
    const negations = literals.map(negation);
    yield { model, literals, negations };
    if (terms.length === 0) return;
    blocking.push(table.build("or", negations));
  }
}
