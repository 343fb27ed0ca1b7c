import { InputError } from "../input/error.ts";
import type { Check } from "../input/input.ts";
import { type ShouldStop, unlessStopped } from "../logic/stop.ts";
import { subtermsOf } from "../logic/term.ts";
import { noStatistics, type Statistics } from "../search/engine/statistics.ts";
import { IncrementalSolver } from "../search/incremental.ts";
import type { SearchResult } from "../search/solve.ts";
import { solveWords } from "../theories/bitvectors/solving/solve-words.ts";
import { areAllWords } from "../theories/bitvectors/solving/words/from-terms.ts";

/** Undefined unless the check is about bit-vectors alone. A model has no literals, and is still to be evaluated. */
export function judgeWords({ assertions, line }: Check, shouldStop: ShouldStop): SearchResult | undefined {
  const subterms = subtermsOf(assertions);
  if (!areAllWords(subterms)) return undefined;
  const counts: Statistics[] = [];
  const newSolver = (mayEliminate: boolean): IncrementalSolver => {
    const solver = new IncrementalSolver(mayEliminate);
    counts.push(solver.statistics);
    return solver;
  };
  const reject = (message: string): never => {
    throw new InputError(message, { line, column: 1 });
  };
  const outcome = unlessStopped(shouldStop, () => solveWords(assertions, subterms, newSolver, reject));
  const statistics = noStatistics();
  for (const each of counts)
    for (const name of Object.keys(statistics) as (keyof Statistics)[]) statistics[name] += each[name];
  if (!outcome?.result) return { verdict: outcome ? "unsat" : "unknown", statistics };
  return { verdict: "sat", statistics, witness: { literals: [], model: outcome.result } };
}
