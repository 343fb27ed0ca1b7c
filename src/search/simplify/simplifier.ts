import type { Literal } from "../../logic/clause.ts";
import { PERMANENT, REMOVABLE } from "../engine/clause-store.ts";
import type { Inprocessing, Search } from "../engine/search.ts";
import { eliminate } from "./elimination.ts";
import { Occurrences } from "./occurrences.ts";
import { vivify } from "./vivification.ts";
import { FROZEN, SHRUNK, WorkingFormula } from "./working-formula.ts";

/** An easy problem is over before it is simplified: the search first does this much work, and more for each word of N. */
const LEAST_WORK = 200000;
const WORK_PER_WORD = 5;

/** The nth round comes n times this many conflicts after the one before. */
const SIMPLIFY_INTERVAL = 1000;

/** Budgets, as shares of the search's work since the last round. */
const ELIMINATION_SHARE = 1;
const LEARNED_SHARE = 0.2;
const PERMANENT_SHARE = 0.03;
/** Elimination may always do this much work for each word of N. */
const ELIMINATION_PER_WORD = 100;

const MAX_GROWTH = 8;

/**
 * Simplifies N between stretches of search (Järvisalo, Heule and Biere 2012). The rules cannot express most of this,
 * so it serves unrecorded runs only.
 */
export class Simplifier implements Inprocessing {
  /** How often each technique has applied. */
  readonly counts = { eliminated: 0, vivified: 0 };
  private formula: WorkingFormula | undefined;
  private rounds = 0;
  private nextConflict = 0;
  private nextWork: number;
  private workBefore = 0;
  /** How many clauses an elimination may add. */
  private growth = 0;
  private readonly givenAtoms: number;

  constructor(private readonly search: Search) {
    this.nextWork = LEAST_WORK + WORK_PER_WORD * search.space.store.end;
    this.givenAtoms = search.job.problem.atomCount;
  }

  isDue(): boolean {
    const { statistics, space } = this.search;
    return statistics.conflicts >= this.nextConflict && space.propagator.work >= this.nextWork;
  }

  run(): void {
    const { space, statistics } = this.search;
    const work = space.propagator.work - this.workBefore;
    this.formula ??= new WorkingFormula(space);
    const { formula } = this;
    this.freezeTheoryAtoms(formula);
    formula.sweepIfNewUnits();
    if (!formula.isRefuted) this.counts.eliminated += this.eliminate(formula, work);
    formula.rewatch();
    this.counts.vivified += vivify(formula, REMOVABLE, LEARNED_SHARE * work);
    this.counts.vivified += vivify(formula, PERMANENT, PERMANENT_SHARE * work);
    formula.rewatch();

    this.workBefore = space.propagator.work;
    this.nextConflict = statistics.conflicts + SIMPLIFY_INTERVAL * ++this.rounds;
    this.nextWork = this.workBefore + WORK_PER_WORD * space.store.end;
  }

  /** Literals that make the simplified clauses true, with those added that make the given ones true. */
  extend(literals: Literal[]): Literal[] {
    return this.formula?.extension.extend(literals, this.formula.assignment.atomCount) ?? literals;
  }

  /** A later lemma may hold any of these, and any atom that is new. */
  private freezeTheoryAtoms(formula: WorkingFormula): void {
    const { link } = this.search.space;
    formula.grow(SHRUNK);
    if (!link) return;
    for (const atoms of [link.theory.atoms, link.argumentAtoms()])
      for (const atom of atoms) formula.flags[atom] |= FROZEN;
    formula.flags.fill(FROZEN, this.givenAtoms + 1);
  }

  private eliminate(formula: WorkingFormula, work: number): number {
    const { flags, store } = formula;
    const occurrences = new Occurrences(formula);
    const limit = ELIMINATION_SHARE * work + (this.rounds === 0 ? ELIMINATION_PER_WORD * store.end : 0);
    const count = eliminate(occurrences, this.growth, limit);
    formula.sweep();
    if (occurrences.work < limit && this.growth < MAX_GROWTH) {
      this.growth = 2 * this.growth || 2;
      for (let atom = 1; atom < flags.length; atom++) flags[atom] |= SHRUNK;
    }
    return count;
  }
}
