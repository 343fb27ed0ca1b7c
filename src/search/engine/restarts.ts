import type { Settings } from "../settings.ts";

const UNIT = 100;

/** 1 1 2 1 1 2 4 1 1 2 1 1 2 4 8 …, from index 1. */
export function luby(index: number): number {
  const power = 2 ** (31 - Math.clz32(index));
  return index === 2 * power - 1 ? power : luby(index - power + 1);
}

/** When to restart. The intervals grow without bound, so the search ends (Nieuwenhuis and Oliveras 2005, Thm. 12). */
export class Restarts {
  private done = 0;
  private conflicts = 0;
  private interval: number;

  constructor(private readonly policy: Settings["restarts"]) {
    this.interval = policy === "never" ? Number.POSITIVE_INFINITY : UNIT;
  }

  noteConflict(): void {
    this.conflicts++;
  }

  /** True once for each restart. */
  takeDue(): boolean {
    if (this.conflicts < this.interval) return false;
    this.conflicts = 0;
    this.done++;
    this.interval = UNIT * (this.policy === "luby" ? luby(this.done + 1) : 1.5 ** this.done);
    return true;
  }
}
