import { atomOf, type Clause, type Literal } from "../logic/clause.ts";
import { copyOf } from "../logic/growth.ts";
import { evaluate, type Model } from "../logic/model.ts";
import type { Problem } from "../logic/problem.ts";
import { isConstant, symbolsOf, type Term } from "../logic/term.ts";
import { theoryOf } from "../theories/registry.ts";
import { Engine, type Verdict } from "./engine/engine.ts";
import type { Statistics } from "./engine/statistics.ts";
import { type Settings, TUNED_SETTINGS } from "./settings.ts";
import { startOf } from "./snapshot.ts";
import { defaultStrategy, maySplit, STRATEGIES, type StrategyName, systemFor } from "./strategies.ts";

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
export function solve(given: Problem, options: SolveOptions = {}): Answer {
  const problem = maySplit(given) ? copyOf(given) : given;
  const theory = theoryOf(problem);
  const name = options.strategy ?? defaultStrategy(theory !== undefined);
  const engine = new Engine({
    problem,
    theory,
    strategy: STRATEGIES[name],
    settings: options.settings ?? TUNED_SETTINGS,
    from: startOf(options.clauses ?? problem.clauses, systemFor(name, theory)),
  });
  let verdict: Verdict | undefined;
  // Finding a split can take far longer than other moves.
  do verdict = engine.run(maySplit(given) ? 16 : 256);
  while (!verdict && !options.shouldStop?.());

  const { statistics } = engine;
  if (verdict !== "sat") return { verdict: verdict ?? "unknown", statistics };
  return { verdict, statistics, witness: witnessOf(given, engine) };
}

/** About this problem's atoms and symbols only. Precondition: the engine ended with `sat`, off the record. */
export function witnessOf(problem: Problem, { space }: Engine): Witness {
  const literals = space.assignment.literals().filter((literal) => atomOf(literal) <= problem.atomCount);
  const names = new Set(space.link ? symbolsOf(problem.terms).map(({ name }) => name) : []);
  const model = new Map([...(space.link?.solver.model() ?? [])].filter(([name]) => names.has(name)));
  for (const literal of literals) {
    const term = problem.atoms.get(atomOf(literal));
    if (term && isConstant(term)) model.set(term.name, { rows: [{ args: [], value: literal > 0 }] });
  }
  return { literals: literals.concat(valuesLeftOpen(problem, literals, model)), model };
}

/** The search does not decide an atom that is in no clause, but the model gives it a value. */
function valuesLeftOpen(problem: Problem, literals: readonly Literal[], model: Model): Literal[] {
  const theory = theoryOf(problem);
  const decided = new Set(theory ? literals.map(atomOf) : []);
  const open = theory?.atoms.filter((atom) => !decided.has(atom)) ?? [];
  const values = open.length > 0 ? evaluate(problem.terms, model) : [];
  return open.map((atom) => (values[(problem.atoms.get(atom) as Term).id] ? atom : -atom));
}
