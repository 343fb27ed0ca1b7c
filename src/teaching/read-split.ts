import { readClause } from "../input/clause.ts";
import { InputError } from "../input/error.ts";
import type { Clause } from "../logic/clause.ts";
import { copyOf } from "../logic/growth.ts";
import type { Problem } from "../logic/problem.ts";
import { theoryOf } from "../theories/registry.ts";

/** A typed lemma, whose new atoms join the problem. Throws an InputError if the theory cannot read one. */
export function readSplit(text: string, problem: Problem): Clause {
  const theory = theoryOf(problem);
  if (!theory) return readClause(text, problem);
  const trial = copyOf(problem);
  readClause(text, trial, { newAtoms: true });
  if (trial.atomCount > problem.atomCount && theoryOf(trial)?.id !== theory.id)
    throw new InputError(
      `A new atom must be one of ${theory.name}. Under System, simplex takes any linear atom.`,
    );
  return readClause(text, problem, { newAtoms: true });
}
