import { ownNumber } from "../encoding/numbering.ts";
import { type Atom, atomOf, type Literal } from "../logic/clause.ts";
import type { Problem } from "../logic/problem.ts";
import { subtermsOf, type Term, TermTable } from "../logic/term.ts";

/** Undefined for a literal whose atom is gone. */
export type Renumbering = (literal: Literal) => Literal | undefined;

/** Finds one problem's terms in another, if that has them. A constant of the encoding is known by what it stands for. */
export function termImages(from: Problem, to: Problem): (term: Term) => Term {
  const table = new TermTable(to.terms);
  const images = new Map<Term, Term>();
  const imageOf = (root: Term): Term => {
    for (const term of images.has(root) ? [] : subtermsOf([root])) {
      if (images.has(term)) continue;
      const args = term.args.map((arg) => images.get(arg) as Term);
      images.set(term, table.withArgs(term, args));
    }
    return images.get(root) as Term;
  };

  const constants = new Map(to.definitions.map(({ constant, meaning }) => [meaning, constant]));
  for (const { constant, meaning } of from.definitions) {
    // Its name may now stand for something else, so one that is gone gets a term that no problem has.
    images.set(constant, constants.get(imageOf(meaning)) ?? table.apply(constant.name, [], ""));
  }
  return imageOf;
}

/**
 * Finds one problem's literals in another. An atom is known by its term, or without one by its number. DIMACS and the
 * first example have no terms, and their atom 6 is the one that textbook notation names 6.
 */
export function renumbering(from: Problem, to: Problem): Renumbering {
  const imageOf = termImages(from, to);
  const atoms = new Map([...to.atoms].map(([atom, term]) => [term, atom]));
  const numbered = (number: number | undefined): Atom | undefined => {
    if (!number || number > to.atomCount) return undefined;
    const term = to.atoms.get(number);
    return !term || ownNumber(term) === number ? number : undefined;
  };
  return (literal) => {
    const term = from.atoms.get(atomOf(literal));
    const atom = term ? (atoms.get(imageOf(term)) ?? numbered(ownNumber(term))) : numbered(atomOf(literal));
    return atom && Math.sign(literal) * atom;
  };
}
