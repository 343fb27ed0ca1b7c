import { atomOf, type Clause, type Literal } from "../logic/clause.ts";
import type { Interpretation, Model } from "../logic/model.ts";
import type { Problem } from "../logic/problem.ts";
import { isConstant } from "../logic/term.ts";
import { theoryOf } from "../theories/registry.ts";
import { Engine, type Verdict } from "./engine/engine.ts";
import type { Statistics } from "./engine/statistics.ts";
import { type Settings, TUNED_SETTINGS } from "./settings.ts";
import { startOf } from "./snapshot.ts";
import { defaultStrategy, STRATEGIES, type StrategyName } from "./strategies.ts";

/** A T-model: the true literals, and tables for the problem's symbols. An atom left out may be either. */
export interface Witness {
  readonly literals: readonly Literal[];
  readonly model: Model;
}

export type Answer = { readonly statistics: Statistics } & (
  | { readonly verdict: "sat"; readonly witness: Witness }
  | { readonly verdict: "unsat" | "unknown" }
);

export interface SolveOptions {
  /** In place of the problem's own. */
  readonly clauses?: readonly Clause[];
  readonly strategy?: StrategyName;
  readonly settings?: Settings;
  /** Asked now and then. Once it says yes, the verdict is `unknown`. */
  readonly shouldStop?: () => boolean;
}

/** Finds the verdict alone, recording nothing. Precondition: there is no `objectionTo` the strategy. */
export function solve(problem: Problem, options: SolveOptions = {}): Answer {
  const theory = theoryOf(problem);
  const strategy = STRATEGIES[options.strategy ?? defaultStrategy(theory !== undefined)];
  const from = startOf(options.clauses ?? problem.clauses, strategy.system);
  const engine = new Engine({
    problem,
    theory,
    strategy,
    settings: options.settings ?? TUNED_SETTINGS,
    from,
  });
  let verdict: Verdict | undefined;
  do verdict = engine.run(256);
  while (!verdict && !options.shouldStop?.());

  const { statistics } = engine;
  if (verdict !== "sat") return { verdict: verdict ?? "unknown", statistics };
  return { verdict, statistics, witness: witnessOf(problem, engine) };
}

/** Precondition: the engine ended with `sat`, off the record. */
export function witnessOf(problem: Problem, { space }: Engine): Witness {
  const literals = space.assignment.literals();
  const model = new Map<string, Interpretation>(space.link?.solver.model() ?? []);
  for (const literal of literals) {
    const term = problem.atoms.get(atomOf(literal));
    if (term && isConstant(term)) model.set(term.name, { rows: [{ args: [], value: literal > 0 }] });
  }
  return { literals, model };
}
