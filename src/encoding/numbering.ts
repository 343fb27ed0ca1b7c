import { InputError } from "../input/error.ts";
import { ATOM_LIMIT_MESSAGE, MAX_ATOM } from "../input/limits.ts";
import { nameKey } from "../input/names.ts";
import type { Atom } from "../logic/clause.ts";
import { BOOL, isConstant, type Term } from "../logic/term.ts";

/** The number of an atom that is written as digits. */
export function ownNumber(term: Term): Atom | undefined {
  const isDigits = isConstant(term) && term.sort === BOOL && /^[1-9]\d*$/.test(term.name);
  return isDigits && Number(term.name) <= MAX_ATOM ? Number(term.name) : undefined;
}

/** p before q, and x2 before x10. A collator would make the numbers depend on the browser's version. */
export function inNaturalOrder(constants: readonly Term[]): Term[] {
  const keyed = constants.map((term) => {
    const padded = nameKey(term.name).replace(/\d+/g, (digits) => digits.padStart(12, "0"));
    return { term, key: `${padded.toLowerCase()} ${term.name}` };
  });
  return keyed.sort((a, b) => (a.key < b.key ? -1 : 1)).map(({ term }) => term);
}

/** Gives atoms their numbers. */
export class Numbering {
  readonly atoms = new Map<Atom, Term>();
  private readonly numbers = new Map<Term, Atom>();

  constructor(public atomCount = 0) {}

  assign(atom: Atom, term: Term): void {
    if (atom > MAX_ATOM) throw new InputError(ATOM_LIMIT_MESSAGE);
    this.atoms.set(atom, term);
    this.numbers.set(term, atom);
    this.atomCount = Math.max(this.atomCount, atom);
  }

  has(term: Term): boolean {
    return this.numbers.has(term);
  }

  /** A term that has no number yet gets the next one after the highest. */
  numberOf(term: Term): Atom {
    const known = this.numbers.get(term);
    if (known) return known;
    this.assign(this.atomCount + 1, term);
    return this.atomCount;
  }

  sortedAtoms(): Map<Atom, Term> {
    return new Map([...this.atoms].sort(([a], [b]) => a - b));
  }
}
