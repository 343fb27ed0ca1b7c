import type { Step } from "../../kernel/step.ts";
import type { Problem } from "../../logic/problem.ts";
import type { Verdict } from "../../search/engine/engine.ts";
import type { RecordedRun } from "../../search/recorded-run.ts";
import type { Settings } from "../../search/settings.ts";
import type { Snapshot } from "../../search/snapshot.ts";
import { maySplit, type StrategyName } from "../../search/strategies.ts";
import { type FlatProblem, unflatten } from "./flat-problem.ts";
import { type Gain, gainSince, type ProblemSize, sizeOf } from "./gain.ts";
import { withoutPause } from "./slices.ts";

let problem: Problem;
/** The size of the problem as the page last heard of it. */
let reported: ProblemSize;
let run: RecordedRun;

/** A result, and the new terms and atoms without which it cannot be read. */
export interface Reply<Result> {
  readonly result: Result;
  readonly gain?: Gain;
}

/** Works on the worker's copy of the problem. */
export function reply<Result>(work: (problem: Problem) => Result): Reply<Result> {
  const result = work(problem);
  const gain = gainSince(problem, reported);
  reported = sizeOf(problem);
  return { result, gain };
}

function load(given: Problem): void {
  problem = given;
  reported = sizeOf(problem);
}

const SLICE_MS = 100;

export interface Planning {
  /** A problem can be large, so it is sent once. */
  load(given: Problem): void;
  loadFlat(given: FlatProblem): void;
  /** N begins with `shared` clauses of the problem, which the snapshot leaves out. */
  start(strategy: StrategyName, settings: Settings, from: Snapshot, shared?: number): void;
  /** Steps that are found are not held back by slow ones, or by a search that need not end. */
  take(amount: number): Reply<{ steps: Step[]; complete: boolean }>;
  /** Goes on for a moment without recording. */
  runUnrecorded(): { verdict: Verdict | undefined; conflicts: number };
}

/** What both search workers offer. */
export const planningWith = (Run: typeof RecordedRun): Planning => ({
  load,

  loadFlat: (given) => load(withoutPause(unflatten(given))),

  start(strategy, settings, from, shared = 0) {
    const clauses = problem.clauses.slice(0, shared).concat(from.clauses);
    run = new Run(problem, strategy, settings, { ...from, clauses });
  },

  take(amount) {
    const { engine } = run;
    const end = performance.now() + SLICE_MS;
    const steps = run.take(
      amount,
      maySplit(problem) ? () => engine.casesAreDue || performance.now() > end : undefined,
    );
    return reply(() => ({ steps, complete: run.isOver }));
  },

  runUnrecorded() {
    const { engine } = run;
    engine.stopRecording();
    for (const end = performance.now() + SLICE_MS; !engine.run(256) && performance.now() < end; );
    if (engine.verdict === "sat") run.confirmModel();
    return { verdict: engine.verdict, conflicts: engine.statistics.conflicts };
  },
});
