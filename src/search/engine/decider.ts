import type { Atom } from "../../logic/clause.ts";
import { isScored, type ScoredOrder, scoresOf } from "../scores.ts";
import type { Settings } from "../settings.ts";
import { Activity } from "./activity.ts";
import type { Assignment } from "./assignment.ts";
import type { ClauseStore } from "./clause-store.ts";
import { type Code, codeOf, positive } from "./code.ts";
import { widened } from "./widened.ts";

/** BerkMin looks no further back than this many learned clauses. */
const BERKMIN_DEPTH = 256;

/** Chooses the literal for Decide. */
export class Decider {
  readonly activity: Activity;
  /** By atom: the sign bit that it had last. */
  savedSigns: Uint8Array;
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
    this.savedSigns = new Uint8Array(assignment.atomCount + 1).fill(1);
    this.admitted = new Uint8Array(assignment.atomCount + 1);
    this.bumps = settings.order === "vsids" || settings.order === "berkmin";
    this.given = settings.decide.map(codeOf);
  }

  grow(atomCount: number): void {
    this.activity.grow(atomCount);
    this.savedSigns = widened(this.savedSigns, atomCount + 1, 1);
    this.admitted = widened(this.admitted, atomCount + 1);
  }

  /** These lemmas have joined N. Each is settled in turn, by its first open literal. */
  noteSplits(lemmas: readonly (readonly Code[])[]): void {
    for (const lemma of lemmas.toReversed()) {
      this.splits.push(lemma);
      for (const code of lemma) this.activity.insert(code >> 1);
    }
  }

  admit(atom: Atom): void {
    this.admitted[atom] = 1;
    this.activity.insert(atom);
  }

  /** Undefined, and one that the rules let onto the trail. */
  isOpen(code: Code): boolean {
    return (
      this.assignment.values[code] === 0 && (this.store.hasAtomOf(code) || this.admitted[code >> 1] === 1)
    );
  }

  /** The literal took part in a conflict. With no bumps, the heap gives the lowest atom first. */
  bump(atom: Atom): void {
    if (this.bumps) this.activity.bump(atom);
  }

  /** The trail is about to shrink to this size. */
  release(size: number): void {
    const { trail } = this.assignment;
    for (let i = size; i < this.assignment.size; i++) {
      this.savedSigns[trail[i] >> 1] = trail[i] & 1;
      this.activity.insert(trail[i] >> 1);
    }
  }

  /** The next of the user's first decisions, or 0. The list moves on only when a decision is made. */
  nextGiven(): Code {
    if (this.given.length === 0) return 0;
    const place = this.given.findIndex((code) => this.isOpen(code));
    return place < 0 ? 0 : this.given.splice(0, place + 1)[place];
  }

  /** Returns 0 when every atom has a value. */
  next(): Code {
    const code = this.nextCase() || this.choose();
    if (code !== 0) this.given.length = 0;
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
    for (const literal of prefer) if (this.isOpen(codeOf(literal))) return codeOf(literal);
    const best = isScored(order) && this.bestScored(order);
    if (best) return best;
    const atom = (order === "berkmin" && this.fromNewestOpenClause()) || this.mostActive();
    return atom && positive(atom) | (phase === "true" ? 0 : phase === "false" ? 1 : this.savedSigns[atom]);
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

  private mostActive(): Atom {
    let atom = this.activity.pop();
    while (atom !== 0 && !this.isOpen(positive(atom))) atom = this.activity.pop();
    return atom;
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
