import type { Literal } from "../../logic/clause.ts";
import { PERMANENT, REMOVABLE } from "../engine/clause-store.ts";
import type { Inprocessing, Search } from "../engine/search.ts";
import { mergeCongruentGates } from "./congruence.ts";
import { eliminate } from "./elimination.ts";
import { Equivalences } from "./equivalences.ts";
import { Occurrences } from "./occurrences.ts";
import { breakSymmetries } from "./symmetry-breaking.ts";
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
/** Where conflicts are not local, vivification shortens few clauses, and gets this part of its budget. */
const NONLOCAL_PART = 0.25;
/** Elimination may always do this much work for each word of N. */
const ELIMINATION_PER_WORD = 100;

/** In literals visited, whatever the size of N: most problems have no symmetry that matters. */
const SYMMETRY_EFFORT = 3_000_000;

/** The most that `growth` rises to. It does so when elimination has nothing left to try. */
const MAX_GROWTH = 8;
/** All atoms are then tried again, so a round must have earned this much work for each word of N. */
const GROWTH_PER_WORD = 20;

/**
 * Simplifies N between stretches of search (Järvisalo, Heule and Biere 2012). The rules cannot express most of this,
 * so it serves unrecorded runs only.
 */
export class Simplifier implements Inprocessing {
  /** How often each technique has applied. */
  readonly counts = { congruent: 0, substituted: 0, symmetries: 0, eliminated: 0, vivified: 0 };
  private formula: WorkingFormula | undefined;
  private seeksGates = true;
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

  run(conflictsAreLocal: boolean): void {
    const { space, statistics } = this.search;
    const work = space.propagator.work - this.workBefore;
    const size = space.store.end;
    this.formula ??= new WorkingFormula(space);
    const { formula } = this;
    this.freezeTheoryAtoms(formula);
    const effort = ELIMINATION_SHARE * work + (this.rounds === 0 ? ELIMINATION_PER_WORD * size : 0);
    this.substitute(formula, effort);
    // Elimination would spoil the symmetries, and a theory need not share them.
    if (!formula.isRefuted && this.rounds === 0 && !space.link)
      this.counts.symmetries = breakSymmetries(this.search, formula, SYMMETRY_EFFORT);
    const isComplete = !formula.isRefuted && this.eliminate(formula, effort);
    if (isComplete && work > GROWTH_PER_WORD * size) this.allowGrowth(formula);
    formula.rewatch();
    const spare = conflictsAreLocal ? work : NONLOCAL_PART * work;
    this.counts.vivified += vivify(formula, REMOVABLE, LEARNED_SHARE * spare);
    this.counts.vivified += vivify(formula, PERMANENT, PERMANENT_SHARE * spare);
    formula.rewatch();

    this.workBefore = space.propagator.work;
    this.nextConflict = statistics.conflicts + SIMPLIFY_INTERVAL * ++this.rounds;
    this.nextWork = this.workBefore + WORK_PER_WORD * space.store.end;
  }

  /** Literals that make the simplified clauses true, with those added that make the given ones true. */
  extend(literals: Literal[]): Literal[] {
    return this.formula?.extension.extend(literals, this.formula.assignment) ?? literals;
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

  private substitute(formula: WorkingFormula, effort: number): void {
    const classes = new Equivalences(formula);
    classes.mergeCycles();
    formula.sweepIfNewUnits();
    if (formula.isRefuted) return;
    // Elimination leaves few gates, so they are looked for again only if that paid.
    if (this.seeksGates) {
      const count = mergeCongruentGates(new Occurrences(formula), classes, effort);
      this.counts.congruent += count;
      this.seeksGates = count > 0;
    }
    this.counts.substituted += classes.substitute();
  }

  /** Whether it ended within the limit. */
  private eliminate(formula: WorkingFormula, limit: number): boolean {
    let left = limit;
    for (let isFull = true; isFull && left > 0 && !formula.isRefuted; ) {
      const occurrences = new Occurrences(formula);
      this.counts.eliminated += eliminate(occurrences, this.growth, left);
      left -= occurrences.work;
      isFull = occurrences.isFull;
      formula.sweep();
      if (isFull) formula.store.compact(formula.assignment);
    }
    return left > 0;
  }

  private allowGrowth({ flags }: WorkingFormula): void {
    if (this.growth >= MAX_GROWTH) return;
    this.growth = 2 * this.growth || 2;
    for (let atom = 1; atom < flags.length; atom++) flags[atom] |= SHRUNK;
  }
}
