import { expose } from "comlink";
import type { Step } from "../../calculus/step.ts";
import type { Problem } from "../../logic/problem.ts";
import type { Verdict } from "../../search/engine/engine.ts";
import { prove } from "../../search/prove.ts";
import type { Entailment, Question } from "../../search/question.ts";
import { Run } from "../../search/run.ts";
import type { Settings } from "../../search/settings.ts";
import type { Snapshot } from "../../search/snapshot.ts";
import type { StrategyName } from "../../search/strategies.ts";

let problem: Problem;
let run: Run;

const api = {
  /** A problem can be large, so it is sent once. */
  load(given: Problem): void {
    problem = given;
  },

  start(strategy: StrategyName, settings: Settings, from: Snapshot): void {
    run = new Run(problem, strategy, settings, from);
  },

  take: (amount: number): Step[] => run.take(amount),

  /** Goes on for a moment without recording. */
  hurry(): { verdict: Verdict | undefined; conflicts: number } {
    const { engine } = run;
    engine.stopRecording();
    for (const end = performance.now() + 100; !engine.run(256) && performance.now() < end; );
    return { verdict: engine.verdict, conflicts: engine.statistics.conflicts };
  },

  prove: (question: Omit<Question, "problem">): Entailment => prove(problem, question),
};

export type SearchApi = typeof api;

expose(api);
