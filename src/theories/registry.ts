import type { Problem } from "../logic/problem.ts";
import { isNumeric, subtermsOf, type Term } from "../logic/term.ts";
import { combinedTheory, isCollection } from "./combination/combination.ts";
import { differenceTheory } from "./difference/difference.ts";
import { eufTheory } from "./euf/euf.ts";
import { offsetTheory } from "./offsets/offsets.ts";
import { arithmeticTheory } from "./simplex/arithmetic.ts";
import type { Theory } from "./theory.ts";

/** Each gives undefined for a problem that is not its own. The first to accept a problem gets it. */
const INTERPRETED: readonly ((problem: Problem) => Theory | undefined)[] = [
  differenceTheory,
  arithmeticTheory,
  offsetTheory,
  combinedTheory,
];

const cache = new WeakMap<Problem, Theory | undefined>();

/**
 * The theory that gives the problem's atoms their meaning, or undefined if all are propositional.
 * Throws if no theory covers them, since any other reading could give a wrong verdict.
 */
export function theoryOf(problem: Problem): Theory | undefined {
  if (!cache.has(problem))
    cache.set(problem, needsMoreThanEuf(problem) ? firstToAccept(problem) : eufTheory(problem));
  return cache.get(problem);
}

function needsMoreThanEuf({ terms, atoms }: Problem): boolean {
  const isInterpreted = (term: Term): boolean => isNumeric(term.sort) || isCollection(term);
  return terms.some(isInterpreted) && subtermsOf(atoms.values()).some(isInterpreted);
}

function firstToAccept(problem: Problem): Theory {
  for (const setUp of INTERPRETED) {
    const theory = setUp(problem);
    if (theory) return theory;
  }
  throw new Error("No theory covers this problem.");
}
