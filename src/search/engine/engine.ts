import { addsPureLiteral } from "../../systems/abstract-dpll/pure-literals.ts";
import type { Settings } from "../settings.ts";
import { NO_REASON } from "./assignment.ts";
import { type Code, literalOf } from "./code.ts";
import { ConflictMoves } from "./conflict-moves.ts";
import { Forgetting } from "./forgetting.ts";
import { findPure } from "./pure-literals.ts";
import { Rephasing } from "./rephasing.ts";
import { Restarts } from "./restarts.ts";
import { type Inprocessing, type Job, Search, type Verdict } from "./search.ts";
import type { Statistics } from "./statistics.ts";
import { TheoryMoves } from "./theory-moves.ts";
import type { Workspace } from "./workspace.ts";

export type { Verdict };

/** DPLL(X). Fast and untrusted: whatever it does in a recorded run goes to the reducer as a step. */
export class Engine {
  readonly space: Workspace;
  readonly statistics: Statistics;
  private readonly search: Search;
  private readonly conflicts: ConflictMoves;
  private readonly theory: TheoryMoves | undefined;
  private readonly restarts: Restarts;
  private readonly forgetting: Forgetting;
  private readonly rephasing: Rephasing | undefined;
  private inprocessing: Inprocessing | undefined;
  private assumptions: readonly Code[] = [];
  /** When this run sets pure literals. */
  private pure: Settings["pure"];

  constructor(job: Job) {
    const { theory, strategy, settings, from, recording } = job;
    this.search = new Search(job);
    this.space = this.search.space;
    this.statistics = this.search.statistics;
    const { assignment, store, link } = this.space;
    const learns = strategy.onConflict === "learn";
    this.restarts = new Restarts(learns ? settings.restarts : "never");
    this.forgetting = new Forgetting(assignment, store, learns ? settings.forgetting : "never");
    this.conflicts = new ConflictMoves(this.search, this.restarts);
    this.theory = link && new TheoryMoves(this.search, link, this.conflicts);
    // Local search knows no theory, and beside one, target phases measure worse than saved ones.
    if ((settings.phase === "walk" || settings.phase === "target") && !theory)
      this.rephasing = new Rephasing(this.space, settings.phase === "target");
    const mayBePure =
      strategy.onConflict === "backtrack" ||
      (addsPureLiteral(from.system, settings.pure, theory) &&
        (!theory || strategy.theory?.asksAbout === "full-models"));
    this.pure = mayBePure ? settings.pure : "off";
    if (!recording) this.stopRecording();
    if (from.unlearned && learns && settings.learn === "after") this.conflicts.learnLastReason();
    if (from.rejected && strategy.theory?.afterLemma === "restart" && assignment.level > 0)
      this.search.restart(true);
    // This strategy would keep the trail over a lemma, which may contradict a pure literal.
    else if (theory && !mayBePure && from.trail.some(({ rule }) => rule === "PureLiteral"))
      this.search.restart(true);
  }

  get verdict(): Verdict | undefined {
    return this.search.verdict;
  }

  /** The next move is a search by cases, which need not end. */
  get casesAreDue(): boolean {
    return this.theory?.casesAreDue ?? false;
  }

  /** Makes at most this many moves. A move is a step, or a run of unit propagations. */
  run(moves: number): Verdict | undefined {
    for (let left = moves; left > 0 && !this.verdict; left--) this.move();
    return this.verdict;
  }

  /** Off the record the engine need not keep to the rules' letter, and may decide atoms outside N. */
  stopRecording(): void {
    this.search.recorder = undefined;
    if (this.theory) this.theory.casesAreDue = false;
    if (this.theory && this.pure !== "off") {
      // A split would join N under pure literals that it may contradict.
      this.pure = "off";
      if (!this.verdict) this.space.clearTrail();
    }
    this.search.followProblem();
    for (const atom of this.space.link?.argumentAtoms() ?? []) this.space.decider.admit(atom);
  }

  /** Precondition: the run is off the record, learns at each conflict, drops level 0 and sets no pure literals. */
  simplifyWith<Kind extends Inprocessing>(create: (search: Search) => Kind): Kind {
    const inprocessing = create(this.search);
    this.inprocessing = inprocessing;
    return inprocessing;
  }

  makeRoomFor(atomCount: number): void {
    this.search.makeRoomFor(atomCount);
  }

  /**
   * Searches anew from level 0, for a model that makes these literals true. They are decided first, so all that is learned
   * holds without them (Eén and Sörensson 2003). `hasGrown`: N has gained clauses that may be unit or false.
   */
  assume(codes: readonly Code[], hasGrown: boolean): void {
    this.assumptions = codes;
    this.search.verdict = undefined;
    // A conflict at level 0 is found only by looking again.
    this.space.backjump(0, hasGrown || this.space.propagator.hasConflict);
    if (hasGrown) this.rephasing?.noteNewClauses();
  }

  /** The rules, in their order of priority. */
  private move(): void {
    const { theory } = this;
    const { assignment, propagator } = this.space;
    if (theory?.casesAreDue) {
      theory.settleByCases();
      return;
    }
    if (theory?.propagateExhaustively()) return;

    const before = assignment.size;
    const conflict = propagator.propagate();
    if (conflict === 0 && this.pure === "first" && !this.space.allTrue() && this.setPure()) return;
    const tookTurn = conflict === 0 && propagator.propagateFirstUnit();
    this.statistics.propagations += assignment.size - before;
    this.search.recorder?.unitPropagations(before);
    if (tookTurn) return;

    if (conflict !== 0)
      this.conflicts.resolve(
        this.search.job.settings.falseClause === "last" ? this.space.lastFalseClause() : conflict,
      );
    else if (!(theory?.rejectTrail() || this.finishEarly() || theory?.propagateCheaply()))
      this.restartOrDecide();
  }

  /** On paper one stops as soon as M ⊨ N and the theory agrees, though some atoms have no value. */
  private finishEarly(): boolean {
    const { theory, search } = this;
    const { strategy, settings } = search.job;
    // Only a theory can leave cases open.
    if (!search.recorder || (theory && !search.proveByCases)) return false;
    const blocksModels = theory && strategy.theory?.asksAbout === "full-models";
    const stopsEarly = blocksModels ? settings.blockedModel === "partial" : settings.units !== "as-found";
    if (!stopsEarly || !this.space.allTrue()) return false;
    if (theory) return theory.checkEarly();
    search.verdict = "sat";
    return true;
  }

  /** Nothing follows from M, so restart, forget, or decide. */
  private restartOrDecide(): void {
    if (this.inprocessing?.isDue()) {
      this.space.backjump(0);
      this.inprocessing.run(this.restarts.conflictsAreLocal);
      this.rephasing?.noteNewClauses();
      return;
    }
    const restart = this.restarts.takeDue(this.space.propagator.work, this.search.recorder !== undefined);
    if (restart) this.restart();
    this.tidyClauses(restart);
    if (restart || (this.assumptions.length > 0 && this.decideAssumption()) || this.decide()) return;
    if (this.theory) this.theory.finalCheck();
    else this.search.verdict = "sat";
  }

  private restart(): void {
    const { search, space, statistics, rephasing, restarts } = this;
    const { settings } = search.job;
    const alternates = settings.restarts === "alternating";
    const isStable = restarts.isStable || !alternates;
    // Where conflicts are not local, returning to old trails makes a refutation much longer.
    space.decider.phases.followsTarget = !!rephasing?.resets && isStable && restarts.conflictsAreLocal;
    const rephases = rephasing?.isDue(statistics.conflicts, isStable) ?? false;
    const takesShortCuts = alternates && settings.order === "vsids" && !search.recorder;
    // VMTF changes the trail so much that a theory solver loses more than the search gains.
    const byRecency = takesShortCuts && !isStable && !this.theory;
    // Beside a theory neither pays, as a conflict costs far more than its propagations.
    this.forgetting.isLean = takesShortCuts && !this.theory;
    // Where conflicts are not local, the reasons hold most atoms, and bumping them all blurs the order.
    space.decider.bumpsReasons = this.forgetting.isLean && restarts.conflictsAreLocal;
    if (takesShortCuts && !rephases && byRecency === space.decider.isByRecency) {
      statistics.restarts++;
      space.backjump(space.decider.reusableLevels());
    } else search.restart();
    space.decider.orderByRecency(byRecency);
    if (rephases) rephasing?.rephase(statistics.conflicts);
  }

  /** False if all assumptions are true. */
  private decideAssumption(): boolean {
    const { assignment } = this.space;
    for (const code of this.assumptions) {
      if (assignment.values[code] > 0) continue;
      if (assignment.values[code] < 0) this.search.verdict = "unsat";
      else assignment.decide(code);
      return true;
    }
    return false;
  }

  /** Decide or PureLiteral. False if every atom of N has a value. */
  private decide(): boolean {
    const { assignment, decider } = this.space;
    const { pure } = this;
    if (pure !== "off" && pure !== "dpll" && this.setPure()) return true;
    const given = decider.nextGiven();
    if (!given && pure === "dpll" && this.setPure()) return true;
    const code = given || decider.next();
    if (code === 0) return false;
    assignment.decide(code);
    this.statistics.decisions++;
    this.search.recorder?.emit({ rule: "Decide", literal: literalOf(code) });
    return true;
  }

  private setPure(): boolean {
    const { assignment, store } = this.space;
    const code = findPure(assignment, store, this.search.job.settings.pureIn);
    if (code === 0) return false;
    assignment.imply(code, NO_REASON);
    this.search.recorder?.emit({ rule: "PureLiteral", literal: literalOf(code) });
    return true;
  }

  private tidyClauses(afterRestart: boolean): void {
    const { store } = this.space;
    const doomed = this.forgetting.takeDue(afterRestart);
    if (doomed) {
      for (const ref of doomed) {
        this.search.recorder?.emit({ rule: "Forget", clause: store.clauseAt(ref) });
        store.remove(ref);
      }
      this.statistics.forgotten += doomed.length;
    }
    if (doomed || store.garbage > Math.max(1 << 16, store.end >> 1)) this.space.collectGarbage();
  }
}
