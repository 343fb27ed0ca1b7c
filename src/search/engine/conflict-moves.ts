import { NO_REASON } from "./assignment.ts";
import { type ClauseRef, OUTSIDE, REMOVABLE } from "./clause-store.ts";
import { codeOf, literalOf } from "./code.ts";
import type { Restarts } from "./restarts.ts";
import type { Search } from "./search.ts";

/** What the engine does when M falsifies a clause. */
export class ConflictMoves {
  /** Until the first jump, N may already hold the clause that analysis finds. */
  private justResumed: boolean;

  constructor(
    private readonly search: Search,
    private readonly restarts: Restarts,
  ) {
    this.justResumed = search.job.from.trail.length > 0;
  }

  /** Fail, Backtrack, Backjump or a new start, as the trail and the strategy say. */
  resolve(conflict: ClauseRef): void {
    const { assignment, store, decider } = this.search.space;
    this.search.statistics.conflicts++;
    if (assignment.level === 0) {
      this.search.recorder?.emit({ rule: "Fail", clause: store.clauseAt(conflict) });
      this.search.verdict = "unsat";
      return;
    }
    decider.phases.noteConflict(assignment);
    if (this.search.job.strategy.onConflict === "backtrack") this.backtrack(conflict);
    else this.backjump(conflict);
    decider.endConflict();
    store.decay();
  }

  private backtrack(conflict: ClauseRef): void {
    const { space, recorder } = this.search;
    const { assignment, store, decider } = space;
    const flipped = assignment.trail[assignment.decisions[assignment.level - 1]] ^ 1;
    for (const code of store.codesOf(conflict)) decider.bump(code >> 1);
    recorder?.emit({ rule: "Backtrack", literal: literalOf(flipped), clause: store.clauseAt(conflict) });
    space.backjump(assignment.level - 1);
    assignment.imply(flipped, NO_REASON);
  }

  private backjump(conflict: ClauseRef): void {
    const { space, analyser, recorder, payoff, statistics, job } = this.search;
    const { assignment, store } = space;
    const derived = analyser.derive(conflict);
    payoff?.noteConflict(analyser.usedTheory);
    // From ⊥ anything follows, so undo the first decision and let Fail apply (AD Lemma 6).
    const refuted = derived.length === 0;
    const codes = refuted ? [assignment.trail[assignment.decisions[0]] ^ 1] : derived;
    const level = codes.length > 1 ? assignment.levels[codes[1] >> 1] : 0;

    const isConflictItself = store.kindOf(conflict) !== OUTSIDE && store.consistsOf(conflict, codes);
    const known = isConflictItself ? conflict : this.justResumed ? space.findClause(codes) : 0;
    const learns = job.strategy.onConflict === "learn" && !refuted && known === 0;
    const startsAgain =
      job.settings.afterLearning === "restart" && job.strategy.onConflict === "learn" && !refuted;
    if (!startsAgain) recorder?.backjump(conflict, codes, level, learns ? job.settings.learn : "never");
    else if (learns) recorder?.learn(conflict, codes);
    if (learns) statistics.learned++;

    if (space.decider.bumpsReasons && !refuted) analyser.bumpReasons(codes);
    const lbd = analyser.lbdOf(codes);
    this.restarts.noteConflict(lbd, assignment.level);
    const reason = known || space.addClause(codes, learns ? REMOVABLE : OUTSIDE, lbd);
    if (startsAgain) this.search.restart(true);
    else {
      space.backjump(level, refuted);
      assignment.imply(codes[0], reason);
    }
    this.justResumed = false;
  }

  /** The run was interrupted between a Backjump and its Learn. */
  learnLastReason(): void {
    const { space, recorder, statistics, job } = this.search;
    const { literal, reason = [] } = job.from.trail[job.from.trail.length - 1];
    space.addClause(reason.map(codeOf), REMOVABLE);
    statistics.learned++;
    recorder?.emit({ rule: "Learn", clause: reason, evidence: [[literal]] });
  }
}
