import type { Atom, Literal } from "../../logic/clause.ts";
import { INT, type Term } from "../../logic/term.ts";
import { type Bound, type BoundSide, LOWER, otherSide, UPPER } from "./bounds.ts";
import type { Comparison, Form } from "./comparison.ts";
import { type Delta, plain, roundDown, scaled } from "./delta.ts";
import { compare, type Exact, isWhole } from "./exact.ts";
import type { Relaxation } from "./relaxation.ts";
import type { Sum, Variable } from "./sum.ts";
import { times, type Whole } from "./whole.ts";

/** What an atom says to the simplex. An equality has two bounds if true and none if false. */
export interface Meaning {
  readonly atom: Atom;
  /** Set if the atom has this value whatever the variables are. It then has no bounds. */
  readonly truth: boolean | undefined;
  readonly ifTrue: readonly Bound[];
  readonly ifFalse: readonly Bound[];
}

export const isEquality = ({ ifTrue }: Meaning): boolean => ifTrue.length === 2;

export const boundsFor = (meaning: Meaning, literal: Literal): readonly Bound[] =>
  literal > 0 ? meaning.ifTrue : meaning.ifFalse;

/** Gives the simplex a variable for each term, and a slack variable for each longer form. */
export class Variables {
  /** By variable: its term, unless it is a slack. */
  readonly terms: (Term | undefined)[] = [];
  /** By variable: what it is in the variables of terms. */
  readonly sums: Sum[] = [];
  readonly isInteger: boolean[] = [];
  private readonly numbers = new Map<Term | Form, Variable>();

  constructor(private readonly simplex: Relaxation) {}

  /** Terms come before slacks, since Bland's rule goes by this order. */
  addTermsOf(comparisons: readonly Comparison[]): void {
    const terms = new Set<Term>();
    for (const { form } of comparisons) for (const term of form.coefficients.keys()) terms.add(term);
    for (const term of [...terms].sort((a, b) => a.id - b.id)) this.ofTerm(term);
  }

  meaningOf(atom: Atom, comparison: Comparison): Meaning {
    const { side, isStrict } = comparison;
    const truth = truthOf(comparison);
    if (truth !== undefined) return { atom, truth, ifTrue: [], ifFalse: [] };
    const bound = (literal: Literal, on: BoundSide, strict: boolean): Bound =>
      this.boundOf(literal, comparison, on, strict);
    return side === undefined
      ? { atom, truth, ifTrue: [bound(atom, LOWER, false), bound(atom, UPPER, false)], ifFalse: [] }
      : {
          atom,
          truth,
          ifTrue: [bound(atom, side, isStrict)],
          ifFalse: [bound(-atom, otherSide(side), !isStrict)],
        };
  }

  boundOf(literal: Literal, { form, limit }: Comparison, side: BoundSide, isStrict: boolean): Bound {
    const value: Delta = { real: limit, delta: isStrict ? -side : 0 };
    return {
      variable: this.ofForm(form),
      side,
      value: form.isInteger ? tightened(value, side) : value,
      literal,
    };
  }

  private ofForm(form: Form): Variable {
    const known = this.numbers.get(form);
    if (known !== undefined) return known;
    const sum = new Map<Variable, Whole>();
    for (const [term, each] of form.coefficients) {
      const variable = this.ofTerm(term);
      if (form.coefficients.size === 1) return variable;
      sum.set(variable, each);
    }
    return this.note(this.simplex.addSlack(sum), form, undefined, sum, form.isInteger);
  }

  private ofTerm(term: Term): Variable {
    const known = this.numbers.get(term);
    if (known !== undefined) return known;
    const variable = this.simplex.addVariable();
    return this.note(variable, term, term, new Map([[variable, 1]]), term.sort === INT);
  }

  private note(
    variable: Variable,
    key: Term | Form,
    term: Term | undefined,
    sum: Sum,
    isInteger: boolean,
  ): Variable {
    this.numbers.set(key, variable);
    this.terms.push(term);
    this.sums.push(sum);
    this.isInteger.push(isInteger);
    return variable;
  }
}

const tightened = (value: Delta, side: BoundSide): Delta =>
  plain(times(side, roundDown(scaled(side, value))));

function truthOf({ form, limit, side, isStrict }: Comparison): boolean | undefined {
  if (form.coefficients.size > 0)
    return side === undefined && form.isInteger && !isWhole(limit) ? false : undefined;
  return holdsForZero(limit, side, isStrict);
}

function holdsForZero(limit: Exact, side: BoundSide | undefined, isStrict: boolean): boolean {
  return limit === 0 ? !isStrict : compare(limit, 0) === side;
}
