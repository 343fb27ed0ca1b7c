import { linearOf } from "../../logic/linear.ts";
import { evaluate, type Model } from "../../logic/model.ts";
import { type Numeral, ONE, ratio } from "../../logic/number.ts";
import { BOOL, INT, isConstant, subtermsOf, type Term } from "../../logic/term.ts";
import { maximise } from "../../theories/simplex/maximise.ts";
import { polyhedronAround } from "./polyhedron.ts";
import { compared, type Questions } from "./questions.ts";

/** Two models count as one if they agree on these terms. None is the encoding's. */
export interface Projection {
  readonly over: "symbols" | "atoms";
  readonly terms: readonly Term[];
}

/** The symbols, if they are constants that take finitely many values in the models. Otherwise the atoms. */
export function projectionOf(questions: Questions, written: readonly Term[]): Projection {
  const terms = subtermsOf(written);
  const symbols = terms.filter(({ op }) => op === "apply");
  const areFinitelyMany =
    symbols.every((term) => isConstant(term) && (term.sort === BOOL || term.sort === INT)) &&
    areBounded(
      questions,
      symbols.filter(({ sort }) => sort === INT),
    );
  if (areFinitelyMany) return { over: "symbols", terms: symbols };
  const isAtom = ({ op, sort, args }: Term): boolean =>
    sort === BOOL && (op === "apply" || args.some((arg) => arg.sort !== BOOL));
  return { over: "atoms", terms: terms.filter(isAtom) };
}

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
      return table.build("=", [term, table.number(value as Numeral, term.sort)]);
    });
    const negations = literals.map(negation);
    yield { model, literals, negations };
    if (terms.length === 0) return;
    blocking.push(table.build("or", negations));
  }
}
