import { expose } from "comlink";
import { InputError } from "../../input/error.ts";
import type { Settings } from "../../search/settings.ts";
import type { StrategyName } from "../../search/strategies.ts";
import { type ComparedProblem, derivationOf } from "../../teaching/compare/comparison.ts";
import { type Limits, type Tally, Trial } from "../../teaching/compare/trial.ts";

const REPORT_INTERVAL_MS = 100;

let trial: Trial;

const api = {
  /** False if the strategy cannot encode the problem. */
  start(subject: ComparedProblem, strategy: StrategyName, given: Settings, limits: Limits): boolean {
    try {
      const { problem, settings } = derivationOf(subject, given, strategy);
      trial = new Trial(problem, strategy, settings, limits, () => performance.now());
      return true;
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  },
  advance: (): Tally => trial.advance(REPORT_INTERVAL_MS),
};

export type TrialApi = typeof api;

expose(api);
