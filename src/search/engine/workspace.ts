import type { Atom } from "../../logic/clause.ts";
import type { Theory } from "../../theories/theory.ts";
import type { Settings } from "../settings.ts";
import type { Snapshot } from "../snapshot.ts";
import type { Strategy } from "../strategies.ts";
import { Assignment, NO_REASON } from "./assignment.ts";
import { type ClauseRef, ClauseStore, type Kind, OUTSIDE, PERMANENT, REMOVABLE } from "./clause-store.ts";
import { type Code, codeOf, positive } from "./code.ts";
import { Decider } from "./decider.ts";
import { Propagator } from "./propagator.ts";
import { TheoryLink } from "./theory-link.ts";

/** M ‖ N as the engine holds it, with the indexes that must follow every change to either. */
export class Workspace {
  readonly assignment: Assignment;
  readonly store: ClauseStore;
  readonly propagator: Propagator;
  readonly decider: Decider;
  readonly link: TheoryLink | undefined;
  /** Below this level the trail may lack consequences: a person made it, or a lemma came late. */
  private incompleteBelow: number;
  /** The clause that last showed M ⊭ N. It is the likeliest to show it again. */
  private openClause: ClauseRef = 1;

  constructor(
    atomCount: number,
    theory: Theory | undefined,
    strategy: Strategy,
    settings: Settings,
    from: Snapshot,
  ) {
    const inOrder = settings.units === "in-order" || strategy.theory?.propagation === "exhaustive";
    this.assignment = new Assignment(atomCount);
    this.store = new ClauseStore(atomCount);
    this.propagator = new Propagator(this.assignment, this.store, inOrder);
    this.decider = new Decider(this.assignment, this.store, settings);
    this.link = theory && new TheoryLink(theory, this.assignment, this.store);

    // A strategy that restarts after each lemma ends only because it keeps them all.
    const keepsLemmas = strategy.theory?.afterLemma === "restart";
    from.clauses.forEach((clause, index) => {
      const origin = from.removable.get(index);
      const removable = origin === "derived" || (origin === "lemma" && !keepsLemmas);
      this.propagator.watch(this.store.add(clause.map(codeOf), removable ? REMOVABLE : PERMANENT));
    });
    for (let atom = 1; atom <= atomCount; atom++) {
      if (this.store.hasAtomOf(positive(atom))) this.decider.activity.insert(atom);
    }
    for (const { literal, rule, reason } of from.trail) {
      if (rule === "Decide") this.assignment.decide(codeOf(literal));
      else
        this.assignment.imply(
          codeOf(literal),
          reason ? this.store.add(reason.map(codeOf), OUTSIDE) : NO_REASON,
        );
    }
    this.incompleteBelow = this.assignment.level;
  }

  /** Precondition: the first two literals are the last that a backjump would leave false. */
  addClause(codes: readonly Code[], kind: Kind, lbd?: number): ClauseRef {
    const ref = this.store.add(codes, kind, lbd);
    if (kind !== OUTSIDE) this.propagator.watch(ref);
    return ref;
  }

  /** Slow: it looks at all of N. */
  findClause(codes: readonly Code[]): ClauseRef {
    for (const ref of this.store.members()) {
      const others = this.store.codesOf(ref);
      if (others.length === codes.length && codes.every((code) => others.includes(code))) return ref;
    }
    return 0;
  }

  reasonOf(atom: Atom): ClauseRef {
    return this.link ? this.link.reasonOf(atom) : this.assignment.reasons[atom];
  }

  /** N has gained a clause that was already unit at a lower level, which its watches will not report. */
  noteLateUnit(): void {
    this.incompleteBelow = this.assignment.level;
  }

  /** `lookAgain` is for a jump that may leave a clause unit or false. */
  backjump(level: number, lookAgain = false): void {
    this.shrinkTo(this.assignment.sizeAt(level), lookAgain || level < this.incompleteBelow);
    this.incompleteBelow = Math.min(this.incompleteBelow, level);
  }

  /** Restart empties the trail, level 0 included. */
  clearTrail(): void {
    this.shrinkTo(0, true);
    this.incompleteBelow = 0;
  }

  /** M ⊨ N */
  allTrue(): boolean {
    const { store } = this;
    const { values } = this.assignment;
    const isOpen = (ref: ClauseRef): boolean =>
      store.kindOf(ref) !== OUTSIDE && !store.codesOf(ref).some((code) => values[code] > 0);
    for (const start of [this.openClause, 1]) {
      for (let ref = start; ref < store.end; ref = store.next(ref)) {
        if (!isOpen(ref)) continue;
        this.openClause = ref;
        return false;
      }
    }
    return true;
  }

  /** Frees the clauses that are neither in N nor reasons. Precondition: no unit clause is waiting. */
  collectGarbage(): void {
    const { trail, reasons, size } = this.assignment;
    const atoms = Array.from(trail.subarray(0, size), (code) => code >> 1).filter(
      (atom) => reasons[atom] > 0,
    );
    const moved = this.store.compact(atoms.map((atom) => reasons[atom]));
    for (const atom of atoms) reasons[atom] = moved.get(reasons[atom]) as ClauseRef;
    this.propagator.watchAll();
    this.openClause = 1;
  }

  private shrinkTo(size: number, lookAgain: boolean): void {
    this.decider.release(size);
    if (lookAgain && this.link) {
      // Explanations must be fetched while the solver's stack still backs them.
      for (let i = 0; i < size; i++) this.link.reasonOf(this.assignment.trail[i] >> 1);
    }
    this.link?.shrinkTo(lookAgain ? 0 : size);
    this.assignment.shrinkTo(size);
    this.propagator.rewind(lookAgain);
  }
}
