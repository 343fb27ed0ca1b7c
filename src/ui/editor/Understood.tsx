import type { ReactNode } from "react";
import type { Warning } from "../../input/error.ts";
import { count } from "../../logic/print.ts";
import type { Understanding } from "./reading.ts";

const FORMATS = { textbook: "Read", dimacs: "DIMACS, read", smtlib: "SMT-LIB, read" };

export function Remark({
  remark,
  onGo,
}: {
  readonly remark: Warning;
  readonly onGo: (place: Warning) => void;
}): ReactNode {
  return (
    <>
      <button type="button" className="bare place" onClick={() => onGo(remark)}>
        Line {remark.line}, column {remark.column}
      </button>
      : {remark.message}
    </>
  );
}

export function Understood({ understood }: { readonly understood: Understanding }): ReactNode {
  const { format, formulas, objectives, clauses, clauseCount, definitions } = understood;
  return (
    <>
      {formulas.length > 0 && (
        <>
          <h3>{FORMATS[format]} as</h3>
          <p className="math lines">{formulas.join("\n")}</p>
        </>
      )}
      {objectives.length > 0 && (
        <>
          <h3>{objectives.length > 1 ? "Objectives" : "Objective"}</h3>
          {objectives.map(([direction, term], index) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: two objectives may be the same
            <p key={index}>
              {direction} <span className="math">{term}</span>
            </p>
          ))}
        </>
      )}
      <h3>
        {formulas.length > 0 ? "That gives" : `${FORMATS[format]} as`} {count(clauseCount, "clause")}
      </h3>
      <p className="math lines">{[...clauses, ...(clauseCount > clauses.length ? ["…"] : [])].join("\n")}</p>
      {definitions.map(([constant, meaning]) => (
        <p key={constant} className="definition">
          <span className="math">{constant}</span> stands for <span className="math">{meaning}</span>
        </p>
      ))}
    </>
  );
}
