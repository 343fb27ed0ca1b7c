import { randomInt, randomLcg, shuffler } from "d3";
import { scramble } from "../../logic/clause.ts";

/** Random choices that a seed fixes. */
export class SeededRandom {
  private readonly source: () => number;

  constructor(...seeds: readonly number[]) {
    this.source = randomLcg((seeds.reduce((mixed, seed) => scramble(mixed + seed + 1), 0) >>> 0) / 2 ** 32);
  }

  /** Both ends are included. */
  between(least: number, most: number): number {
    return randomInt.source(this.source)(least, most + 1)();
  }

  happens(probability = 0.5): boolean {
    return this.source() < probability;
  }

  oneOf<Item>(items: readonly Item[]): Item {
    return items[this.between(0, items.length - 1)];
  }

  shuffled<Item>(items: readonly Item[]): Item[] {
    return shuffler(this.source)([...items]);
  }

  someOf<Item>(items: readonly Item[], amount: number): Item[] {
    return this.shuffled(items).slice(0, amount);
  }

  signed(atom: number): number {
    return this.happens() ? atom : -atom;
  }
}

/** Draws until a candidate is kept. What should be evenly spread is chosen before, or the easy cases would win. */
export function firstKept<Candidate>(draw: () => Candidate | undefined): Candidate {
  for (;;) {
    const candidate = draw();
    if (candidate !== undefined) return candidate;
  }
}
