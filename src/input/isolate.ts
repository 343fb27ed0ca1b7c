import { isConstructor } from "../logic/enumeration.ts";
import { subtermsOf, type Term, TermTable } from "../logic/term.ts";
import { type Input, rootsOf, type WrittenTerm } from "./input.ts";

/** Carrying this many terms of other checks costs less than copying. */
const FEW_TERMS = 200;

/**
 * Returns a function that makes one check of a growing script an input of its own. The work on a check goes
 * through all terms of its input, so a long script would otherwise take quadratic time.
 */
export function isolator(input: Input): (index: number) => Input {
  const { terms, checks } = input;
  // These stay in every input, so that no fresh constant takes the name of one.
  const constructors: Term[] = [];
  let seen = 0;
  return (index) => {
    const check = checks[index];
    const alone = { ...input, checks: [check], commands: [] };
    // Most files have one check, which has nearly all terms.
    if (checks.length === 1 || terms.length < FEW_TERMS) return alone;
    for (; seen < terms.length; seen++) if (isConstructor(terms[seen])) constructors.push(terms[seen]);
    const own = subtermsOf(rootsOf(check).concat(constructors));
    if (terms.length < 2 * own.length + FEW_TERMS) return alone;

    const table = new TermTable();
    const copies = new Map<Term, Term>();
    const copyOf = (term: Term): Term => copies.get(term) as Term;
    for (const term of own) copies.set(term, table.withArgs(term, term.args.map(copyOf)));
    const copied = <Item extends WrittenTerm>(item: Item): Item => ({ ...item, term: copyOf(item.term) });
    const copy = {
      ...check,
      assertions: check.assertions.map(copyOf),
      assumptions: check.assumptions.map(copied),
      objectives: check.objectives?.map(copied),
    };
    return { ...alone, terms: table.terms, checks: [copy] };
  };
}
