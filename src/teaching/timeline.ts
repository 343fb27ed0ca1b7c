import type { SearchIndex } from "./search-index.ts";
import type { Extremes } from "./series.ts";

/** A stretch of the step axis. Position p has the room from p to p + 1. */
export type StepRange = readonly [from: number, to: number];

/** The shortest span: zooming in further would show nothing new. */
export const MIN_SPAN = 12;

/** One column of the timeline: the positions from `from` up to, but not including, `to`. */
export interface Column {
  readonly from: number;
  readonly to: number;
  readonly level: Extremes;
  readonly learned: Extremes;
  /** Counted at the state that is in conflict. Theory conflicts are among them. */
  readonly conflicts: number;
  readonly theoryConflicts: number;
  /** Counted at the empty trail that they lead to. */
  readonly restarts: number;
}

/**
 * About this many columns or fewer, for the positions in the span. All but the last are equally long and begin at
 * a multiple of that length, so their counts can be compared and do not flicker when the span slides.
 */
export function columnsOf(index: SearchIndex, [start, end]: StepRange, atMost: number): Column[] {
  const length = stepsPerColumn([start, end], atMost);
  const columns: Column[] = [];
  for (
    let from = length * Math.floor(start / length);
    from < Math.min(end, index.length + 1);
    from += length
  ) {
    const to = Math.min(from + length, index.length + 1);
    columns.push({
      from,
      to,
      level: index.levels.extremes(from, to),
      learned: index.learned.extremes(from, to),
      conflicts: index.conflicts.between(from, to),
      theoryConflicts: index.theoryConflicts.between(from, to),
      restarts: index.restarts.between(from - 1, to - 1),
    });
  }
  return columns;
}

export const stepsPerColumn = ([start, end]: StepRange, atMost: number): number =>
  Math.max(1, Math.ceil((end - start) / atMost));

/** The span of this length and middle, as nearly as an axis from 0 to `total` allows. */
export function spanAround(middle: number, length: number, total: number): StepRange {
  const fitted = Math.min(total, Math.max(MIN_SPAN, length));
  const from = Math.max(0, Math.min(total - fitted, middle - fitted / 2));
  return [from, from + fitted];
}
