import { conflictThat } from "../generate/conflicts.ts";
import type { Candidate, Level } from "../generate/draft.ts";
import type { SeededRandom } from "../generate/random.ts";

/** The last gap fixes the number of resolvents. A gap before it leaves room to resolve too far. */
const GAPS: Readonly<Record<Level, readonly (readonly number[])[]>> = {
  1: [[2], [0, 2]],
  2: [[3], [0, 3], [1, 3]],
  3: [
    [0, 4],
    [1, 4],
  ],
};

/** The 1UIP takes one resolvent more than the level. At the last, it is not the decision. */
export function chainToWrite(random: SeededRandom, level: Level): Candidate {
  const conflictLevel = level === 1 ? 2 : random.between(2, 3);
  const outline = {
    level: conflictLevel,
    target: random.between(1, conflictLevel - 1),
    gaps: random.oneOf(GAPS[level]),
  };
  return { derivation: conflictThat(random, outline, ({ uips }) => uips[0].stage === level + 1) };
}
