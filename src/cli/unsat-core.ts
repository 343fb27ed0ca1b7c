import { type JudgeOptions, judge } from "../derivation/judge.ts";
import type { Input } from "../input/read.ts";

/** A core need not be minimal, so the search for a small one is bounded, by work and not by the clock. */
const MAX_TRIALS = 400;
const ROUNDS_PER_TRIAL = 200;

/**
 * The indexes of named assertions and assumptions that are unsatisfiable together with the unnamed
 * assertions. It drops ever smaller blocks of them. Precondition: the check is unsatisfiable.
 */
export function unsatCore(input: Input, index: number, options: JudgeOptions): number[] {
  const check = input.checks[index];
  const { assertions, names, assumptions } = check;
  const isOptional = (i: number): boolean =>
    names[i] !== undefined || i >= assertions.length - assumptions.length;
  const fixed = assertions.filter((_, i) => !isOptional(i));

  let trials = 0;
  const mayGoOn = (): boolean => trials < MAX_TRIALS && !options.shouldStop();
  const isUnsatisfiable = (kept: readonly number[]): boolean => {
    trials++;
    let rounds = 0;
    const shouldStop = (): boolean => ++rounds >= ROUNDS_PER_TRIAL || options.shouldStop();
    const part = { ...check, assertions: fixed.concat(kept.map((i) => assertions[i])) };
    return judge({ ...input, checks: [part] }, 0, { ...options, shouldStop }).answer.verdict === "unsat";
  };

  let core = [...assertions.keys()].filter(isOptional);
  for (let size = core.length; size >= 1; size >>= 1) {
    for (let start = 0; start < core.length && mayGoOn(); ) {
      const rest = core.toSpliced(start, size);
      if (isUnsatisfiable(rest)) core = rest;
      else start += size;
    }
  }
  return core;
}
