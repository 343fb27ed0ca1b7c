import { expose } from "comlink";
import type { Settings } from "../../search/settings.ts";
import type { StrategyName } from "../../search/strategies.ts";
import { derivationOf, isGenerated, type Subject } from "../../teaching/comparison.ts";
import { type Limits, type Tally, Trial } from "../../teaching/trial.ts";

const REPORT_INTERVAL_MS = 100;

let trial: Trial;

const api = {
  start(subject: Subject, strategy: StrategyName, settings: Settings, limits: Limits): void {
    const { problem } = isGenerated(subject) ? derivationOf(subject) : subject;
    trial = new Trial(problem, strategy, settings, limits, () => performance.now());
  },
  advance: (): Tally => trial.advance(REPORT_INTERVAL_MS),
};

export type TrialApi = typeof api;

expose(api);
