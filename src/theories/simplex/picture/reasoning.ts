import { formula, type RichText, rich, strong } from "../../../pictures/text.ts";
import type { Variable } from "../sum.ts";
import type { TracedBound } from "../trace.ts";
import { printValue } from "./notation.ts";
import { type PivotStage, type TracedTrail, violatedAt } from "./view-model.ts";

/** Why the simplex pivots here, or why it stops. */
export function reasoning(run: TracedTrail, stage: PivotStage, isSatisfied: boolean): RichText {
  const { conflict, variables, steps } = run.trace;
  const { pivot, frame } = stage;
  const named = (...some: Variable[]): RichText =>
    formula(some.map((variable) => run.names[variable]).join(", "));
  const equated = (variable: Variable): RichText =>
    formula(`${run.names[variable]} = ${printValue(frame.values[variable])}`);
  const breach = ({ variable, side, value }: TracedBound): RichText =>
    rich`${equated(variable)} is ${side === "lower" ? "below" : "above"} its bound ${formula(printValue(value))}`;

  if (pivot) {
    const { leaving, entering, violated, outOfBounds, suitable } = pivot;
    return [
      strong(rich`Pivot ${named(leaving)} with ${named(entering)}. `, "theory"),
      breach(violated),
      outOfBounds.length > 1 && rich`, and is the first of ${named(...outOfBounds)} out of bounds`,
      suitable.length > 1
        ? rich`. Of ${named(...suitable)}, which have room to mend that, Bland’s rule takes the first.`
        : rich`. Only ${named(...suitable)} has room to mend that, so Bland’s rule takes it.`,
    ];
  }
  if (conflict) {
    const violated = violatedAt(run, stage);
    const other = conflict.bounds.find((bound) => bound !== violated);
    const literal = { literal: conflict.literal };
    return [
      strong("Conflict. ", "conflict-ink"),
      conflict.row && violated
        ? rich`${breach(violated)}, and no pivot helps: each variable of its row is at the bound that stops it.`
        : other
          ? rich`${literal} and ${{ literal: other.literal }} leave no value for ${named(other.variable)}.`
          : rich`${literal} is false for all values that its variables can take.`,
    ];
  }
  const fractional = frame.values.findIndex(
    ({ real, delta }, i) => variables[i].isInteger && (real.includes("/") || delta !== "0"),
  );
  return [
    strong(`Every bound ${run.traced < run.total ? "shown " : ""}holds. `, "theory"),
    fractional < 0
      ? "The simplex stops here."
      : [
          rich`But ${equated(fractional)} is no integer, so this point is a solution over the reals only.`,
          isSatisfied &&
            " The solver has also found an integer point, by rounding or other pivots: see Model.",
        ],
    steps.some((step) => step.kind === "assert" && step.bounds.length === 0) &&
      " A literal that sets no bound, such as a disequality, is not checked here.",
  ];
}
