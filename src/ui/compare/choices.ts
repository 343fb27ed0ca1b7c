import { create } from "zustand";
import type { Derivation } from "../../derivation/derivation.ts";
import type { StrategyName } from "../../search/strategies.ts";
import { type Contender, derivationOf, type Subject, strategiesFor } from "../../teaching/comparison.ts";
import { type GeneratorId, generatorOf } from "../../teaching/generators.ts";
import type { Measure } from "../../teaching/trial.ts";

export interface Choices {
  /** Absent for the problem on screen. */
  readonly generator: GeneratorId | undefined;
  readonly size: number;
  readonly seed: number;
  readonly contenders: readonly Contender[];
  readonly stepLimit: number;
  readonly measure: Measure;
}

export const STEP_LIMITS = [10_000, 100_000, 1_000_000];

/** The choices live outside the dialog, so closing it loses none. */
export const useChoices = create<Choices>(() => ({
  generator: undefined,
  size: 1,
  seed: 1,
  contenders: [],
  stepLimit: 100_000,
  measure: "steps",
}));

export const choose: (change: Partial<Choices>) => void = useChoices.setState;

export const subjectOf = (
  { generator, size, seed }: Choices,
  { problem, source, title }: Derivation,
): Subject => (generator ? { generator, size, seed } : { problem, source, title });

/** All sizes of a family have the same theory, so its smallest problem tells. */
export function strategiesOffered(generator: GeneratorId | undefined, onScreen: Derivation): StrategyName[] {
  const sample = generator && derivationOf({ generator, size: generatorOf(generator).sizes.least, seed: 1 });
  return strategiesFor((sample ?? onScreen).problem);
}

/** Those chosen, if they suit the problem, and otherwise one of each strategy that does. */
export const contendersAmong = (
  chosen: readonly Contender[],
  offered: readonly StrategyName[],
): readonly Contender[] =>
  chosen.length > 0 && chosen.every(({ strategy }) => offered.includes(strategy))
    ? chosen
    : offered.slice(0, MOST_CONTENDERS).map((strategy) => ({ strategy, preset: "textbook" }));

/** More lines than this could not be told apart in the plot. */
export const MOST_CONTENDERS = 6;
