import type { Constraint, Linear } from "../../logic/linear.ts";
import { type Rational, ratio, rationalOf } from "../../logic/number.ts";
import { stopIfAsked } from "../../logic/stop.ts";
import type { Term } from "../../logic/term.ts";
import { type BoundSide, isAt, LOWER, otherSide, UPPER } from "./bounds.ts";
import { compareDeltas, type Delta, difference, scaled } from "./delta.ts";
import { absolute, divide, exactOf, isNegative, toNumeral } from "./exact.ts";
import { Simplex } from "./simplex.ts";
import type { Variable } from "./sum.ts";
import { type Row, slopeOf } from "./tableau.ts";
import { type Whole, wholeOf } from "./whole.ts";

/** A least upper bound. Strict inequalities can keep it from being attained. */
export interface Supremum {
  readonly value: Rational;
  readonly isAttained: boolean;
}

/** The supremum over the reals, or nothing if the objective is unbounded. Precondition: the constraints have a solution. */
export function maximise(objective: Linear, constraints: readonly Constraint[]): Supremum | undefined {
  if (objective.coefficients.size === 0) return { value: objective.constant, isAttained: true };
  const simplex = new Simplex();
  const variables = new Map<Term, Variable>();
  /** A variable that equals `scale` times the sum without its constant. */
  const slackFor = ({ coefficients }: Linear): { variable: Variable; scale: Rational } => {
    let scale = ratio(1n);
    for (const coefficient of coefficients.values()) scale = scale.mul(ratio(coefficient.mul(scale).d));
    const sum = new Map<Variable, Whole>();
    for (const [term, coefficient] of coefficients) {
      if (!variables.has(term)) variables.set(term, simplex.addVariable());
      const { s, n } = coefficient.mul(scale);
      sum.set(variables.get(term) as Variable, wholeOf(s * n));
    }
    return { variable: simplex.addSlack(sum), scale };
  };
  const goal = slackFor(objective);
  for (const { sum, relation } of constraints) {
    if (sum.coefficients.size === 0) continue;
    const { variable, scale } = slackFor(sum);
    const value = { real: exactOf(sum.constant.neg().mul(scale)), delta: relation === "<" ? -1 : 0 };
    simplex.assert({ variable, side: UPPER, value, literal: 0 });
    if (relation === "=") simplex.assert({ variable, side: LOWER, value, literal: 0 });
  }
  if (!simplex.check()) throw new Error("the constraints of a linear program have no solution");
  if (!raise(simplex, goal.variable)) return undefined;
  const { real, delta } = simplex.values[goal.variable];
  const value = rationalOf(toNumeral(real)).div(goal.scale).add(objective.constant);
  return { value, isAttained: delta === 0 };
}

/** The primal simplex under Bland's rule. False if nothing limits the goal, which has no bounds and so stays basic. */
function raise(simplex: Simplex, goal: Variable): boolean {
  const { tableau, bounds } = simplex;
  for (;;) {
    stopIfAsked();
    const { values } = simplex;
    const goalRow = tableau.rowOf[goal] as Row;
    const sideOf = (variable: Variable): BoundSide =>
      isNegative(slopeOf(goalRow, variable)) ? LOWER : UPPER;
    const entering = goalRow.variables.find(
      (variable) => variable !== goal && !isAt(values[variable], bounds.on(sideOf(variable), variable)),
    );
    if (entering === undefined) return true;
    const side = sideOf(entering);
    let first: { variable: Variable; room: Delta; value: Delta; row?: Row } | undefined;
    for (const row of [undefined, ...tableau.columns[entering]]) {
      const variable = row ? row.basic : entering;
      const slope = row ? slopeOf(row, entering) : 1;
      const bound = bounds.on(isNegative(slope) ? otherSide(side) : side, variable);
      if (!bound) continue;
      const room = scaled(divide(bound.side, absolute(slope)), difference(bound.value, values[variable]));
      if (!first || (compareDeltas(room, first.room) || variable - first.variable) < 0)
        first = { variable, room, value: bound.value, row };
    }
    if (!first) return false;
    if (first.row) simplex.pivotAndUpdate(first.row, entering, first.value);
    else simplex.update(entering, first.value);
  }
}
