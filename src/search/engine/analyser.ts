import type { Settings } from "../settings.ts";
import { type Assignment, NO_REASON } from "./assignment.ts";
import { type ClauseRef, type ClauseStore, HEADER, REMOVABLE } from "./clause-store.ts";
import type { Code } from "./code.ts";
import type { Decider } from "./decider.ts";
import { AtomMarks, Minimiser, SEEN } from "./minimiser.ts";
import type { TheoryLink } from "./theory-link.ts";
import { widened } from "./widened.ts";

/** Derives the backjump clause from a conflict. analysis/analysis.ts does the same slowly, for people. */
export class Analyser {
  /** Whether the last analysis resolved on a literal that the theory had propagated. */
  usedTheory = false;
  private readonly marks: AtomMarks;
  private readonly minimiser: Minimiser;
  private levelStamps: Int32Array;
  private stamp = 0;

  constructor(
    private readonly assignment: Assignment,
    private readonly store: ClauseStore,
    private readonly decider: Decider,
    private readonly settings: Settings,
    private readonly link: TheoryLink | undefined,
  ) {
    this.marks = new AtomMarks(assignment.atomCount);
    this.minimiser = new Minimiser(assignment, store, this.marks, link);
    this.levelStamps = new Int32Array(assignment.atomCount + 1);
  }

  grow(atomCount: number): void {
    this.marks.grow(atomCount);
    this.levelStamps = widened(this.levelStamps, atomCount + 1);
  }

  /**
   * Postcondition: the clause is false, its first literal is the only one at its highest level, and its
   * second has the next highest. It is empty if the conflict rests on no decision.
   */
  derive(conflict: ClauseRef): Code[] {
    const { levels } = this.assignment;
    const { data } = this.store;
    let level = 0;
    for (let k = conflict + HEADER, end = k + data[conflict]; k < end; k++)
      level = Math.max(level, levels[data[k] >> 1]);
    this.usedTheory = false;
    if (level === 0) return [];

    const clause = this.resolve(conflict, level);
    this.moveHighestTo(clause, 0);
    if (this.settings.minimise === "yes") this.minimiser.minimise(clause, this.settings.levelZero === "drop");
    this.moveHighestTo(clause, 1);
    this.marks.clear();
    return clause;
  }

  /**
   * Also bumps the atoms that made the clause's literals false, which are one step from the conflict (Liang, Ganesh,
   * Poupart and Czarnecki 2016). Precondition: the clause was just derived, and the trail still stands.
   */
  bumpReasons(clause: readonly Code[]): void {
    const { marks, decider } = this;
    const { levels, reasons } = this.assignment;
    const { data } = this.store;
    for (let i = 0; i < clause.length; i++) marks.set(clause[i] >> 1, SEEN);
    for (let i = 1; i < clause.length; i++) {
      const reason = reasons[clause[i] >> 1];
      if (reason <= 0) continue;
      for (let k = reason + HEADER, end = k + data[reason]; k < end; k++) {
        const atom = data[k] >> 1;
        if (marks.of[atom] !== 0 || levels[atom] === 0) continue;
        marks.set(atom, SEEN);
        decider.bump(atom);
      }
    }
    marks.clear();
  }

  /** The number of levels among the literals. */
  lbdOf(clause: readonly Code[]): number {
    this.stamp++;
    let lbd = 0;
    for (let i = 0; i < clause.length; i++) lbd += this.countLevel(clause[i]);
    return lbd;
  }

  /** 1 for the first literal of its level since the stamp changed, and otherwise 0. */
  private countLevel(code: Code): number {
    const level = this.assignment.levels[code >> 1];
    if (this.levelStamps[level] === this.stamp) return 0;
    this.levelStamps[level] = this.stamp;
    return 1;
  }

  /** A learned clause that is used again may now span fewer levels (Audemard and Simon 2009). */
  private noteUse(ref: ClauseRef): void {
    const { store } = this;
    const { data } = store;
    const before = store.lbdOf(ref);
    if (before <= 2) return;
    this.stamp++;
    let lbd = 0;
    for (let k = ref + HEADER, end = k + data[ref]; k < end && lbd < before; k++)
      lbd += this.countLevel(data[k]);
    store.noteUse(ref, lbd);
  }

  moveHighestTo(clause: Code[], position: number): void {
    const { levels } = this.assignment;
    for (let i = position + 1; i < clause.length; i++) {
      const code = clause[i];
      if (levels[code >> 1] <= levels[clause[position] >> 1]) continue;
      clause[i] = clause[position];
      clause[position] = code;
    }
  }

  /** Resolves in reverse trail order. Open literals are only counted; the others go into the clause. */
  private resolve(conflict: ClauseRef, level: number): Code[] {
    const { levels, reasons, trail } = this.assignment;
    const { marks, store, link } = this;
    const { scheme } = this.settings;
    const toDecisions = scheme === "decisions";
    const dropLevelZero = this.settings.levelZero === "drop";
    const hasTiers = this.settings.forgetting === "tiers";
    const clause: Code[] = [];
    let open = 0;
    let index = this.assignment.sizeAt(level);
    let uip: Code = 0;
    let sizeAtUip = 0;

    for (let premise = conflict; ; ) {
      store.bump(premise);
      if (hasTiers && store.kindOf(premise) === REMOVABLE) this.noteUse(premise);
      const { data } = store;
      for (let k = premise + HEADER, end = k + data[premise]; k < end; k++) {
        const atom = data[k] >> 1;
        if (marks.of[atom] !== 0 || (dropLevelZero && levels[atom] === 0)) continue;
        marks.set(atom, SEEN);
        this.decider.bump(atom);
        if (toDecisions ? reasons[atom] !== NO_REASON : levels[atom] === level) open++;
        else clause.push(data[k]);
      }
      if (open === 0) break;

      do index--;
      while (marks.of[trail[index] >> 1] === 0 || (toDecisions && reasons[trail[index] >> 1] === NO_REASON));
      const pivot = trail[index];
      if (--open === 0 && !toDecisions) {
        uip = pivot;
        sizeAtUip = clause.length;
        if (scheme === "first-uip" || reasons[pivot >> 1] === NO_REASON) break;
      }
      if (link?.propagated[index]) this.usedTheory = true;
      premise = link ? link.reasonOf(pivot >> 1) : reasons[pivot >> 1];
    }

    // A literal that was propagated late can lead out of its level, past the last UIP.
    if (!toDecisions) {
      while (clause.length > sizeAtUip) clause.pop();
      clause.push(uip ^ 1);
    }
    marks.clear();
    for (let i = 0; i < clause.length; i++) marks.set(clause[i] >> 1, SEEN);
    return clause;
  }
}
