import type { RuleName } from "../kernel/step.ts";

export interface System {
  readonly title: string;
  readonly rules: readonly RuleName[];
}

const basic: readonly RuleName[] = ["UnitPropagate", "Decide", "Fail", "Backjump"];
const learning: readonly RuleName[] = [...basic, "Learn", "Forget", "Restart"];

/** Which rules a person may apply. */
export const SYSTEMS = {
  classical: {
    title: "Classical DPLL",
    rules: ["UnitPropagate", "PureLiteral", "Decide", "Fail", "Backtrack"],
  },
  basic: { title: "DPLL with backjumping", rules: basic },
  learning: { title: "DPLL with learning and restarts", rules: learning },
  "very-lazy": { title: "Very lazy DPLL(T)", rules: [...learning, "VeryLazyTheoryLearn"] },
  lazy: { title: "Lazy DPLL(T)", rules: [...learning, "LazyTheoryLearn"] },
  full: { title: "Full DPLL(T)", rules: [...learning, "TheoryPropagate"] },
  extended: {
    title: "DPLL(T) with splitting on demand",
    rules: [...learning, "TheoryPropagate", "ExtendedLearn"],
  },
} as const satisfies Record<string, System>;

export type SystemName = keyof typeof SYSTEMS;

export const SYSTEM_NAMES = Object.keys(SYSTEMS) as SystemName[];

export const allows = (system: SystemName, rule: RuleName): boolean =>
  (SYSTEMS[system].rules as readonly RuleName[]).includes(rule);
