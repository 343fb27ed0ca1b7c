import type { Problem } from "../logic/problem.ts";
import { allows, engineSystemOf, SYSTEMS, type SystemName } from "../systems/listing.ts";
import { theoryOf } from "../theories/registry.ts";
import type { Theory } from "../theories/theory.ts";
import type { Settings } from "./settings.ts";

/** How the machine picks the next step. There is one engine; a strategy only sets its switches. */
export interface Strategy {
  readonly summary: string;
  readonly system: SystemName;
  readonly onConflict: "backtrack" | "backjump" | "learn";
  /** Absent where the strategy knows no theory. */
  readonly theory?: {
    readonly asksAbout: "full-models" | "every-trail";
    readonly afterLemma: "restart" | "backjump";
    readonly propagation: "none" | "cheap" | "exhaustive";
  };
}

const TABLE = {
  dpll: { summary: "Chronological search", system: "classical", onConflict: "backtrack" },
  backjump: { summary: "Backjumps, and learns nothing", system: "basic", onConflict: "backjump" },
  cdcl: { summary: "Backjumps, and learns the backjump clause", system: "learning", onConflict: "learn" },
  "naive-lazy": {
    summary: "Asks the theory about full models only, blocks each and starts again",
    system: "very-lazy",
    onConflict: "learn",
    theory: { asksAbout: "full-models", afterLemma: "restart", propagation: "none" },
  },
  incremental: {
    summary: "Asks the theory about partial trails, learns the lemma and restarts",
    system: "lazy",
    onConflict: "learn",
    theory: { asksAbout: "every-trail", afterLemma: "restart", propagation: "none" },
  },
  online: {
    summary: "Asks the theory about partial trails, learns the lemma and backjumps",
    system: "lazy",
    onConflict: "learn",
    theory: { asksAbout: "every-trail", afterLemma: "backjump", propagation: "none" },
  },
  propagate: {
    summary: "Propagates cheap theory consequences, and learns lemmas for the rest",
    system: "full",
    onConflict: "learn",
    theory: { asksAbout: "every-trail", afterLemma: "backjump", propagation: "cheap" },
  },
  exhaustive: {
    summary: "Propagates every theory consequence before any other rule",
    system: "full",
    onConflict: "learn",
    theory: { asksAbout: "every-trail", afterLemma: "backjump", propagation: "exhaustive" },
  },
  eager: {
    summary: "Compiles EUF to propositional clauses first, and then runs as cdcl",
    system: "learning",
    onConflict: "learn",
  },
} as const satisfies Record<string, Strategy>;

export type StrategyName = keyof typeof TABLE;

export const STRATEGIES: Readonly<Record<StrategyName, Strategy>> = TABLE;

export const STRATEGY_NAMES = Object.keys(STRATEGIES) as StrategyName[];

export const isStrategyName = (name: string): name is StrategyName => Object.hasOwn(STRATEGIES, name);

export const defaultStrategy = (withTheory: boolean): StrategyName => (withTheory ? "propagate" : "cdcl");

/** Whether the problem's theory may ask for splits. Then the problem may grow, and a search need not end. */
export const maySplit = (problem: Problem): boolean => !!theoryOf(problem)?.maySplit;

/** The system in which a strategy runs unless another is chosen. */
export function systemFor(strategy: StrategyName, theory: Pick<Theory, "maySplit"> | undefined): SystemName {
  const { system } = STRATEGIES[strategy];
  return system === "full" && theory?.maySplit ? "extended" : system;
}

/** Whether the system has every rule that the strategy takes. A lazy lemma can also be a Learn step. */
export function fits(strategy: StrategyName, system: SystemName): boolean {
  // Its Backtrack always learns.
  if (system === "skip-resolve" && STRATEGIES[strategy].onConflict !== "learn") return false;
  const needed = STRATEGIES[strategy].system;
  return SYSTEMS[needed === "lazy" ? "learning" : needed].rules.every((rule) =>
    allows(engineSystemOf(system), rule),
  );
}

/** The strategy that shows a system best. The two smallest systems have none that knows a theory. */
export function strategyFor(shown: SystemName, withTheory: boolean): StrategyName {
  const system = engineSystemOf(shown);
  if (system === "classical") return "dpll";
  if (system === "basic") return "backjump";
  if (!withTheory) return "cdcl";
  return allows(system, "TheoryPropagate") ? "propagate" : system === "very-lazy" ? "naive-lazy" : "online";
}

/** Why the strategy cannot run on a problem with this theory, if it cannot. */
export function objectionTo(
  strategy: StrategyName,
  theory: { name: string } | undefined,
): string | undefined {
  if (!theory || STRATEGIES[strategy].theory) return undefined;
  if (strategy === "eager")
    return `the strategy eager runs on compiled clauses, and this problem has ${theory.name} atoms`;
  return `the strategy ${strategy} knows no theory, and this problem has ${theory.name} atoms`;
}

/** The settings under which the engine makes only steps that have a counterpart in the system. */
export function settingsIn(system: SystemName, settings: Settings): Settings {
  if (!SYSTEMS[system].engineRunsIn) return settings;
  return { ...settings, afterLearning: "jump", pure: allows(system, "PureLiteral") ? settings.pure : "off" };
}
