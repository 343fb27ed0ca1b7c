import { subtermsOf, type Term, type TermTable } from "../../logic/term.ts";
import { byId } from "./normal-form.ts";

/** All tests together may visit the formula this many times. */
const MAX_TESTS = 200;

/** Finds constants that can be swapped without changing a set of conjuncts in normal form. */
export class Interchangeable {
  /** Arguments first. */
  private readonly terms: Term[];
  private readonly conjuncts: ReadonlySet<Term>;
  /** By id: how often the term is an argument. */
  readonly uses: Int32Array;
  private testsLeft = MAX_TESTS;

  constructor(
    private readonly table: TermTable,
    conjuncts: readonly Term[],
  ) {
    this.terms = subtermsOf(conjuncts);
    this.conjuncts = new Set(conjuncts);
    this.uses = new Int32Array(table.terms.length);
    for (const { args } of this.terms) for (const arg of args) this.uses[arg.id]++;
  }

  /** Swaps with one member generate all permutations of a class, so one test admits a constant. */
  classesAmong(constants: readonly Term[]): Term[][] {
    const classes: Term[][] = [];
    for (const constant of constants) {
      const home = classes.find(([first]) => this.canSwap(first, constant));
      if (home) home.push(constant);
      else classes.push([constant]);
    }
    return classes.filter((members) => members.length > 1);
  }

  private canSwap(a: Term, b: Term): boolean {
    const { uses } = this;
    if (uses[a.id] !== uses[b.id] || this.testsLeft-- <= 0) return false;
    const images = new Array<Term | undefined>(uses.length).fill(undefined);
    images[a.id] = b;
    images[b.id] = a;
    const moves = (term: Term): boolean => images[term.id] !== undefined;
    const imageOf = (term: Term): Term => images[term.id] ?? term;
    for (const term of this.terms) {
      if (!term.args.some(moves)) continue;
      const args = term.args.map(imageOf);
      const image = this.table.withArgs(term, term.op === "or" ? args.sort(byId) : args);
      // A term that is new to the table has no count, so most tests that fail do so early.
      if (uses[image.id] !== uses[term.id]) return false;
      if (this.conjuncts.has(term) && !this.conjuncts.has(image)) return false;
      images[term.id] = image;
    }
    return true;
  }
}
