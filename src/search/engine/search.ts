import type { Problem } from "../../logic/problem.ts";
import type { Theory } from "../../theories/theory.ts";
import type { Settings } from "../settings.ts";
import type { Snapshot } from "../snapshot.ts";
import type { Strategy } from "../strategies.ts";
import { Analyser } from "./analyser.ts";
import { PropagationThrottle } from "./propagation-throttle.ts";
import { Recorder, type Recording } from "./recorder.ts";
import { noStatistics } from "./statistics.ts";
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

/** Work on N between stretches of an unrecorded search. */
export interface Inprocessing {
  isDue(): boolean;
  /** Precondition: level 0. It may rewrite N and add to the trail. */
  run(conflictsAreLocal: boolean): void;
}

/** One search in progress: what the main loop, the moves at a conflict and the theory's moves all work on. */
export class Search {
  verdict: Verdict | undefined;
  /** Undefined off the record. */
  recorder: Recorder | undefined;
  readonly statistics = noStatistics();
  readonly space: Workspace;
  readonly analyser: Analyser;
  readonly payoff: PropagationThrottle | undefined;

  constructor(readonly job: Job) {
    const { problem, theory, strategy, settings, from, recording } = job;
    this.space = new Workspace(problem, theory, strategy, settings, from);
    const { assignment, store, decider, link } = this.space;
    this.analyser = new Analyser(assignment, store, decider, settings, link);
    if (settings.theoryPropagation === "adaptive" && theory) this.payoff = new PropagationThrottle();
    if (recording) this.recorder = new Recorder(recording, assignment, store, theory);
  }

  get proveByCases(): Recording["proveByCases"] {
    return this.recorder?.recording.proveByCases;
  }

  restart(afterLemma = false): void {
    this.statistics.restarts++;
    this.recorder?.emit({ rule: "Restart" });
    if (this.job.from.keepsLevelZero) this.space.backjump(0, true);
    // Off the record, level 0 can stay: it would only be derived again.
    else if (this.recorder || afterLemma) this.space.clearTrail();
    else this.space.backjump(0);
  }

  /** Makes room for the atoms that the problem has gained. */
  followProblem(): void {
    this.makeRoomFor(this.job.problem.atomCount);
    this.space.link?.markNewAtoms();
  }

  /** Doubling keeps this cheap. */
  makeRoomFor(atomCount: number): void {
    if (atomCount > this.space.assignment.atomCount)
      for (const part of [this.space, this.analyser, this.recorder]) part?.grow(2 * atomCount);
  }
}
