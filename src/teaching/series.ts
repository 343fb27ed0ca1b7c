import { bisectLeft } from "d3";
import type { Extremes } from "../pictures/timeline.ts";

/** The extremes of each run of this many values are kept, so that a long range need not be read in full. */
const BLOCK = 32;

/** A number for each position of a line. It only ever grows. */
export class Series {
  private readonly values: number[] = [];
  private readonly lows: number[] = [];
  private readonly highs: number[] = [];

  at(position: number): number {
    return this.values[position];
  }

  push(value: number): void {
    const { values, lows, highs } = this;
    const last = lows.length - 1;
    if (values.length % BLOCK === 0) {
      lows.push(value);
      highs.push(value);
    } else if (value < lows[last]) lows[last] = value;
    else if (value > highs[last]) highs[last] = value;
    values.push(value);
  }

  /** From `from` up to, but not including, `to`. Precondition: the range is not empty. */
  extremes(from: number, to: number): Extremes {
    let [low, high] = [this.values[from], this.values[from]];
    for (let at = from; at < to; ) {
      const whole = at % BLOCK === 0 && at + BLOCK <= to;
      low = Math.min(low, whole ? this.lows[at / BLOCK] : this.values[at]);
      high = Math.max(high, whole ? this.highs[at / BLOCK] : this.values[at]);
      at += whole ? BLOCK : 1;
    }
    return { low, high };
  }
}

/** Some of the steps of a line, each known by the position at which it is taken. */
export class StepMarks {
  private readonly positions: number[] = [];

  /** Precondition: it is beyond all the others. */
  push(position: number): void {
    this.positions.push(position);
  }

  /** How many are taken on the way from one position to another. */
  between(from: number, to: number): number {
    return bisectLeft(this.positions, to) - bisectLeft(this.positions, from);
  }
}
