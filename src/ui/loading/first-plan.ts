import { openFirstExample } from "../../course/gallery/first-example.ts";
import type { Derivation } from "../../derivation/derivation.ts";
import type { Step } from "../../kernel/step.ts";
import type { Plan } from "../session/state.ts";

/** What the engine does with the first example. A test holds the two equal. */
const FIRST_STEPS: readonly Step[] = [
  { rule: "Decide", literal: 6 },
  { rule: "Decide", literal: -7 },
  { rule: "Decide", literal: 9 },
  { rule: "UnitPropagate", literal: -8, clause: [-9, -6, 7, -8] },
  { rule: "UnitPropagate", literal: -5, clause: [8, 7, -5] },
  { rule: "UnitPropagate", literal: 4, clause: [-6, 8, 4] },
  { rule: "UnitPropagate", literal: -1, clause: [-4, -1] },
  { rule: "UnitPropagate", literal: 2, clause: [-4, 5, 2] },
  { rule: "UnitPropagate", literal: -3, clause: [5, 7, -3] },
  {
    rule: "Backjump",
    literal: 8,
    clause: [-6, 7, 8],
    level: 2,
    conflict: [1, -2, 3],
    evidence: [[{ clause: [-2, 3, 1] }, -3, 2, -1, 4, -5]],
  },
  { rule: "Learn", clause: [-6, 7, 8], evidence: [[8]] },
  { rule: "UnitPropagate", literal: -9, clause: [-9, -6, 7, -8] },
  { rule: "Decide", literal: 1 },
  { rule: "UnitPropagate", literal: -4, clause: [-4, -1] },
  { rule: "Decide", literal: 2 },
  { rule: "Decide", literal: 3 },
  { rule: "UnitPropagate", literal: 5, clause: [5, 7, -3] },
];

const FIRST = openFirstExample();

const setupOf = ({ problem, system, strategy, settings }: Derivation): string =>
  JSON.stringify([problem.clauses, problem.atomCount, system, strategy, settings]);

/** The plan, if this is the first example as it opens. It spares the first screen a worker. */
export function firstPlanFor(derivation: Derivation): Plan | undefined {
  const { line, source } = derivation;
  const fits =
    line.length === 0 && source?.text === FIRST.source?.text && setupOf(derivation) === setupOf(FIRST);
  return fits ? { steps: FIRST_STEPS, complete: true } : undefined;
}
