import * as v from "valibot";
import { create } from "zustand";
import type { Derivation } from "../../derivation/derivation.ts";
import { SETTINGS } from "../../search/settings.ts";
import { STRATEGY_NAMES, type StrategyName } from "../../search/strategies.ts";
import {
  type Contender,
  type Contest,
  derivationOf,
  PRESETS,
  SEARCH_SETTINGS,
  strategiesFor,
} from "../../teaching/compare/comparison.ts";
import { GENERATORS, type GeneratorId, generatorOf } from "../../teaching/compare/generators.ts";
import { MEASURES, type Measure } from "../../teaching/compare/trial.ts";
import { readStored } from "../session/tab-storage.ts";

export interface CompareChoices extends Omit<Contest, "subject"> {
  /** Absent for the problem on screen. */
  readonly generator?: GeneratorId;
  readonly size: number;
  readonly seed: number;
  readonly measure: Measure;
}

export const STEP_LIMITS = [10_000, 100_000, 1_000_000];
export const SAMPLES = [1, 3, 5, 9];
export const MOST_SEED = 999_999;

/** More lines than this could not be told apart in the plot. */
export const MOST_CONTENDERS = 6;

const STORAGE_KEY = "backjump-compare";

const keyOf = <Key extends string>(table: Readonly<Record<Key, unknown>>): v.GenericSchema<Key> =>
  v.picklist(Object.keys(table) as Key[]);

const whole = (most: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(most));

const CONTENDER = v.object({
  strategy: v.picklist(STRATEGY_NAMES),
  preset: keyOf(PRESETS),
  changes: v.object(
    Object.fromEntries(
      SEARCH_SETTINGS.map((name) => [name, v.exactOptional(keyOf<string>(SETTINGS[name].options))]),
    ),
  ),
});

const STORED = v.object({
  generator: v.fallback(v.optional(v.picklist(GENERATORS.map(({ id }) => id))), undefined),
  size: v.fallback(whole(Number.MAX_SAFE_INTEGER), 0),
  seed: v.fallback(whole(MOST_SEED), 1),
  samples: v.fallback(v.picklist(SAMPLES), 1),
  contenders: v.fallback(v.pipe(v.array(CONTENDER), v.minLength(2), v.maxLength(MOST_CONTENDERS)), []),
  stepLimit: v.fallback(v.picklist(STEP_LIMITS), 100_000),
  measure: v.fallback(keyOf(MEASURES), "steps"),
});

/** Each choice that is missing or makes no sense gets its default. */
export function choicesFrom(stored: unknown): CompareChoices {
  const choices = v.parse(STORED, v.is(v.object({}), stored) ? stored : {}) as CompareChoices;
  if (!choices.generator) return choices;
  const { least, usual, most } = generatorOf(choices.generator).sizes;
  return least <= choices.size && choices.size <= most ? choices : { ...choices, size: usual };
}

/** The choices live outside the dialog and in the tab's storage, so neither closing it nor a reload loses any. */
export const useChoices = create<CompareChoices>(() => choicesFrom(readStored(STORAGE_KEY)));

export function choose(change: Partial<CompareChoices>): void {
  useChoices.setState(change);
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify(useChoices.getState()));
  } catch {
    // Storage may be full or forbidden. The choices then last until the reload.
  }
}

/** All sizes of a family have the same theory, so its smallest problem tells. */
export function strategiesOffered(generator: GeneratorId | undefined, onScreen: Derivation): StrategyName[] {
  const sample = generator && derivationOf({ generator, size: generatorOf(generator).sizes.least, seed: 1 });
  return strategiesFor(sample ?? onScreen);
}

/** With the contenders chosen if they suit the problem, and otherwise one of each strategy that does. */
export function contestOf(
  { generator, size, seed, samples, stepLimit, contenders: chosen }: CompareChoices,
  { problem, source, title }: Derivation,
  offered: readonly StrategyName[],
): Contest {
  const suit = chosen.length > 0 && chosen.every(({ strategy }) => offered.includes(strategy));
  const contenders = suit
    ? chosen
    : offered
        .slice(0, MOST_CONTENDERS)
        .map((strategy): Contender => ({ strategy, preset: "textbook", changes: {} }));
  const subject = generator ? { generator, size, seed } : { problem, source, title };
  return { subject, samples, contenders, stepLimit };
}
