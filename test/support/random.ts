import { scramble } from "../../src/logic/clause.ts";

/** A seeded source of choices, so that a failure can be run again from its seed. */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = scramble(seed + 1);
  }

  /** An integer from 0 up to, but not including, the bound. */
  below(bound: number) {
    this.state = (this.state + 0x9e3779b9) | 0;
    return Math.floor(((scramble(this.state) >>> 0) / 2 ** 32) * bound);
  }

  between(low: number, high: number) {
    return low + this.below(high - low + 1);
  }

  chance(probability: number) {
    return this.below(1e6) < probability * 1e6;
  }

  pick<T>(items: readonly T[]) {
    return items[this.below(items.length)];
  }

  some<T>(items: readonly T[], probability = 0.5) {
    return items.filter(() => this.chance(probability));
  }

  shuffled<T>(items: readonly T[]) {
    const rest = [...items];
    return items.map(() => rest.splice(this.below(rest.length), 1)[0]);
  }

  literal(atomCount: number) {
    return this.between(1, atomCount) * this.pick([1, -1]);
  }
}

export const times = <T>(amount: number, make: (index: number) => T) =>
  Array.from({ length: amount }, (_, index) => make(index));

const THOROUGHNESS = Number(process.env.THOROUGHNESS ?? 1);

/** Only a full run has enough cases to assert how much they covered. */
export const IS_FULL_RUN = THOROUGHNESS >= 1;

/** For a long property: fewer cases in a quick run. */
export const cases = (amount: number, atLeast = 20) =>
  Math.max(Math.min(amount, atLeast), Math.ceil(amount * Math.min(1, THOROUGHNESS)));

/** Runs a property for each seed, and names the seed if it fails. */
export function forSeeds(amount: number, property: (random: Random, seed: number) => unknown) {
  for (let seed = 0; seed < amount * Math.max(1, THOROUGHNESS); seed++) {
    try {
      property(new Random(seed), seed);
    } catch (error) {
      if (error instanceof Error) error.message = `seed ${seed}: ${error.message}`;
      throw error;
    }
  }
}
