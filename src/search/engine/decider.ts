import type { Atom, Literal } from "../../logic/clause.ts";
import { isScored, type ScoredOrder, scoresOf } from "../scores.ts";
import type { Settings } from "../settings.ts";
import { Activity } from "./activity.ts";
import type { Assignment } from "./assignment.ts";
import type { ClauseStore } from "./clause-store.ts";
import { type Code, codeOf, positive } from "./code.ts";
import { Phases } from "./phases.ts";
import { Recency } from "./recency.ts";
import { widened } from "./widened.ts";

/** BerkMin looks no further back than this many learned clauses. */
const BERKMIN_DEPTH = 256;

/** Chooses the literal for Decide. */
export class Decider {
  readonly activity: Activity;
  readonly phases: Phases;
  private readonly recency: Recency;
  /** Which of the two orders is in use. The other one stands still. */
  isByRecency = false;
  /** Whether a conflict also bumps the atoms in the reasons of its learned clause. */
  bumpsReasons = false;
  /** The atom's literal that a theory would rather have, or 0. It goes before the saved phase. */
  suggestPhase: ((atom: Atom) => Literal) | undefined;
  /**
   * Whether an undefined atom can do without a value under the present trail. It is asked about again once that
   * trail shrinks, or after `reconsider`. The search ends when all undefined atoms can, so N must then be true
   * whatever values they get.
   */
  canStayUndefined: ((atom: Atom) => boolean) | undefined;
  /** Those atoms, each followed by the size of the trail at the time. */
  private readonly passedOver: number[] = [];
  /** By atom: whether it may be decided although it does not occur in N. */
  private admitted: Uint8Array;
  private readonly given: Code[];
  /** Split lemmas whose cases come before any other decision, the next one last. */
  private readonly splits: (readonly Code[])[] = [];
  private readonly bumps: boolean;

  constructor(
    private readonly assignment: Assignment,
    private readonly store: ClauseStore,
    private readonly settings: Settings,
  ) {
    this.activity = new Activity(assignment.atomCount);
    this.recency = new Recency(assignment.atomCount);
    this.phases = new Phases(assignment.atomCount);
    this.admitted = new Uint8Array(assignment.atomCount + 1);
    this.bumps = settings.order === "vsids" || settings.order === "berkmin";
    this.given = settings.decide.map(codeOf);
  }

  grow(atomCount: number): void {
    this.activity.grow(atomCount);
    this.recency.grow(atomCount);
    this.phases.grow(atomCount);
    this.admitted = widened(this.admitted, atomCount + 1);
  }

  /** These lemmas have joined N. Each is settled in turn, by its first open literal. */
  noteSplits(lemmas: readonly (readonly Code[])[]): void {
    for (const lemma of lemmas.toReversed()) {
      this.splits.push(lemma);
      for (const code of lemma) this.reconsider(code >> 1);
    }
  }

  admit(atom: Atom): void {
    this.admitted[atom] = 1;
    this.reconsider(atom);
  }

  /** The atom may have come to need a decision. */
  reconsider(atom: Atom): void {
    if (this.isByRecency) this.recency.insert(atom);
    else this.activity.insert(atom);
  }

  /** Changes between VSIDS and VMTF. Precondition: level 0. */
  orderByRecency(isByRecency: boolean): void {
    if (isByRecency === this.isByRecency) return;
    this.isByRecency = isByRecency;
    for (let atom = this.assignment.atomCount; atom > 0; atom--)
      if (this.isOpen(positive(atom))) this.reconsider(atom);
  }

  /** All atoms of a conflict have been bumped. */
  endConflict(): void {
    if (this.isByRecency) this.recency.moveBumped();
    else this.activity.decay();
  }

  /** Undefined, and one that the rules let onto the trail. */
  isOpen(code: Code): boolean {
    return (
      this.assignment.values[code] === 0 && (this.store.hasAtomOf(code) || this.admitted[code >> 1] === 1)
    );
  }

  /** The literal took part in a conflict. With no bumps, the heap gives the lowest atom first. */
  bump(atom: Atom): void {
    if (this.isByRecency) this.recency.bump(atom);
    else if (this.bumps) this.activity.bump(atom);
  }

  /** The trail is about to shrink to this size. */
  release(size: number): void {
    const { passedOver } = this;
    const { trail, size: end } = this.assignment;
    const { saved } = this.phases;
    const { isByRecency, recency, activity } = this;
    for (let i = size; i < end; i++) {
      const code = trail[i];
      saved[code >> 1] = code & 1;
      if (isByRecency) recency.insert(code >> 1);
      else activity.insert(code >> 1);
    }
    while (passedOver.length > 0 && passedOver[passedOver.length - 1] > size) {
      passedOver.pop();
      this.reconsider(passedOver.pop() as Atom);
    }
  }

  /** The levels that a restart would only build again, as their decisions would still come first (van der Tak et al. 2011). */
  reusableLevels(): number {
    const { trail, decisions } = this.assignment;
    const next = this.mostActive();
    const order = this.isByRecency ? this.recency : this.activity;
    let level = 0;
    while (level < decisions.length && order.precedes(trail[decisions[level]] >> 1, next)) level++;
    return level;
  }

  /** The next of the user's first decisions, or 0. The list moves on only when a decision is made. */
  nextGiven(): Code {
    if (this.given.length === 0) return 0;
    const place = this.given.findIndex((code) => this.isOpen(code));
    return place < 0 ? 0 : this.given.splice(0, place + 1)[place];
  }

  /** Returns 0 when every atom has a value. */
  next(): Code {
    const code = (this.splits.length > 0 && this.nextCase()) || this.choose();
    if (code !== 0 && this.given.length > 0) this.given.length = 0;
    return code;
  }

  private nextCase(): Code {
    const { values } = this.assignment;
    for (let lemma = this.splits.pop(); lemma; lemma = this.splits.pop()) {
      const code = lemma.some((each) => values[each] > 0) ? 0 : lemma.find((each) => values[each] === 0);
      if (code) return code;
    }
    return 0;
  }

  private choose(): Code {
    const { prefer, order, phase } = this.settings;
    for (let i = 0; i < prefer.length; i++) if (this.isOpen(codeOf(prefer[i]))) return codeOf(prefer[i]);
    const best = isScored(order) && this.bestScored(order);
    if (best) return best;
    const atom = (order === "berkmin" && this.fromNewestOpenClause()) || this.mostActive();
    if (atom === 0) return 0;
    if (phase === "true" || phase === "false") return positive(atom) | (phase === "true" ? 0 : 1);
    const suggested = this.suggestPhase?.(atom) ?? 0;
    return suggested !== 0 ? codeOf(suggested) : positive(atom) | this.phases.signOf(atom);
  }

  /** Slow: it looks at all of N. Returns 0 if every clause is true. */
  private bestScored(order: ScoredOrder): Code {
    const { store } = this;
    const value = (literal: number): number => this.assignment.values[codeOf(literal)];
    const open = Array.from(store.members(), (ref) => store.clauseAt(ref))
      .filter((clause) => !clause.some((literal) => value(literal) > 0))
      .map((clause) => clause.filter((literal) => value(literal) === 0));
    const [best] = scoresOf(order, this.settings.phase, open);
    return best ? codeOf(best[0]) : 0;
  }

  /** It stays in the heap, which spares taking it out and putting it back if a conflict comes at once. */
  private mostActive(): Atom {
    const { activity, recency, isByRecency } = this;
    const { values } = this.assignment;
    for (;;) {
      const atom = isByRecency ? recency.first(values) : activity.first;
      if (atom === 0) return 0;
      if (this.isOpen(positive(atom))) {
        if (!this.canStayUndefined?.(atom)) return atom;
        this.passedOver.push(atom, this.assignment.size);
      }
      if (isByRecency) recency.removeFirst();
      else activity.removeFirst();
    }
  }

  /** BerkMin: the most active undefined atom of the newest learned clause that is not yet true. */
  private fromNewestOpenClause(): Atom {
    const { values } = this.assignment;
    const { removable } = this.store;
    for (let i = removable.length - 1; i >= Math.max(0, removable.length - BERKMIN_DEPTH); i--) {
      const codes = this.store.codesOf(removable[i]);
      if (codes.some((code) => values[code] > 0)) continue;
      let best = 0;
      for (const code of codes) {
        if (values[code] === 0 && (best === 0 || this.activity.precedes(code >> 1, best))) best = code >> 1;
      }
      return best;
    }
    return 0;
  }
}
