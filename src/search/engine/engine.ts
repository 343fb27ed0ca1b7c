import { allows } from "../../calculus/systems.ts";
import type { Clause, Literal } from "../../logic/clause.ts";
import type { Problem } from "../../logic/problem.ts";
import type { Theory } from "../../theories/theory.ts";
import type { Settings } from "../settings.ts";
import type { Snapshot } from "../snapshot.ts";
import type { Strategy } from "../strategies.ts";
import { Analyser } from "./analyser.ts";
import { NO_REASON } from "./assignment.ts";
import { type ClauseRef, OUTSIDE, PERMANENT, REMOVABLE } from "./clause-store.ts";
import { type Code, codeOf, literalOf } from "./code.ts";
import { Forgetting } from "./forgetting.ts";
import { Payoff } from "./payoff.ts";
import { findPure } from "./pure-literals.ts";
import { clauseFrom, Recorder, type Recording } from "./recorder.ts";
import { Rephasing } from "./rephasing.ts";
import { Restarts } from "./restarts.ts";
import { noStatistics } from "./statistics.ts";
import type { TheoryLink } from "./theory-link.ts";
import { Workspace } from "./workspace.ts";

export type Verdict = "sat" | "unsat";

export interface Job {
  /** It grows if the theory splits. */
  readonly problem: Problem;
  readonly theory: Theory | undefined;
  readonly strategy: Strategy;
  readonly settings: Settings;
  readonly from: Snapshot;
  readonly recording?: Recording;
}

/** DPLL(X). Fast and untrusted: whatever it does in a recorded run goes to the reducer as a step. */
export class Engine {
  verdict: Verdict | undefined;
  /** The next move is a search by cases, which need not end. */
  casesAreDue = false;
  readonly statistics = noStatistics();
  readonly space: Workspace;
  private readonly analyser: Analyser;
  private readonly restarts: Restarts;
  private readonly forgetting: Forgetting;
  private readonly rephasing: Rephasing | undefined;
  private readonly payoff: Payoff | undefined;
  private recorder: Recorder | undefined;
  /** Until the first jump, N may already hold the clause that analysis finds. */
  private justResumed: boolean;
  private readonly isOpen = (code: Code): boolean =>
    this.space.decider.isOpen(code) || this.isOpenSharedEquality(code);

  constructor(private readonly job: Job) {
    const { problem, theory, strategy, settings, from, recording } = job;
    this.space = new Workspace(problem, theory, strategy, settings, from);
    const { assignment, store, decider } = this.space;
    const learns = strategy.onConflict === "learn";
    this.analyser = new Analyser(assignment, store, decider, settings, this.space.link);
    this.restarts = new Restarts(learns ? settings.restarts : "never");
    this.forgetting = new Forgetting(assignment, store, learns ? settings.forgetting : "never");
    // Local search knows no theory.
    if (settings.phase === "walk" && !theory) this.rephasing = new Rephasing(this.space);
    if (settings.theoryPropagation === "adaptive" && theory) this.payoff = new Payoff();
    this.justResumed = from.trail.length > 0;
    if (recording) this.recorder = new Recorder(recording, assignment, store, theory);
    else this.stopRecording();
    if (from.unlearned && learns && settings.learn === "after") this.learnLastReason();
    if (from.rejected && strategy.theory?.afterLemma === "restart" && assignment.level > 0)
      this.restart(true);
  }

  /** Makes at most this many moves. A move is a step, or a run of unit propagations. */
  run(moves: number): Verdict | undefined {
    for (let left = moves; left > 0 && !this.verdict; left--) this.move();
    return this.verdict;
  }

  /** Off the record the engine need not keep to the rules' letter, and may decide atoms outside N. */
  stopRecording(): void {
    this.recorder = undefined;
    this.casesAreDue = false;
    this.followProblem();
    for (const atom of this.space.link?.argumentAtoms() ?? []) this.space.decider.admit(atom);
  }

  private move(): void {
    const { assignment, propagator, link } = this.space;
    const withTheory = this.job.strategy.theory;
    if (link && this.casesAreDue) {
      this.settleByCases(link);
      return;
    }
    if (link && withTheory?.propagation === "exhaustive" && link.catchUp()) {
      const code = link.propagate(this.isOpen) || link.propagateByTrial(this.isOpen, this.proveByCases);
      if (this.noteConsequence(code)) return;
    }

    const before = assignment.size;
    const conflict = propagator.propagate();
    const tookTurn = conflict === 0 && propagator.propagateFirstUnit();
    this.statistics.propagations += assignment.size - before;
    this.recorder?.unitPropagations(before);
    if (tookTurn) return;

    if (conflict !== 0) this.resolveConflict(conflict);
    else if (link && withTheory?.asksAbout === "every-trail" && !link.catchUp())
      this.learnLemma(link, link.lemma());
    else if (
      !this.finishEarly() &&
      !(link && withTheory?.propagation === "cheap" && this.propagateTheory(link))
    )
      this.goOn();
  }

  /** Nothing follows from M, so restart, forget, or guess. */
  private goOn(): void {
    const { assignment, store, decider } = this.space;
    const restart = this.restarts.takeDue();
    if (restart) {
      this.restart();
      this.rephasing?.walk(this.statistics);
    }
    this.tidyClauses(restart);
    if (restart) return;

    const given = decider.nextGiven();
    const classical = this.job.strategy.onConflict === "backtrack";
    const pure = !given && classical ? findPure(assignment, store, this.job.settings.pureIn) : 0;
    const code = given || pure || decider.next();
    if (code === 0) {
      this.finalCheck();
      return;
    }
    if (pure) assignment.imply(code, NO_REASON);
    else {
      assignment.decide(code);
      this.statistics.decisions++;
    }
    this.recorder?.emit({ rule: pure ? "PureLiteral" : "Decide", literal: literalOf(code) });
  }

  /** On paper one stops as soon as M ⊨ N and the theory agrees, though some atoms have no value. */
  private finishEarly(): boolean {
    const { strategy, settings } = this.job;
    const { link } = this.space;
    if (!this.proveByCases || settings.units !== "in-order") return false;
    if ((link && strategy.theory?.asksAbout === "full-models") || !this.space.allTrue()) return false;
    if (!link?.undefinedArguments().length) this.finalCheck();
    // Deciding an argument shows more than a lemma that hides the cases.
    else if (this.takesSplits || this.lemmaByCases(link)) return false;
    else this.verdict = "sat";
    return true;
  }

  /** M ⊨ N. The theory objects, passes an equality, asks for splits, or agrees. */
  private finalCheck(): void {
    const { link } = this.space;
    if (link && !(link.catchUp() && link.solver.finalCheck())) {
      this.learnLemma(link, link.lemma());
      return;
    }
    if (link && this.showsPassing && this.noteConsequence(link.passEquality(this.isOpen))) return;
    const splits = link?.splits() ?? [];
    const isFalse = (literal: Literal): boolean => this.space.assignment.values[codeOf(literal)] < 0;
    if (splits.length === 0) this.verdict = "sat";
    else if (link && splits[0].every(isFalse)) this.learnLemma(link, splits[0].map(codeOf));
    else if (this.takesSplits) this.split(splits);
    else this.casesAreDue = true;
  }

  /** Looking for entailed equalities is worth its cost only in a derivation that someone will read. */
  private get showsPassing(): boolean {
    return !!this.proveByCases && this.takesSplits && this.job.strategy.theory?.propagation !== "none";
  }

  private get takesSplits(): boolean {
    return !this.recorder || allows(this.job.from.system, "ExtendedLearn");
  }

  /** The lemmas join N, and the search itself goes through their cases. */
  private split(lemmas: readonly Clause[]): void {
    const { space, recorder } = this;
    this.followProblem();
    const coded = lemmas.map((lemma) => lemma.map(codeOf));
    // Off the record, a propagation that is missed after a jump costs less than looking for it.
    for (const codes of coded) if (space.addSplit(codes) && recorder) space.noteLateUnit();
    space.decider.noteSplits(coded);
    this.statistics.splits += lemmas.length;
    for (const lemma of lemmas) recorder?.split(lemma);
  }

  /** The cases cannot be steps of this derivation, so a search of its own goes through them. */
  private settleByCases(link: TheoryLink): void {
    this.casesAreDue = false;
    const lemma = this.lemmaByCases(link);
    if (lemma) this.learnLemma(link, lemma);
    else this.verdict = "sat";
  }

  /** A lemma against M, over its own literals, or undefined if M is T-consistent. */
  private lemmaByCases(link: TheoryLink): Code[] | undefined {
    if (!this.proveByCases) throw new Error("the theory asked for a split in a system that has none");
    return this.proveByCases(clauseFrom(link.blockingClause()))?.lemma.map(codeOf);
  }

  private get proveByCases(): Recording["proveByCases"] {
    return this.recorder?.recording.proveByCases;
  }

  /** Makes room for the atoms that the problem has gained. Doubling keeps that cheap. */
  private followProblem(): void {
    const { atomCount } = this.job.problem;
    if (atomCount > this.space.assignment.atomCount)
      for (const part of [this.space, this.analyser, this.recorder]) part?.grow(2 * atomCount);
    this.space.link?.markNewAtoms();
  }

  private isOpenSharedEquality(code: Code): boolean {
    const { theory, from } = this.job;
    if (from.system !== "extended" || !theory?.isSharedEquality?.(code >> 1)) return false;
    this.followProblem();
    return this.space.assignment.values[code] === 0;
  }

  private propagateTheory(link: TheoryLink): boolean {
    if (this.payoff?.isOn === false || !this.noteConsequence(link.propagate(this.isOpen))) return false;
    if (this.job.settings.units === "as-found") while (this.noteConsequence(link.propagate(this.isOpen)));
    return true;
  }

  private noteConsequence(code: Code): boolean {
    if (code === 0) return false;
    this.statistics.theoryPropagations++;
    this.recorder?.theoryPropagation(code, this.space.reasonOf(code >> 1));
    return true;
  }

  /** M is T-inconsistent. The lemma joins N, and is then an ordinary conflict or the cause of a restart. */
  private learnLemma(link: TheoryLink, explanation: Code[]): void {
    const { strategy, settings, from } = this.job;
    const veryLazy = strategy.theory?.asksAbout === "full-models";
    const restarts = strategy.theory?.afterLemma === "restart";
    const lemma = veryLazy && settings.blocking === "model" ? link.blockingClause() : explanation;
    this.analyser.moveHighestTo(lemma, 0);
    this.analyser.moveHighestTo(lemma, 1);
    const ref = this.space.addClause(lemma, restarts ? PERMANENT : REMOVABLE, this.analyser.lbdOf(lemma));
    this.statistics.theoryLemmas++;
    // A lemma with one literal at its highest level is its own 1UIP clause. Other schemes leave it unit.
    const { levels } = this.space.assignment;
    const isUnitBelow = lemma.length < 2 || levels[lemma[1] >> 1] < levels[lemma[0] >> 1];
    if (isUnitBelow && settings.scheme !== "first-uip") this.space.noteLateUnit();

    const lazily = allows(from.system, "LazyTheoryLearn") ? "LazyTheoryLearn" : "Learn";
    this.recorder?.lemma(veryLazy ? "VeryLazyTheoryLearn" : lazily, lemma);
    if (veryLazy) this.space.clearTrail();
    else if (restarts && this.space.assignment.level > 0) this.restart(true);
    else this.resolveConflict(ref);
  }

  private resolveConflict(conflict: ClauseRef): void {
    const { assignment, store, decider } = this.space;
    this.statistics.conflicts++;
    if (assignment.level === 0) {
      this.recorder?.emit({ rule: "Fail", clause: store.clauseAt(conflict) });
      this.verdict = "unsat";
      return;
    }
    if (this.job.strategy.onConflict === "backtrack") this.backtrack(conflict);
    else this.backjump(conflict);
    this.restarts.noteConflict();
    decider.activity.decay();
    store.decay();
  }

  private backtrack(conflict: ClauseRef): void {
    const { assignment, store, decider } = this.space;
    const flipped = assignment.trail[assignment.decisions[assignment.level - 1]] ^ 1;
    for (const code of store.codesOf(conflict)) decider.bump(code >> 1);
    this.recorder?.emit({ rule: "Backtrack", literal: literalOf(flipped), clause: store.clauseAt(conflict) });
    this.space.backjump(assignment.level - 1);
    assignment.imply(flipped, NO_REASON);
  }

  private backjump(conflict: ClauseRef): void {
    const { space } = this;
    const { assignment, store } = space;
    const derived = this.analyser.derive(conflict);
    this.payoff?.noteConflict(this.analyser.usedTheory);
    // From ⊥ anything follows, so undo the first decision and let Fail apply (AD Lemma 6).
    const refuted = derived.length === 0;
    const codes = refuted ? [assignment.trail[assignment.decisions[0]] ^ 1] : derived;
    const level = codes.length > 1 ? assignment.levels[codes[1] >> 1] : 0;

    const isConflictItself =
      store.kindOf(conflict) !== OUTSIDE &&
      store.data[conflict] === codes.length &&
      store.codesOf(conflict).every((code) => codes.includes(code));
    const known = isConflictItself ? conflict : this.justResumed ? space.findClause(codes) : 0;
    const learns = this.job.strategy.onConflict === "learn" && !refuted && known === 0;
    this.recorder?.backjump(conflict, codes, level, learns ? this.job.settings.learn : "never");
    if (learns) this.statistics.learned++;

    const reason = known || space.addClause(codes, learns ? REMOVABLE : OUTSIDE, this.analyser.lbdOf(codes));
    space.backjump(level, refuted);
    assignment.imply(codes[0], reason);
    this.justResumed = false;
  }

  /** The run was interrupted between a Backjump and its Learn. */
  private learnLastReason(): void {
    const { literal, reason = [] } = this.job.from.trail[this.job.from.trail.length - 1];
    const codes = reason.map(codeOf);
    this.space.addClause(codes, REMOVABLE);
    this.statistics.learned++;
    this.recorder?.emit({ rule: "Learn", clause: reason, evidence: [[literal]] });
  }

  private restart(afterLemma = false): void {
    this.statistics.restarts++;
    this.recorder?.emit({ rule: "Restart" });
    // Off the record, level 0 can stay: it would only be derived again.
    if (this.recorder || afterLemma) this.space.clearTrail();
    else this.space.backjump(0);
  }

  private tidyClauses(afterRestart: boolean): void {
    const { store } = this.space;
    const doomed = this.forgetting.takeDue(afterRestart);
    if (doomed) {
      for (const ref of doomed) {
        this.recorder?.emit({ rule: "Forget", clause: store.clauseAt(ref) });
        store.remove(ref);
      }
      this.statistics.forgotten += doomed.length;
    }
    if (doomed || store.garbage > Math.max(1 << 16, store.end >> 1)) this.space.collectGarbage();
  }
}
