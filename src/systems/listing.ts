// The systems by name. It loads no rule, so that the engine can ask it and stay small.
import type { RuleName } from "../kernel/step.ts";
import { CONFLICT_CLAUSE } from "./conflict-clause/listing.ts";
import { RESOLUTION } from "./resolution/listing.ts";
import { SKIP_RESOLVE } from "./skip-resolve/listing.ts";

interface SystemListing<Name = string> {
  readonly title: string;
  /** Those that a person may apply. */
  readonly rules: readonly Name[];
  /** For a system with a family of its own: the system of Abstract DPLL in which the engine runs for it. */
  readonly engineRunsIn?: "classical" | "basic" | "learning" | "very-lazy" | "lazy" | "full" | "extended";
  /** It has no rule for a theory, and refuses a problem with one. */
  readonly propositional?: true;
  /** False where a state is a clause set alone. */
  readonly hasTrail?: false;
  /** The settings of the search in which its rules leave no choice. */
  readonly fixes?: Readonly<Record<string, string>>;
}

const basic: readonly RuleName[] = ["UnitPropagate", "Decide", "Fail", "Backjump"];
const learning: readonly RuleName[] = [...basic, "Learn", "Forget", "Restart"];

const LISTINGS = {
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
  "conflict-clause": CONFLICT_CLAUSE,
  "skip-resolve": SKIP_RESOLVE,
  resolution: RESOLUTION,
} as const satisfies Record<string, SystemListing>;

export type SystemName = keyof typeof LISTINGS;

export const SYSTEMS = LISTINGS as Readonly<Record<SystemName, SystemListing>> as Readonly<
  Record<SystemName, SystemListing<RuleName>>
>;

declare module "../kernel/state.ts" {
  interface RegisteredSystems extends Record<SystemName, unknown> {}
}

export const SYSTEM_NAMES = Object.keys(SYSTEMS) as SystemName[];

export const allows = (system: SystemName, rule: RuleName): boolean => SYSTEMS[system].rules.includes(rule);

export const engineSystemOf = (system: SystemName): SystemName => SYSTEMS[system].engineRunsIn ?? system;

/** Why the system cannot take a problem with this theory, if it cannot. */
export const objectionToSystem = (
  system: SystemName,
  theory: { name: string } | undefined,
): string | undefined =>
  theory && SYSTEMS[system].propositional
    ? `the system ${system} is propositional, and this problem has ${theory.name} atoms`
    : undefined;

export type FurtherSystem = {
  [Name in SystemName]: (typeof LISTINGS)[Name] extends { engineRunsIn: string } ? Name : never;
}[SystemName];

/** Every rule of every system, by its name in documents. */
export const ALL_RULES: readonly string[] = [...new Set(SYSTEM_NAMES.flatMap((name) => SYSTEMS[name].rules))];
