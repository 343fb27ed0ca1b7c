import type { ReactNode } from "react";
import { printValue } from "../../../theories/simplex/picture/notation.ts";
import {
  type PivotStage,
  type TracedTrail,
  violatedAt,
} from "../../../theories/simplex/picture/view-model.ts";
import type { Variable } from "../../../theories/simplex/sum.ts";
import type { Pivot, TracedBound } from "../../../theories/simplex/trace.ts";
import { Lit } from "../../notation/Lit.tsx";
import { useOutcome } from "../../session/outcome.ts";

interface Props {
  readonly story: TracedTrail;
  readonly stage: PivotStage;
}

const math = (text: string): ReactNode => <span className="math">{text}</span>;

const named = ({ names }: TracedTrail, variables: readonly Variable[]): ReactNode =>
  math(variables.map((variable) => names[variable]).join(", "));

const equated = ({ story, stage }: Props, variable: Variable): ReactNode =>
  math(`${story.names[variable]} = ${printValue(stage.frame.values[variable])}`);

function breach(props: Props, { variable, side, value }: TracedBound): ReactNode {
  return (
    <>
      {equated(props, variable)} is {side === "lower" ? "below" : "above"} its bound {math(printValue(value))}
    </>
  );
}

/** Why the simplex pivots here, or why it stops. */
export function Reasoning(props: Props): ReactNode {
  const { story, stage } = props;
  const { conflict } = story.trace;
  if (stage.pivot) return <Choice {...props} pivot={stage.pivot} />;
  if (!conflict) return <Solution {...props} />;
  const violated = violatedAt(story, stage);
  const other = conflict.bounds.find((bound) => bound !== violated);
  return (
    <>
      <strong className="fault">Conflict.</strong>{" "}
      {conflict.row && violated ? (
        <>
          {breach(props, violated)}, and no pivot helps: each variable of its row is at the bound that stops
          it.
        </>
      ) : other ? (
        <>
          <Lit literal={conflict.literal} /> and <Lit literal={other.literal} /> leave no value for{" "}
          {named(story, [other.variable])}.
        </>
      ) : (
        <>
          <Lit literal={conflict.literal} /> is false for all values that its variables can take.
        </>
      )}
    </>
  );
}

function Choice({ pivot, ...props }: Props & { readonly pivot: Pivot }): ReactNode {
  const { story } = props;
  const { leaving, entering, violated, outOfBounds, suitable } = pivot;
  return (
    <>
      <strong>
        Pivot {named(story, [leaving])} with {named(story, [entering])}.
      </strong>{" "}
      {breach(props, violated)}
      {outOfBounds.length > 1 && <>, and is the first of {named(story, outOfBounds)} out of bounds</>}.{" "}
      {suitable.length > 1 ? (
        <>Of {named(story, suitable)}, which have room to mend that, Bland’s rule takes the first.</>
      ) : (
        <>Only {named(story, suitable)} has room to mend that, so Bland’s rule takes it.</>
      )}
    </>
  );
}

function Solution(props: Props): ReactNode {
  const { story, stage } = props;
  const { variables, steps } = story.trace;
  const fractional = stage.frame.values.findIndex(
    ({ real, delta }, i) => variables[i].isInteger && (real.includes("/") || delta !== "0"),
  );
  const isSolved = useOutcome().kind === "sat";
  const hasDisequality = steps.some((step) => step.kind === "assert" && step.bounds.length === 0);
  return (
    <>
      <strong>Every bound {story.traced < story.total && "shown "}holds.</strong>{" "}
      {fractional >= 0 ? (
        <>
          But {equated(props, fractional)} is no integer, so this point is a solution over the reals only.
          {isSolved && " The solver has also found an integer point, by rounding or other pivots: see Model."}
        </>
      ) : (
        "The simplex stops here."
      )}
      {hasDisequality && " A literal that sets no bound, such as a disequality, is not checked here."}
    </>
  );
}
