import type { Clause } from "../../logic/clause.ts";
import { cutFrom } from "./cut.ts";
import { addMultiple, type Delta, isIntegral, plain, roundDown } from "./delta.ts";
import { type Indivisibility, type Parameter, type Solutions, solveEquations } from "./diophantine.ts";
import { thinDirections } from "./direction.ts";
import { nearest } from "./exact.ts";
import type { Lemmas } from "./lemmas.ts";
import { regionAround, stripsOf } from "./region.ts";
import { type Relaxation, valueOfSum } from "./relaxation.ts";
import { pointByDiving, pointInCube } from "./rounding.ts";
import { addInto, type Sum, type Variable } from "./sum.ts";
import type { Variables } from "./variables.ts";
import type { Whole } from "./whole.ts";

export interface Tactics {
  /** How many of the first splits are plain branch and bound. */
  readonly plainBranches: number;
  /** Which case of a branch comes first: the one nearer to the value, or the one below it. */
  readonly triesNearerFirst: boolean;
  /** Each way of splitting has problems on which it strays, so they take turns. */
  readonly turns: readonly ("sum" | "round" | "variable" | "cut")[];
  /** For the linear programs of rounding. */
  readonly createSimplex: () => Relaxation;
}

/** What to do when the simplex has a solution over the reals, but gives some integer a fraction. */
export class Integers {
  /** How many parameters the last region had. */
  regionSize = 0;
  private splitCount = 0;
  /** From the last GCD test that found a fraction. */
  private solutions: Solutions | undefined;

  constructor(
    private readonly simplex: Relaxation,
    private readonly variables: Variables,
    private readonly lemmas: Lemmas,
    private readonly tactics: Tactics,
  ) {}

  /** Equations among the bounds that have no integer solution, if there are such. */
  gcdTest(): Indivisibility | undefined {
    if (this.fractional().length === 0) return undefined;
    const { solutions, indivisibility } = solveEquations(this.simplex.bounds, this.variables);
    this.solutions = solutions;
    return indivisibility;
  }

  /** After the GCD test: moves to an integer solution nearby, or else gives a lemma that shuts this one out. */
  roundOrSplit(): Clause | undefined {
    for (let left = this.fractional(); left.length > 0; left = this.fractional()) {
      if (this.splitCount < this.tactics.plainBranches) return this.branchOn(this.variables.sums[left[0]]);
      const split = this.settleAround(left[this.splitCount % left.length], this.solutions as Solutions);
      if (split) return split;
    }
    return undefined;
  }

  /** Gives a split, unless rounding makes integers of the variable and all that it is tied to. */
  private settleAround(variable: Variable, solutions: Solutions): Clause | undefined {
    const { simplex, variables } = this;
    const { turns, createSimplex } = this.tactics;
    const turn = turns[this.splitCount % turns.length];
    if (turn === "variable") return this.branchOn(variables.sums[variable]);
    const cut = turn === "cut" && this.cutOff(variable);
    if (cut) return cut;

    const parameter = this.fractionalParameter(variable, solutions);
    const region = regionAround(parameter, stripsOf(simplex.bounds, variables, solutions));
    const sums = region.parameters.map((each) => solutions.sumOf(each));
    const start = sums.map((sum) => valueOfSum(simplex, sum));
    let point = turn === "round" ? pointInCube(createSimplex(), region, solutions, start) : undefined;
    const directions = point ? undefined : thinDirections(region, solutions, simplex);
    this.regionSize = sums.length;
    if (turn === "round" && directions)
      point = pointByDiving(createSimplex(), region, solutions, start, directions);
    if (point) {
      this.moveTo(new Map(region.parameters.map((each, i) => [each, point[i]])), solutions);
      return undefined;
    }
    for (const direction of directions ?? []) {
      const sum = new Map<Variable, Whole>();
      for (const [position, coefficient] of direction) addInto(sum, coefficient, sums[position]);
      if (!isIntegral(valueOfSum(simplex, sum))) return this.branchOn(sum);
    }
    return this.branchOn(solutions.sumOf(parameter));
  }

  fractional(): Variable[] {
    const { terms, isInteger } = this.variables;
    const found: Variable[] = [];
    for (let variable = 0; variable < terms.length; variable++)
      if (isInteger[variable] && terms[variable] && !isIntegral(this.simplex.valueAt(variable)))
        found.push(variable);
    return found;
  }

  /** An integer is an integer combination of parameters, so one of those has a fraction too. */
  private fractionalParameter(variable: Variable, solutions: Solutions): Parameter {
    const parameters = [...solutions.express(this.variables.sums[variable]).coefficients.keys()];
    return parameters.find(
      (each) => !isIntegral(valueOfSum(this.simplex, solutions.sumOf(each))),
    ) as Parameter;
  }

  branchOn(sum: Sum): Clause {
    this.splitCount++;
    const value = valueOfSum(this.simplex, sum);
    const limit = roundDown(value);
    const isUpFirst = this.tactics.triesNearerFirst ? nearest(value.real) !== limit : undefined;
    return this.lemmas.branch(sum, limit, isUpFirst);
  }

  private cutOff(variable: Variable): Clause | undefined {
    const row = this.simplex.rowOf(variable);
    const cut = row && cutFrom(row, this.simplex, this.variables);
    if (!cut) return undefined;
    this.splitCount++;
    return this.lemmas.cut(cut.premises, cut.sum, cut.limit);
  }

  /** Gives some parameters new values. The others keep theirs. */
  private moveTo(point: ReadonlyMap<Parameter, Delta>, solutions: Solutions): void {
    const { simplex } = this;
    const moves = this.variables.sums.flatMap((sum, variable) => {
      if (simplex.isBasic(variable)) return [];
      const { coefficients, constant } = solutions.express(sum);
      let value = plain(constant);
      for (const [parameter, coefficient] of coefficients)
        value = addMultiple(
          value,
          coefficient,
          point.get(parameter) ?? valueOfSum(simplex, solutions.sumOf(parameter)),
        );
      return [{ variable, value }];
    });
    for (const { variable, value } of moves) simplex.update(variable, value);
  }
}
