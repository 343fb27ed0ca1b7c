import { conflictGraph } from "../../analysis/graph.ts";
import { conflictThat } from "../generate/conflicts.ts";
import type { Candidate, Level } from "../generate/draft.ts";
import type { SeededRandom } from "../generate/random.ts";

const UIP_GAPS: Readonly<Record<Level, readonly (readonly number[])[]>> = {
  1: [[2], [3], [0, 1], [0, 2]],
  2: [
    [0, 3],
    [1, 1],
    [1, 2],
    [2, 1],
    [2, 2],
    [0, 4],
    [0, 0, 2],
    [0, 1, 2],
  ],
  3: [
    [0, 2, 2],
    [2, 0, 2],
    [1, 1, 2],
    [2, 1, 1],
    [1, 2, 1],
    [0, 1, 3],
    [3, 2],
    [2, 3],
  ],
};

/** Some node of the conflict level is no UIP. */
export function findUips(random: SeededRandom, level: Level): Candidate {
  const gaps = random.oneOf(UIP_GAPS[level]);
  const conflictLevel = level === 1 ? 2 : random.between(2, 3);
  const outline = { level: conflictLevel, target: random.between(1, conflictLevel - 1), gaps };
  const derivation = conflictThat(random, outline, ({ conflict, uips }, trail) => {
    const nodes = conflictGraph(trail, conflict).nodes.filter((entry) => entry.level === trail.level);
    return uips.length === gaps.length && nodes.length > uips.length;
  });
  return { derivation };
}
