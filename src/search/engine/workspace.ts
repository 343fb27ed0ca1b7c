import type { Atom } from "../../logic/clause.ts";
import type { Problem } from "../../logic/problem.ts";
import type { Theory } from "../../theories/theory.ts";
import type { Settings } from "../settings.ts";
import type { Snapshot } from "../snapshot.ts";
import type { Strategy } from "../strategies.ts";
import { Assignment, NO_REASON } from "./assignment.ts";
import {
  type ClauseKind,
  type ClauseRef,
  ClauseStore,
  HEADER,
  OUTSIDE,
  PERMANENT,
  REMOVABLE,
} from "./clause-store.ts";
import { type Code, codeOf, positive } from "./code.ts";
import { Decider } from "./decider.ts";
import { Propagator } from "./propagator.ts";
import { TheoryLink } from "./theory-link.ts";
import { unitRankFor } from "./unit-order.ts";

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
  private readonly binaryFirst: boolean;

  constructor(
    problem: Problem,
    theory: Theory | undefined,
    strategy: Strategy,
    settings: Settings,
    from: Snapshot,
  ) {
    const { atomCount } = problem;
    const inOrder =
      settings.units !== "as-found" ||
      settings.pure === "first" ||
      strategy.theory?.propagation === "exhaustive";
    this.binaryFirst = settings.forgetting === "tiers";
    this.assignment = new Assignment(atomCount);
    this.store = new ClauseStore(atomCount);
    this.propagator = new Propagator(
      this.assignment,
      this.store,
      inOrder,
      unitRankFor(settings, this.assignment, this.store),
    );
    this.decider = new Decider(this.assignment, this.store, settings);
    this.link = theory && new TheoryLink(problem, theory, this.assignment, this.store);

    const solver = this.link?.solver;
    this.decider.canStayUndefined = solver?.canStayUndefined?.bind(solver);
    if (settings.phase === "target") this.decider.suggestPhase = solver?.suggestPhase?.bind(solver);

    // A strategy that restarts after each lemma ends only because it keeps them all.
    const keepsLemmas = strategy.theory?.afterLemma === "restart";
    this.load(from, keepsLemmas);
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
    this.decider.noteSplits(
      from.clauses.slice(from.clauses.length - from.splits).map((it) => it.map(codeOf)),
    );
  }

  private load({ clauses, removable }: Snapshot, keepsLemmas: boolean): void {
    const { store } = this;
    // With room to spare, a short search never has to replace the array.
    store.makeRoom(2 * clauses.reduce((sum, { length }) => sum + HEADER + length, 0));
    for (let index = 0; index < clauses.length; index++) {
      const origin = removable.size > 0 ? removable.get(index) : undefined;
      const isRemovable = origin === "derived" || (origin === "lemma" && !keepsLemmas);
      const codes: Code[] = [];
      for (let i = 0; i < clauses[index].length; i++) codes.push(codeOf(clauses[index][i]));
      store.add(codes, isRemovable ? REMOVABLE : PERMANENT);
    }
    this.propagator.watchAll(false);
  }

  grow(atomCount: number): void {
    for (const part of [this.assignment, this.store, this.propagator.watches, this.decider, this.link])
      part?.grow(atomCount);
  }

  /** Adds a lemma for good, since the search ends only if no split is asked for twice. Returns whether it is unit. */
  addSplit(lemma: readonly Code[]): boolean {
    const { values, levels } = this.assignment;
    const open = lemma.filter((code) => values[code] === 0);
    const falsified = lemma
      .filter((code) => values[code] < 0)
      .sort((a, b) => levels[b >> 1] - levels[a >> 1]);
    if (open.length === 0 || open.length + falsified.length < lemma.length)
      throw new Error("the theory asked for a split that the trail has already settled");
    const ref = this.addClause([...open, ...falsified], PERMANENT);
    if (open.length === 1) this.propagator.enqueue(ref);
    return open.length === 1;
  }

  /** Precondition: the first two literals are the last that a backjump would leave false. */
  addClause(codes: readonly Code[], kind: ClauseKind, lbd?: number): ClauseRef {
    const ref = this.store.add(codes, kind, lbd);
    if (kind !== OUTSIDE) this.propagator.watch(ref);
    return ref;
  }

  /** Slow: it looks at all of N. */
  findClause(codes: readonly Code[]): ClauseRef {
    for (const ref of this.store.members()) if (this.store.consistsOf(ref, codes)) return ref;
    return 0;
  }

  /** Slow: it looks at all of N. Precondition: a clause is false. */
  lastFalseClause(): ClauseRef {
    const { store, assignment } = this;
    const isFalse = (ref: ClauseRef): boolean =>
      store.codesOf(ref).every((code) => assignment.values[code] < 0);
    return [...store.members()].findLast(isFalse) as ClauseRef;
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
    this.store.compact(this.assignment);
    this.propagator.watchAll(this.binaryFirst);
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
