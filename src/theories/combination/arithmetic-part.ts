import type { Atom, Clause, Literal } from "../../logic/clause.ts";
import { linearOf } from "../../logic/linear.ts";
import type { Model } from "../../logic/model.ts";
import { type Numeral, numeralOf, ONE, rationalOf } from "../../logic/number.ts";
import type { Term } from "../../logic/term.ts";
import type { SubSolver } from "../euf/rebuilding.ts";
import type { TheorySolver } from "../theory.ts";
import { componentOf } from "./component.ts";
import type { PureArithmetic } from "./pure-arithmetic.ts";

/** Values of constants and alien terms. One that is left out is 0. */
export type ArithmeticSolution = ReadonlyMap<Term, Numeral>;

export function valueIn(solution: ArithmeticSolution, term: Term): Numeral {
  if (componentOf(term) !== "arithmetic") return solution.get(term) ?? "0";
  const { coefficients, constant } = linearOf([term, ONE]);
  let sum = constant;
  for (const [variable, each] of coefficients)
    sum = sum.add(each.mul(rationalOf(valueIn(solution, variable))));
  return numeralOf(sum);
}

/** Difference logic or simplex, as a part of a combined solver. With no atoms there is no solver to ask. */
export class ArithmeticPart implements SubSolver {
  readonly solver: TheorySolver | undefined;

  constructor(
    readonly arithmetic: PureArithmetic,
    isFast = false,
  ) {
    const { theory } = arithmetic;
    this.solver = (isFast && theory?.createFastSolver?.()) || theory?.createSolver();
  }

  knows(atom: Atom): boolean {
    return this.arithmetic.problem.atoms.has(atom);
  }

  setTrue(literal: Literal): boolean {
    return this.solver?.setTrue(literal) ?? true;
  }

  checkPartial(): boolean {
    return this.solver?.checkPartial?.() ?? true;
  }

  backtrack(size: number): void {
    this.solver?.backtrack(size);
  }

  finalCheck(): boolean {
    return this.solver?.finalCheck() ?? true;
  }

  conflict(): Literal[] {
    return this.solver?.conflict() ?? [];
  }

  nextConsequence(): Literal {
    return this.solver?.nextConsequence() ?? 0;
  }

  explain(literal: Literal): Literal[] {
    return this.solver?.explain(literal) ?? [];
  }

  splits(): Clause[] {
    const lemmas = this.solver?.splits?.() ?? [];
    this.arithmetic.publish();
    return lemmas;
  }

  model(): Model {
    return this.solver?.model() ?? new Map();
  }

  /** The model, by the terms of the whole problem. */
  solution(): ArithmeticSolution {
    const solution = new Map<Term, Numeral>();
    for (const [name, { rows }] of this.model())
      solution.set(this.arithmetic.variables.get(name) as Term, rows[0].value as Numeral);
    return solution;
  }
}
