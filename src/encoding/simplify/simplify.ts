// The way from assertions to clauses where only the verdict and a model are wanted. See docs/simplification.md.
import type { Input } from "../../input/input.ts";
import type { Model } from "../../logic/model.ts";
import type { Problem } from "../../logic/problem.ts";
import type { Term } from "../../logic/term.ts";
import type { Witness } from "../../logic/witness.ts";
import { namesOf } from "../encode.ts";
import { lowerInput, restoreLowered } from "../lower.ts";
import { purify } from "../purify.ts";
import { type Clausal, clausesOf } from "./clauses.ts";
import { Conjunction } from "./conjunction.ts";
import { onlyEquatesNumbers, withNumbersAsElements } from "./numbers-as-elements.ts";
import { PASSES } from "./passes.ts";
import { plainClausesOf } from "./plain-clauses.ts";
import { type Restorer, setConstant } from "./restorer.ts";

export interface Simplified {
  /** Satisfiable just if the check is. It need not be entailed by the check. */
  readonly problem: Problem;
  /** From a model of the problem to one of the check. */
  restore(witness: Witness): Model;
}

/** Precondition: the check has assertions, and not clauses. */
export function simplify(original: Input, index: number): Simplified {
  const input = lowerInput(original, index, namesOf(original, index));
  const { assertions } = input.checks[index];
  const {
    problem,
    variables,
    restorers = [],
  }: Passed = plainClausesOf(assertions, input.terms.length) ?? throughPasses(assertions, input.terms.length);
  const asElements = onlyEquatesNumbers(problem.terms) ? withNumbersAsElements(problem) : undefined;
  return {
    problem: asElements?.problem ?? purify(problem, namesOf(input, index)),
    restore({ literals, model: found }) {
      const model = new Map(asElements?.restore(found) ?? found);
      for (const literal of literals) {
        const name = variables.get(Math.abs(literal));
        if (name !== undefined) setConstant(model, name, literal > 0);
      }
      for (const restore of restorers.toReversed()) restore(model);
      return restoreLowered(original.checks[index], model);
    },
  };
}

type Passed = Clausal & { readonly restorers?: readonly Restorer[] };

function throughPasses(assertions: readonly Term[], termCount: number): Passed {
  const formula = new Conjunction(assertions, termCount);
  for (const pass of Object.values(PASSES)) pass(formula);
  return { ...clausesOf(formula.normal.table.terms, formula.conjuncts), restorers: formula.restorers };
}
