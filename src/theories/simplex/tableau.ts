import { type Exact, fraction } from "./exact.ts";
import type { Sum, Variable } from "./sum.ts";
import { gcd, opposite, over, plus, times, type Whole } from "./whole.ts";

/**
 * Σ coefficient·variable = 0, in coprime integers and in order of variable. The basic variable is one of
 * them, so a pivot leaves its own row as it is and never needs a fraction.
 */
export interface Row {
  basic: Variable;
  variables: Variable[];
  coefficients: Whole[];
}

/** Precondition: the variable occurs in the row. */
export function coefficientOf({ variables, coefficients }: Row, variable: Variable): Whole {
  let low = 0;
  for (let high = variables.length - 1; low < high; ) {
    const middle = (low + high) >> 1;
    if (variables[middle] < variable) low = middle + 1;
    else high = middle;
  }
  return coefficients[low];
}

/** The variable's coefficient when the row is solved for its basic variable. */
export const slopeOf = (row: Row, variable: Variable): Exact =>
  fraction(opposite(coefficientOf(row, variable)), coefficientOf(row, row.basic));

/** Sparse equations. Each basic variable occurs in its own row alone. */
export class Tableau {
  /** By variable: its row, if it is basic. */
  readonly rowOf: (Row | undefined)[] = [];
  /** By variable: the rows in which it occurs. */
  readonly columns: Row[][] = [];

  addVariable(): Variable {
    this.rowOf.push(undefined);
    return this.columns.push([]) - 1;
  }

  /** Makes the newest variable basic, and equal to the sum. */
  define(slack: Variable, sum: Sum): void {
    const variables = [...sum.keys(), slack].sort((a, b) => a - b);
    const row = { basic: slack, variables, coefficients: variables.map((each) => sum.get(each) ?? -1) };
    for (const variable of variables) this.columns[variable].push(row);
    for (const variable of sum.keys()) {
      const source = this.rowOf[variable];
      if (source) this.eliminate(row, source);
      if (source) this.unlist(variable, row);
    }
    this.rowOf[slack] = row;
  }

  pivot(row: Row, entering: Variable): void {
    this.rowOf[row.basic] = undefined;
    this.rowOf[entering] = row;
    row.basic = entering;
    for (const other of this.columns[entering]) if (other !== row) this.eliminate(other, row);
    this.columns[entering] = [row];
  }

  /** Cancels the source's basic variable in the target. That variable's column is left to the caller. */
  private eliminate(target: Row, source: Row): void {
    const inSource = coefficientOf(source, source.basic);
    const inTarget = coefficientOf(target, source.basic);
    const shared = inSource < 0 ? opposite(gcd(inSource, inTarget)) : gcd(inSource, inTarget);
    const keep = over(inSource, shared);
    const take = opposite(over(inTarget, shared));

    const variables: Variable[] = [];
    const coefficients: Whole[] = [];
    const { variables: own, coefficients: ownCoefficients } = target;
    const { variables: added, coefficients: addedCoefficients } = source;
    const end = this.columns.length;
    let common: Whole = 0;
    for (let i = 0, j = 0; i < own.length || j < added.length; ) {
      const left = i < own.length ? own[i] : end;
      const right = j < added.length ? added[j] : end;
      let coefficient = left <= right ? times(keep, ownCoefficients[i++]) : 0;
      if (right <= left) coefficient = plus(coefficient, times(take, addedCoefficients[j++]));
      if (right < left) this.columns[right].push(target);
      if (coefficient !== 0) {
        variables.push(Math.min(left, right));
        coefficients.push(coefficient);
        common = gcd(common, coefficient);
      } else if (left !== source.basic) this.unlist(left, target);
    }
    if (common !== 1)
      for (let i = 0; i < variables.length; i++) coefficients[i] = over(coefficients[i], common);
    target.variables = variables;
    target.coefficients = coefficients;
  }

  private unlist(variable: Variable, row: Row): void {
    const column = this.columns[variable];
    column[column.indexOf(row)] = column[column.length - 1];
    column.pop();
  }
}
