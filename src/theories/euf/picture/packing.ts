export const TERM_HEIGHT = 28;
export const CLASS_PADDING = 5;
/** The least distance between the terms of a row. It has room for a line with its sign. */
export const TERM_GAP = 32;

/** Something that takes up the rows from `low` to `high`, and would like its centre at `wanted`. */
export interface PackedBlock {
  readonly low: number;
  readonly high: number;
  readonly width: number;
  readonly wanted: number;
}

/** Centres near the wanted ones that keep the blocks of a row `gap` apart, within `width` if they fit. */
export function pack(
  blocks: readonly PackedBlock[],
  width: number,
  gap: number,
): { centres: number[]; width: number } {
  const forwards = blocks.map((_, index) => index).sort((a, b) => blocks[a].wanted - blocks[b].wanted);
  const backwards = forwards.toReversed();

  /** Distances from the side where the order starts, each as desired or else as small as it can be. */
  const sweep = (order: readonly number[], desired: (index: number) => number): number[] => {
    const taken: number[] = [];
    const centres: number[] = [];
    for (const index of order) {
      const { low, high, width } = blocks[index];
      let start = desired(index) - width / 2;
      for (let row = low; row <= high; row++) start = Math.max(start, taken[row] ?? 0);
      for (let row = low; row <= high; row++) taken[row] = start + width + gap;
      centres[index] = start + width / 2;
    }
    return centres;
  };

  const [leftmost, rightmost] = [forwards, backwards].map((order) => sweep(order, () => 0));
  const whole = Math.max(width, ...blocks.map((_, i) => leftmost[i] + rightmost[i]));
  // Each sweep pushes one way. Both keep the gaps, so their mean does too, and it favours no side.
  const fromLeft = sweep(forwards, (i) => Math.min(blocks[i].wanted, whole - rightmost[i]));
  const fromRight = sweep(backwards, (i) => whole - Math.max(blocks[i].wanted, leftmost[i]));
  return { centres: blocks.map((_, i) => (fromLeft[i] + whole - fromRight[i]) / 2), width: whole };
}
