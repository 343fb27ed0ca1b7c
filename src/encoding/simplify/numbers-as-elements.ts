// Numbers that are only tested for equality might as well be the elements of an uninterpreted sort. Congruence closure
// alone then decides the problem, and is faster than any solver that knows arithmetic.
import type { Literal } from "../../logic/clause.ts";
import { evaluate, type Interpretation, type Model, rowKey } from "../../logic/model.ts";
import type { Problem } from "../../logic/problem.ts";
import { definitionOf } from "../../logic/sort.ts";
import { isNumeric, type Term, TermTable } from "../../logic/term.ts";
import type { Value } from "../../logic/value.ts";
import { isLinear } from "./sum.ts";

/** Each two numerals need an atom that tells them apart. */
const MAX_NUMERALS = 100;

const ARITHMETIC: ReadonlySet<Term["op"]> = new Set(["<=", ">=", "div", "to_int"]);

/** For terms in normal form. */
export const onlyEquatesNumbers = (terms: readonly Term[]): boolean =>
  terms.some(({ sort }) => isNumeric(sort)) &&
  !terms.some((term) => isLinear(term) || ARITHMETIC.has(term.op) || definitionOf(term.sort)) &&
  terms.filter(({ op }) => op === "number").length <= MAX_NUMERALS;

export interface AsElements {
  readonly problem: Problem;
  /** From a model of this problem to one of the given one. */
  restore(model: Model): Model;
}

/** Precondition: the problem `onlyEquatesNumbers`. */
export function withNumbersAsElements(given: Problem): AsElements {
  const table = new TermTable();
  const images: Term[] = [];
  for (const term of given.terms) {
    // No reader takes a name that starts with a bar and has no second one.
    const sort = isNumeric(term.sort) ? `|${term.sort}` : term.sort;
    const args = term.args.map(({ id }) => images[id]);
    images.push(
      term.op === "number"
        ? table.apply(sort + term.name, [], sort)
        : table.withArgs({ ...term, sort }, args),
    );
  }
  const atoms = new Map([...given.atoms].map(([atom, { id }]) => [atom, images[id]]));
  const units: Literal[][] = [];
  const numerals = given.terms.filter(({ op }) => op === "number");
  for (const [i, first] of numerals.entries()) {
    for (const second of numerals.slice(0, i).filter(({ sort }) => sort === first.sort)) {
      const atom = given.atomCount + units.length + 1;
      atoms.set(atom, table.build("=", [images[first.id], images[second.id]]));
      units.push([-atom]);
    }
  }
  const atomCount = given.atomCount + units.length;
  const problem = { ...given, terms: table.terms, atoms, atomCount, clauses: given.clauses.concat(units) };
  return { problem, restore: (model) => withNumbers(given.terms, evaluate(images, model)) };
}

/**
 * An element becomes the numeral that it equals, or else a whole number that no other has. The tables are made anew
 * from the applications, as the default element need not become the default number.
 */
function withNumbers(terms: readonly Term[], elements: readonly Value[]): Model {
  const keyOf = ({ id, sort }: Term): string => sort + elements[id];
  const numerals = terms.filter(({ op }) => op === "number");
  const numbers = new Map(numerals.map((numeral) => [keyOf(numeral), numeral.name]));
  const taken = new Set(numbers.values());
  let next = 0;
  const valueFor = (term: Term): Value => {
    if (!isNumeric(term.sort)) return elements[term.id];
    while (taken.has(`${next}`)) next++;
    if (!numbers.has(keyOf(term))) numbers.set(keyOf(term), `${next++}`);
    return numbers.get(keyOf(term)) as Value;
  };
  const tables = new Map<string, Map<string, Row>>();
  for (const term of terms.filter(({ op }) => op === "apply")) {
    const args = term.args.map(valueFor);
    const rows = tables.get(term.name) ?? new Map<string, Row>();
    tables.set(term.name, rows.set(rowKey(args), { args, value: valueFor(term) }));
  }
  return new Map([...tables].map(([name, rows]) => [name, { rows: [...rows.values()] }]));
}

type Row = Interpretation["rows"][number];
