import type { Atom } from "../../logic/clause.ts";
import { growthOf } from "../../logic/growth.ts";
import { printTerm } from "../../logic/print.ts";
import type { Problem } from "../../logic/problem.ts";
import { type Sort, type Term, TermTable } from "../../logic/term.ts";
import { boundsOf } from "../difference/bounds.ts";
import { differenceTheory } from "../difference/difference.ts";
import { arithmeticTheory } from "../simplex/arithmetic.ts";
import type { Theory } from "../theory.ts";
import { partitionOf } from "./atom-partition.ts";
import { componentOf } from "./component.ts";

const isOwn = (term: Term): boolean => term.op === "=" || componentOf(term) === "arithmetic";

/** Maps a term and all below it, without recursion. `copies` holds what is done. */
function copy(root: Term, copies: Map<Term, Term>, make: (term: Term, args: Term[]) => Term): Term {
  const missing = new Set(copies.has(root) ? [] : [root]);
  for (const term of missing)
    if (isOwn(term)) for (const arg of term.args) if (!copies.has(arg)) missing.add(arg);
  for (const term of [...missing].sort((a, b) => a.id - b.id))
    copies.set(term, make(term, isOwn(term) ? term.args.map((arg) => copies.get(arg) as Term) : []));
  return copies.get(root) as Term;
}

/**
 * Arithmetic's share of a combined problem, as a problem of its own in which an alien term is a constant.
 * Atoms keep their numbers, so literals and certificates need no translation.
 */
export class PureArithmetic {
  readonly problem: { -readonly [Key in keyof Problem]: Problem[Key] };
  /** Undefined while there is no atom. */
  readonly theory: Theory | undefined;
  readonly usesDifferences: boolean;
  /** By name in the pure problem: the term that a constant stands for. */
  readonly variables = new Map<string, Term>();
  private readonly pure = new Map<Term, Term>();
  private readonly mixed = new Map<Term, Term>();
  private readonly sorts = new Set<Sort>();
  private table = new TermTable();
  private comparisonsRead: number;

  constructor(private readonly whole: Problem) {
    const { comparisons } = partitionOf(whole);
    const atoms = new Map([...comparisons].map(([atom, term]) => [atom, this.purify(term)]));
    this.comparisonsRead = comparisons.size;
    this.problem = { ...whole, clauses: [], definitions: [], atoms, terms: this.table.terms };
    this.table = growthOf(this.problem).table;
    const differences = differenceTheory(this.problem);
    this.usesDifferences = differences !== undefined;
    this.theory = differences ?? arithmeticTheory(this.problem);
  }

  /** Takes in the whole problem's new atoms. False if it cannot, and must be made anew. */
  follow(): boolean {
    const { problem, whole } = this;
    const { comparisons, comparisonOrder } = partitionOf(whole);
    const joined = comparisonOrder
      .slice(this.comparisonsRead)
      .map((atom) => [atom, comparisons.get(atom) as Term] as const);
    const news = joined.filter(([atom]) => !problem.atoms.has(atom)).sort(([a], [b]) => a - b);
    if (!news.every(([atom, term]) => this.canTake(atom, this.purify(term)))) return false;
    for (const [atom, term] of news) {
      problem.atomCount = atom - 1;
      growthOf(problem).atomFor(this.purify(term));
    }
    problem.atomCount = whole.atomCount;
    this.comparisonsRead = comparisons.size;
    return true;
  }

  /** Gives the whole problem the atoms that arithmetic has made for its splits. */
  publish(): void {
    const { table, atomFor } = growthOf(this.whole);
    const restore = (term: Term, args: Term[]): Term => table.withArgs(term, args);
    const numberOf = (atom: Atom): Atom =>
      atomFor(copy(this.problem.atoms.get(atom) as Term, this.mixed, restore));
    for (let atom = this.whole.atomCount + 1; atom <= this.problem.atomCount; atom++)
      if (numberOf(atom) !== atom) throw new Error(`arithmetic made atom ${atom} a second time`);
  }

  purify(root: Term): Term {
    return copy(root, this.pure, (term, args) => {
      const pure = isOwn(term) ? this.table.withArgs(term, args) : this.constantFor(term);
      this.mixed.set(pure, term);
      return pure;
    });
  }

  /** An old atom may be on a solver's stack already, where the solver has passed over it. */
  private canTake(atom: Atom, term: Term): boolean {
    if (!this.theory || atom <= this.problem.atomCount) return false;
    return !this.usesDifferences || (this.sorts.size < 2 && boundsOf(term) !== undefined);
  }

  /** It is named as the term is printed, so that arithmetic's own words about it are right. */
  private constantFor(term: Term): Term {
    let name = printTerm(term, 60);
    if (this.variables.has(name)) name += `#${term.id}`;
    while (this.variables.has(name)) name += "′";
    this.variables.set(name, term);
    this.sorts.add(term.sort);
    return this.table.apply(name, [], term.sort);
  }
}

const latest = new WeakMap<Problem, PureArithmetic>();

/** Up to date with the problem as it is now. */
export function arithmeticOf(problem: Problem): PureArithmetic {
  const known = latest.get(problem);
  if (known?.follow()) return known;
  const arithmetic = new PureArithmetic(problem);
  latest.set(problem, arithmetic);
  return arithmetic;
}
