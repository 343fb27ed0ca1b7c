import { splitByLevel } from "../../analysis/analysis.ts";
import { conflictThat } from "../generate/conflicts.ts";
import type { Candidate, Level } from "../generate/draft.ts";
import type { SeededRandom } from "../generate/random.ts";

const LEARN_GAPS: Readonly<Record<Level, readonly (readonly number[])[]>> = {
  1: [[1], [2], [3], [0, 1], [0, 2]],
  2: [[2], [3], [0, 2], [0, 3], [1, 2]],
  3: [
    [0, 2],
    [0, 3],
    [1, 2],
    [0, 0, 2],
  ],
};

/** The jump skips one level fewer than the exercise's. At the last, the 1UIP is not the decision. */
export function learnClause(random: SeededRandom, level: Level): Candidate {
  const target = random.happens(0.65) ? 1 : 2;
  const outline = { level: target + level, target, gaps: random.oneOf(LEARN_GAPS[level]) };
  const derivation = conflictThat(random, outline, ({ stages, uips: [first] }, trail) => {
    const { clause } = stages[first.stage];
    const hasDecision = clause.includes(-trail.decisionOf(trail.level).literal);
    return splitByLevel(trail, clause).below === trail.level - level && (level < 3 || !hasDecision);
  });
  return { derivation };
}
