// The way from assertions to clauses where only the verdict and a model are wanted. See docs/simplification.md.
import type { Input } from "../../input/input.ts";
import { evaluate, type Interpretation, type Model } from "../../logic/model.ts";
import type { Problem } from "../../logic/problem.ts";
import { subtermsOf } from "../../logic/term.ts";
import type { Value } from "../../logic/value.ts";
import type { Witness } from "../../logic/witness.ts";
import { namesOf } from "../encode.ts";
import { lowerInput, restoreLowered } from "../lower.ts";
import { purify } from "../purify.ts";
import { clausesOf } from "./clauses.ts";
import { Conjunction } from "./conjunction.ts";
import { PASSES } from "./passes.ts";

export interface Simplified {
  /** Satisfiable just if the check is. It need not be entailed by the check. */
  readonly problem: Problem;
  /** From a model of the problem to one of the check. */
  restore(witness: Witness): Model;
}

/** Precondition: the check has assertions, and not clauses. */
export function simplify(original: Input, index: number): Simplified {
  const input = lowerInput(original, index, namesOf(original, index));
  const formula = new Conjunction(input.checks[index].assertions, input.terms.length);
  for (const pass of Object.values(PASSES)) pass(formula);
  const { problem, variables } = clausesOf(formula.normal.table.terms, formula.conjuncts);
  const { rounds } = formula;
  return {
    problem: purify(problem, namesOf(input, index)),
    restore({ literals, model: found }) {
      const model = new Map(found);
      for (const literal of literals) {
        const name = variables.get(Math.abs(literal));
        if (name !== undefined) model.set(name, constantWith(literal > 0));
      }
      for (const eliminations of rounds.toReversed()) {
        const values = evaluate(subtermsOf(eliminations.map(({ value }) => value)), model);
        for (const { name, value } of eliminations) model.set(name, constantWith(values[value.id]));
      }
      return restoreLowered(original.checks[index], model);
    },
  };
}

const constantWith = (value: Value): Interpretation => ({ rows: [{ args: [], value }] });
