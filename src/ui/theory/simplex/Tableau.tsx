import type { ReactNode } from "react";
import { printMultiples, printValue } from "../../../theories/simplex/picture/notation.ts";
import {
  multiplesIn,
  type PivotStage,
  samePlace,
  type TracedTrail,
  violatedAt,
} from "../../../theories/simplex/picture/view-model.ts";
import type { TracedBound } from "../../../theories/simplex/trace.ts";
import { Lit } from "../../notation/Lit.tsx";
import { Cells, columnsOf } from "./Cells.tsx";

interface Props {
  readonly story: TracedTrail;
  readonly stage: PivotStage;
}

/** `room` is in characters. */
export function Tableau({ story, stage, room }: Props & { readonly room: number }): ReactNode {
  const { frame, pivot } = stage;
  if (frame.rows.length === 0) return undefined;
  const marked = pivot ? pivot.leaving : story.trace.conflict?.row?.basic;
  const sums = frame.rows.map(({ sum }) => multiplesIn(story, sum));
  const columns = columnsOf(sums, room - 12);
  return (
    <table className="lra-tableau" aria-label="Tableau">
      <tbody>
        {frame.rows.map(({ basic }, i) => (
          <tr key={basic} data-row={basic === marked ? (pivot ? "pivot" : "conflict") : undefined}>
            <th scope="row" className="math">
              {story.names[basic]}
            </th>
            <td className="math lra-sign">=</td>
            <Cells multiples={sums[i]} columns={columns} marked={pivot?.entering} />
            <td className="label">{basic === marked && (pivot ? "pivot row" : "conflict")}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function Bounds({ story, stage }: Props): ReactNode {
  const { values } = stage.frame;
  const violated = violatedAt(story, stage);
  const { variables } = story.trace;
  const isBounded = (variable: number): boolean => stage.bounds.some((each) => each.variable === variable);
  // A slack keeps its row without bounds too, since the row defines it.
  const hasRow = variables.map(({ term }, variable) => !term || isBounded(variable));
  const free = [...variables.keys()].filter((variable) => !hasRow[variable]);
  const hasDelta = [...values, ...stage.bounds.map(({ value }) => value)].some(({ delta }) => delta !== "0");
  const cell = (variable: number, side: TracedBound["side"]): ReactNode => {
    const bound = stage.bounds.find((each) => each.variable === variable && each.side === side);
    return bound ? <Bound bound={bound} isViolated={!!violated && samePlace(bound, violated)} /> : <td />;
  };
  return (
    <div>
      <table className="lra-bounds" aria-label="Bounds and values">
        <thead>
          <tr className="label">
            <th>Variable</th>
            <th>Lower bound</th>
            <th>Value</th>
            <th>Upper bound</th>
          </tr>
        </thead>
        <tbody>
          {variables.map(
            ({ term, definition }, variable) =>
              hasRow[variable] && (
                <tr key={story.names[variable]}>
                  <th scope="row" className="math">
                    {story.names[variable]}
                    {!term && ` = ${printMultiples(multiplesIn(story, definition))}`}
                  </th>
                  {cell(variable, "lower")}
                  <td className="lra-value">
                    <span className="math lra-limit">{printValue(values[variable])}</span>
                  </td>
                  {cell(variable, "upper")}
                </tr>
              ),
          )}
        </tbody>
      </table>
      {free.length > 0 && (
        <p className="lra-free">
          <span className="label">Without bounds</span>
          {free.map((variable) => (
            <span key={variable} className="math">
              {story.names[variable]} = <b>{printValue(values[variable])}</b>
            </span>
          ))}
        </p>
      )}
      {stage.bounds.some(({ variable }) => variables[variable].isInteger) && (
        <p className="hint">Bounds on integers are rounded to integers.</p>
      )}
      {hasDelta && (
        <p className="hint">
          <span className="math">δ</span> is a positive number, as small as needed:{" "}
          <span className="math">{"x < c"}</span> becomes <span className="math">x ≤ c − δ</span>.
        </p>
      )}
    </div>
  );
}

function Bound({
  bound,
  isViolated,
}: {
  readonly bound: TracedBound;
  readonly isViolated: boolean;
}): ReactNode {
  return (
    <td data-violated={isViolated || undefined}>
      <span className="math lra-limit">
        {isViolated && <span aria-hidden>× </span>}
        {printValue(bound.value)}
      </span>
      <span className="unseen">{isViolated ? ", violated, from" : ", from"}</span>{" "}
      <span className="lra-source">
        <Lit literal={bound.literal} maxLength={40} />
      </span>
    </td>
  );
}
