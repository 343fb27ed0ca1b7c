import type { ReactNode } from "react";
import "./cells.css";
import type { Clause } from "../../../logic/clause.ts";
import type { Origin } from "../../../theories/combination/overview.ts";
import { ClauseText } from "../../notation/ClauseText.tsx";
import { Name, New } from "./Names.tsx";

interface Props {
  readonly instance: NonNullable<Origin["instance"]>;
  readonly clause: Clause;
}

/** The general axiom, what its variables stand for, and the clause that results. */
export function AxiomInstance({ instance: { schema, terms, witness }, clause }: Props): ReactNode {
  return (
    <dl className="axiom">
      <dt className="label">Axiom</dt>
      <dd className="math">{schema}</dd>
      <dt className="label">with</dt>
      <dd className="axiom-binding">
        {Object.entries(terms)
          .sort(([a], [b]) => a.localeCompare(b))
          .map(([variable, term]) => (
            <span key={variable}>
              <span className="math">{variable} ↦ </span>
              <Name term={term} />
              {variable === witness && <New />}{" "}
            </span>
          ))}
      </dd>
      <dt className="label">Instance</dt>
      <dd className="axiom-instance">
        <ClauseText clause={clause} />
      </dd>
    </dl>
  );
}
