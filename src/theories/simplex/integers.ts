import type { Clause } from "../../logic/clause.ts";
import { cutFrom } from "./cut.ts";
import { addMultiple, type Delta, isIntegral, plain, roundDown } from "./delta.ts";
import { type Indivisibility, type Parameter, type Solutions, solveEquations } from "./diophantine.ts";
import { thinDirections } from "./direction.ts";
import type { Lemmas } from "./lemmas.ts";
import { regionAround, stripsOf } from "./region.ts";
import { pointByDiving, pointInCube } from "./rounding.ts";
import type { Simplex } from "./simplex.ts";
import { addInto, type Sum, type Variable } from "./sum.ts";
import type { Variables } from "./variables.ts";
import type { Whole } from "./whole.ts";

/** The first splits are plain branch and bound, so that a small example runs as it does on paper. */
const PLAIN_BRANCHES = 6;

/** Each way of splitting has problems on which it strays, so they take turns. */
const TURNS = ["sum", "round", "sum", "sum", "variable", "round", "sum", "cut"] as const;

/** What to do when the simplex has a solution over the reals, but gives some integer a fraction. */
export class Integers {
  private splitCount = 0;
  /** From the last GCD test that found a fraction. */
  private solutions: Solutions | undefined;

  constructor(
    private readonly simplex: Simplex,
    private readonly variables: Variables,
    private readonly lemmas: Lemmas,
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
      if (this.splitCount < PLAIN_BRANCHES) return this.branchOn(this.variables.sums[left[0]]);
      const split = this.settleAround(left[this.splitCount % left.length], this.solutions as Solutions);
      if (split) return split;
    }
    return undefined;
  }

  /** Gives a split, unless rounding makes integers of the variable and all that it is tied to. */
  private settleAround(variable: Variable, solutions: Solutions): Clause | undefined {
    const { simplex, variables } = this;
    const turn = TURNS[this.splitCount % TURNS.length];
    if (turn === "variable") return this.branchOn(variables.sums[variable]);
    const cut = turn === "cut" && this.cutOff(variable);
    if (cut) return cut;

    const parameter = this.fractionalParameter(variable, solutions);
    const region = regionAround(parameter, stripsOf(simplex.bounds, variables, solutions));
    const sums = region.parameters.map((each) => solutions.sumOf(each));
    const directions = thinDirections(region, solutions, simplex.values);
    const start = sums.map((sum) => simplex.valueOf(sum));
    const point =
      turn === "round" &&
      (pointInCube(region, solutions, start) ??
        (directions && pointByDiving(region, solutions, start, directions)));
    if (point) {
      this.moveTo(new Map(region.parameters.map((each, i) => [each, point[i]])), solutions);
      return undefined;
    }
    for (const direction of directions ?? []) {
      const sum = new Map<Variable, Whole>();
      for (const [position, coefficient] of direction) addInto(sum, coefficient, sums[position]);
      if (!isIntegral(simplex.valueOf(sum))) return this.branchOn(sum);
    }
    return this.branchOn(solutions.sumOf(parameter));
  }

  private fractional(): Variable[] {
    const { terms, isInteger } = this.variables;
    const found: Variable[] = [];
    for (let variable = 0; variable < terms.length; variable++)
      if (isInteger[variable] && terms[variable] && !isIntegral(this.simplex.values[variable]))
        found.push(variable);
    return found;
  }

  /** An integer is an integer combination of parameters, so one of those has a fraction too. */
  private fractionalParameter(variable: Variable, solutions: Solutions): Parameter {
    const parameters = [...solutions.express(this.variables.sums[variable]).coefficients.keys()];
    return parameters.find((each) => !isIntegral(this.simplex.valueOf(solutions.sumOf(each)))) as Parameter;
  }

  private branchOn(sum: Sum): Clause {
    this.splitCount++;
    return this.lemmas.branch(sum, roundDown(this.simplex.valueOf(sum)));
  }

  private cutOff(variable: Variable): Clause | undefined {
    const row = this.simplex.tableau.rowOf[variable];
    const cut = row && cutFrom(row, this.simplex, this.variables);
    if (!cut) return undefined;
    this.splitCount++;
    return this.lemmas.cut(cut.premises, cut.sum, cut.limit);
  }

  /** Gives some parameters new values. The others keep theirs. */
  private moveTo(point: ReadonlyMap<Parameter, Delta>, solutions: Solutions): void {
    const { simplex } = this;
    const moves = this.variables.sums.flatMap((sum, variable) => {
      if (simplex.tableau.rowOf[variable]) return [];
      const { coefficients, constant } = solutions.express(sum);
      let value = plain(constant);
      for (const [parameter, coefficient] of coefficients)
        value = addMultiple(
          value,
          coefficient,
          point.get(parameter) ?? simplex.valueOf(solutions.sumOf(parameter)),
        );
      return [{ variable, value }];
    });
    for (const { variable, value } of moves) simplex.update(variable, value);
  }
}
