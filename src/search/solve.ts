import { atomOf, type Clause, type Literal } from "../logic/clause.ts";
import { copyOf } from "../logic/growth.ts";
import { evaluate, type Model } from "../logic/model.ts";
import type { Problem } from "../logic/problem.ts";
import { symbolsOf, type Term } from "../logic/term.ts";
import { requireModel, type Witness, witnessFrom } from "../logic/witness.ts";
import { theoryOf } from "../theories/registry.ts";
import type { Theory } from "../theories/theory.ts";
import { Engine, type Verdict } from "./engine/engine.ts";
import type { Statistics } from "./engine/statistics.ts";
import { type Settings, TUNED_SETTINGS } from "./settings.ts";
import { Simplifier } from "./simplify/simplifier.ts";
import { startOf } from "./snapshot.ts";
import { type ShouldStop, stopIfAsked, unlessStopped } from "./stop.ts";
import { defaultStrategy, maySplit, STRATEGIES, type StrategyName, systemFor } from "./strategies.ts";

export type { Witness };

export type SearchResult = { readonly statistics: Statistics } & (
  | { readonly verdict: "sat"; readonly witness: Witness }
  | { readonly verdict: "unsat" | "unknown" }
);

export interface SearchOptions {
  /** In place of the problem's own. */
  readonly clauses?: readonly Clause[];
  readonly strategy?: StrategyName;
  readonly settings?: Settings;
  /** Once it says yes, the verdict is `unknown`. */
  readonly shouldStop?: ShouldStop;
}

/**
 * Finds the verdict alone, recording nothing. A model has been evaluated.
 * Precondition: there is no `objectionTo` the strategy.
 */
export function solve(given: Problem, options: SearchOptions = {}): SearchResult {
  const problem = maySplit(given) || theoryOf(given)?.addsAtoms ? copyOf(given) : given;
  const theory = theoryOf(problem);
  const name = options.strategy ?? defaultStrategy(theory !== undefined);
  // Whoever names a strategy or settings means the search that they describe.
  const isFree = !options.settings && !options.strategy;
  const engine = new Engine({
    problem,
    theory: isFree && theory ? withFastSolver(theory) : theory,
    strategy: STRATEGIES[name],
    settings: options.settings ?? TUNED_SETTINGS,
    from: startOf(options.clauses ?? problem.clauses, systemFor(name, theory)),
  });
  const simplifier = isFree ? engine.simplifyWith((search) => new Simplifier(search)) : undefined;
  const verdict = unlessStopped(options.shouldStop, () => runToVerdict(engine, given))?.result;
  const { statistics } = engine;
  if (verdict !== "sat") return { verdict: verdict ?? "unknown", statistics };
  const witness = witnessOf(given, engine, simplifier);
  requireModel(given, witness, options.clauses);
  return { verdict, statistics, witness };
}

/** It inherits the rest, since a copy would work out `atoms` and then not follow them. */
const withFastSolver = (theory: Theory): Theory =>
  Object.create(theory, { createSolver: { value: theory.createFastSolver ?? theory.createSolver } });

/** Runs the engine in rounds, between which it can be stopped. */
export function runToVerdict(engine: Engine, problem: Problem): Verdict {
  for (;;) {
    // Finding a split can take far longer than other moves.
    const verdict = engine.run(maySplit(problem) ? 16 : 256);
    if (verdict) return verdict;
    stopIfAsked();
  }
}

/** About this problem's atoms and symbols only. Precondition: the engine ended with `sat`, off the record. */
export function witnessOf(problem: Problem, { space }: Engine, simplifier?: Simplifier): Witness {
  const literals = space.assignment.literals().filter((literal) => atomOf(literal) <= problem.atomCount);
  const names = new Set(space.link ? symbolsOf(problem.terms).map(({ name }) => name) : []);
  const tables = new Map([...(space.link?.solver.model() ?? [])].filter(([name]) => names.has(name)));
  const { model } = witnessFrom(problem, literals, tables);
  const known = literals.concat(valuesLeftOpen(problem, literals, model));
  const all = simplifier?.extend(known) ?? known;
  return all.length === known.length ? { literals: all, model } : witnessFrom(problem, all, tables);
}

/** The search does not decide an atom that is in no clause, but the model gives it a value. */
function valuesLeftOpen(problem: Problem, literals: readonly Literal[], model: Model): Literal[] {
  const theory = theoryOf(problem);
  const decided = new Set(theory ? literals.map(atomOf) : []);
  const open = theory?.atoms.filter((atom) => !decided.has(atom)) ?? [];
  const values = open.length > 0 ? evaluate(problem.terms, model) : [];
  return open.map((atom) => (values[(problem.atoms.get(atom) as Term).id] ? atom : -atom));
}
