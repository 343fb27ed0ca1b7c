import type { Calculus } from "../kernel/state.ts";
import type { RuleName } from "../kernel/step.ts";
import { RULES } from "./abstract-dpll/rules/index.ts";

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

declare module "../kernel/state.ts" {
  interface RegisteredSystems extends Record<SystemName, unknown> {}
}

export const SYSTEM_NAMES = Object.keys(SYSTEMS) as SystemName[];

const listingOf = (system: string): System => SYSTEMS[system as SystemName];

export const allows = (system: string, rule: RuleName): boolean => listingOf(system).rules.includes(rule);

/** What the kernel needs in order to judge the system's steps. */
export function calculusOf(system: SystemName, rest: Omit<Calculus, "system" | "definition">): Calculus {
  return { ...rest, system, definition: { ...SYSTEMS[system], family: { table: RULES } } };
}

/** The name that the reader sees. A state's `calculus` will do for the first argument. */
export function ruleTitle({ theory }: { system: string; theory: unknown }, name: string): string {
  const rule = RULES[name as RuleName];
  return ((theory || rule?.does.byTheory) && rule?.theoryName) || name;
}
