import type { Size } from "../pictures/geometry.ts";
import type { Column, TimelineChart, TimelineCursor } from "../pictures/timeline.ts";
import type { SearchIndex } from "./search-index.ts";

/** A stretch of the step axis. Position p has the room from p to p + 1. */
export type StepRange = readonly [from: number, to: number];

/** The shortest span: zooming in further would show nothing new. */
export const MIN_SPAN = 12;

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

export const wholeSpan = (index: SearchIndex): StepRange => [0, Math.max(MIN_SPAN, index.length + 1)];

export const chartOf = (index: SearchIndex, span: StepRange, room: Size): TimelineChart => ({
  room,
  span,
  columns: (atMost) => columnsOf(index, span, atMost),
  stepsPerColumn: (atMost) => stepsPerColumn(span, atMost),
});

export function cursorAt(index: SearchIndex, position: number): TimelineCursor {
  const { length, levels, learned, conflicts, theoryConflicts, restarts } = index;
  return {
    position,
    isAtEnd: position >= length,
    level: levels.at(position),
    learned: learned.at(position),
    // A conflict counts from the state that has it.
    conflicts: conflicts.between(0, position + 1),
    theory: theoryConflicts.between(0, length) > 0 ? theoryConflicts.between(0, position + 1) : undefined,
    restarts: restarts.between(0, length) > 0 ? restarts.between(0, position) : undefined,
  };
}
