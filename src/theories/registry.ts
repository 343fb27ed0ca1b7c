import type { Problem } from "../logic/problem.ts";
import { eufTheory } from "./euf/euf.ts";
import type { Theory } from "./theory.ts";

/** Each gives undefined for a problem that is not its own. The first to accept a problem gets it. */
const THEORIES: readonly ((problem: Problem) => Theory | undefined)[] = [eufTheory];

const cache = new WeakMap<Problem, Theory | undefined>();

/** The theory that gives the problem's atoms their meaning, or undefined if all are propositional. */
export function theoryOf(problem: Problem): Theory | undefined {
  if (!cache.has(problem)) cache.set(problem, firstToAccept(problem));
  return cache.get(problem);
}

function firstToAccept(problem: Problem): Theory | undefined {
  for (const setUp of THEORIES) {
    const theory = setUp(problem);
    if (theory) return theory;
  }
  return undefined;
}
