import { cached } from "../logic/cached.ts";
import { OPERATORS } from "../logic/operators.ts";
import type { Problem } from "../logic/problem.ts";
import { definitionOf } from "../logic/sort.ts";
import { isNumeric, subtermsOf, type Term } from "../logic/term.ts";
import { eufAtomsOf } from "./euf/atoms.ts";
import type { Theory } from "./theory.ts";

/** Gives undefined for a problem that is not the theory's own. */
export type SetUp = (problem: Problem) => Theory | undefined;

interface Theories {
  readonly uninterpreted: readonly SetUp[];
  /** For problems with numbers, or with a sort or an operator of a signature. */
  readonly interpreted: readonly SetUp[];
}

let theories: Theories | undefined;

/** See all.ts. */
export function register(all: Theories): void {
  theories = all;
}

/**
 * The theory that gives the problem's atoms their meaning, or undefined if all are propositional.
 * Throws if no theory covers them or none is loaded, since any other reading could give a wrong verdict.
 */
export const theoryOf = cached((problem: Problem): Theory | undefined =>
  needsTheory(problem) ? firstToAccept(problem) : undefined,
);

const needsTheory = (problem: Problem): boolean => needsMoreThanEuf(problem) || eufAtomsOf(problem).size > 0;

function needsMoreThanEuf({ terms, atoms }: Problem): boolean {
  const isInterpreted = ({ op, sort }: Term): boolean =>
    isNumeric(sort) || !!definitionOf(sort) || OPERATORS.has(op);
  return terms.some(isInterpreted) && subtermsOf(atoms.values()).some(isInterpreted);
}

function firstToAccept(problem: Problem): Theory {
  if (!theories) throw new Error("The theories are not loaded.");
  for (const setUp of needsMoreThanEuf(problem) ? theories.interpreted : theories.uninterpreted) {
    const theory = setUp(problem);
    if (theory) return theory;
  }
  throw new Error("No theory covers this problem.");
}
